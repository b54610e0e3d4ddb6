import type { ZodLiteral, ZodType } from "zod";
import { defineDiagnostics } from "../../core/diagnostic.ts";
import { longNumberFault } from "../../core/exact-json.ts";
import { placeOf, type Source } from "../../core/source.ts";
import { messageOf, SpecmillError } from "../../core/specmill-error.ts";
import { describeIssues } from "../../core/zod-issues.ts";

const problemsOf = (kind: string) =>
  defineDiagnostics(kind, {
    badSettings: { severity: "error", message: (why: string) => `The settings cannot be read. ${why}` },
    newerSettings: {
      severity: "error",
      message: (version: number) => `The settings have version ${version}, which is from a newer Specmill.`,
      hint: "Upgrade Specmill.",
    },
  });

/** The versioned JSON file in which a delivery of this kind keeps the rest of its spec. Throws with every problem. */
export function readSettings<Settings>(
  kind: string,
  source: Source,
  schema: ZodType<Settings> & { shape: { version: ZodLiteral<number> } },
): Settings {
  const [problems, file] = [problemsOf(kind), source.name];
  let json: { version?: unknown } | null;
  try {
    json = JSON.parse(source.text);
  } catch (error) {
    const offset = /position (\d+)/.exec(messageOf(error))?.[1];
    const place = offset ? placeOf(source, Number(offset)) : { file };
    throw new SpecmillError("input", { ...problems.badSettings(`${messageOf(error)}.`), ...place });
  }
  const long = longNumberFault(source);
  if (long) throw new SpecmillError("input", long);
  if (typeof json?.version === "number" && json.version > schema.shape.version.value)
    throw new SpecmillError("input", { ...problems.newerSettings(json.version), file });
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  throw new SpecmillError(
    "input",
    describeIssues(error).map((issue) => ({ ...problems.badSettings(`${issue}.`), file })),
  );
}
