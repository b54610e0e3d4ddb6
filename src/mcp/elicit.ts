import type { Server } from "@modelcontextprotocol/sdk/server/index.js";
import type { ElicitRequestFormParams } from "@modelcontextprotocol/sdk/types.js";
import { tallyChecks } from "../core/check.ts";
import { tallyActions } from "../core/file.ts";
import { titleOfUnmet } from "../core/unmet.ts";
import type { GateAnswer } from "../graph/options.ts";
import type { Result } from "../graph/result.ts";

type Fields = ElicitRequestFormParams["requestedSchema"]["properties"];

/** A person takes longer than the protocol's default minute. */
const PATIENCE = 60 * 60 * 1000;

export function canElicit(server: Server): boolean {
  return server.getClientCapabilities()?.elicitation?.form !== undefined;
}

/** Puts a gate to the person at the client. Gives nothing if they put it off, and the run goes on waiting. */
export async function elicit(
  server: Server,
  result: Result,
  signal: AbortSignal,
): Promise<GateAnswer | undefined> {
  const { waiting } = result;
  if (!waiting || waiting.for === "reply") return undefined;
  const ask = async (message: string, properties: Fields): Promise<Record<string, unknown> | undefined> => {
    const requestedSchema = { type: "object" as const, properties };
    const said = await server
      .elicitInput({ message, requestedSchema }, { signal, timeout: PATIENCE })
      .catch(() => undefined);
    return said?.action === "accept" ? (said.content ?? {}) : undefined;
  };
  const approve = { approve: waiting.token };
  const textOf = (value: unknown): string => (typeof value === "string" ? value.trim() : "");

  if (waiting.for === "questions") {
    const fields = waiting.questions.map(({ question, assumption }, index) => [
      `answer${index + 1}`,
      { type: "string", title: question, description: `If left empty: ${assumption}` },
    ]);
    const said = await ask("The analyst has questions.", Object.fromEntries(fields));
    const answers = fields.flatMap((_, index) => {
      const answer = textOf(said?.[`answer${index + 1}`]);
      return answer ? [`${index + 1}. ${answer}`] : [];
    });
    return said && (answers.length > 0 ? { answer: answers.join("\n") } : approve);
  }
  const message =
    waiting.for === "design"
      ? designText(result, waiting.design, waiting.changes)
      : waiting.for === "plan"
        ? planText(result)
        : waiting.prompt;
  const said = await ask([...warningsOf(result), message].join("\n"), {
    change: { type: "string", title: "What should change?", description: "Leave it empty to approve." },
  });
  return said && (textOf(said.change) ? { revise: textOf(said.change) } : approve);
}

/** What the person must see before the question. */
function warningsOf({ unmet, diagnostics }: Result): string[] {
  return [
    ...diagnostics.filter(({ code }) => code === "run/asked-anew").map(({ message }) => message),
    ...unmet.map((one) => `Unmet: ${titleOfUnmet(one)} (${one.why})`),
  ];
}

function designText({ requirements }: Result, design: string, changes: string[]): string {
  const listed = requirements.map(
    ({ id, text, outOfScope }) => `- ${id}: ${text}${outOfScope ? " (out of scope)" : ""}`,
  );
  return ["Approve this design?", design, ...listed, ...changes.map((change) => `- Changed: ${change}`)].join(
    "\n",
  );
}

function planText({ out, files, checks, waiting }: Result): string {
  const touched = files.filter(({ action }) => action !== "keep" && action !== "create");
  return [
    `Deliver to ${out}?`,
    `Files: ${tallyActions(files)}.`,
    ...touched.map(({ action, path }) => `- ${action} ${path}`),
    `Checks: ${tallyChecks(checks)}.`,
    ...(waiting?.for === "plan" ? waiting.risks : []).map(
      ({ level, summary }) => `- Risk (${level}): ${summary}`,
    ),
  ].join("\n");
}
