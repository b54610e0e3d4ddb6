import { request } from "../api/request.ts";
import { go } from "../route.ts";
import { keep, kept } from "../store.ts";

export const ROLES = {
  input: "Input",
  accept: "Must accept",
  reject: "Must reject",
  example: "Example pair",
};

export interface Attached {
  name: string;
  text: string;
  role: keyof typeof ROLES;
}

/** The form that starts a run. */
export interface Draft {
  text: string;
  files: Attached[];
  options: {
    kind?: string;
    name?: string;
    target?: string;
    start?: string;
    /** As typed: `key=value`, with spaces between. */
    conventions?: string;
    model?: string;
    yes?: boolean;
    strict?: boolean;
    verify?: "static";
  };
}

export const EMPTY_DRAFT: Draft = { text: "", files: [], options: {} };

const PAIRED = /(^|\.)(in|out)(\.\w+)$/;

export function isPaired(name: string): boolean {
  return PAIRED.test(name);
}

/** The body of `POST /runs`, or what the person must mend first. */
export function bodyOf({ text, files, options }: Draft): object | string {
  const those = (wanted: Attached["role"]) =>
    files.filter(({ role }) => role === wanted).map(({ name, text }) => ({ name, text }));
  const input = [...(text.trim() ? [{ text }] : []), ...those("input")];
  if (input.length === 0) return "Describe what to build, or add a file as the input.";
  const examples = [];
  for (const file of those("example")) {
    const isInput = PAIRED.exec(file.name)?.[2] === "in";
    const otherName = file.name.replace(PAIRED, `$1${isInput ? "out" : "in"}$3`);
    const other = those("example").find(({ name }) => name === otherName);
    if (!other) return `${file.name} is half of an example. Add ${otherName}, or give it another role.`;
    if (isInput) examples.push({ input: file, output: other });
  }
  const pairs = (options.conventions?.match(/(?:"[^"]*"|\S)+/g) ?? [])
    // Hints name the command's flag, and may be pasted whole.
    .filter((word) => word !== "--convention")
    .map((word) => word.replace(/^([^=]+=)"(.*)"$/, "$1$2").split(/=(.*)/, 2));
  const odd = pairs.find(([key, value]) => !key || value === undefined);
  if (odd) return `Write each convention as key=value. "${odd.join("=")}" is not.`;
  const conventions = pairs.length > 0 && Object.fromEntries(pairs);
  const all = { input, accept: those("accept"), reject: those("reject"), examples, ...options, conventions };
  return Object.fromEntries(
    Object.entries(all).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value)),
  );
}

let lastTry: { body: string; key: string } | undefined;

/** Starts a run and shows it, unless the person has gone elsewhere. If the answer was lost, trying again finds the same run. */
export async function startRun(draft: Draft, body: object): Promise<void> {
  const text = JSON.stringify(body);
  const { hash } = location;
  if (lastTry?.body !== text)
    lastTry = { body: text, key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
  const { run } = await request<{ run: string }>("/runs", {
    body,
    headers: { "idempotency-key": lastTry.key },
  });
  lastTry = undefined;
  keep("started", { run, draft });
  if (location.hash === hash) go("runs", run);
}

/** Back to the form, filled in as it was if this tab started the run. */
export function startAgain(run: string): void {
  const started = kept<{ run: string; draft: Draft }>("started");
  if (started?.run === run) keep("new-run", started.draft);
  go();
}
