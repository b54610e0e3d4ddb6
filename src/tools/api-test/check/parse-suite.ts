import type { core } from "zod";
import type { Diagnostic } from "../../../core/diagnostic.ts";
import { SpecmillError } from "../../../core/specmill-error.ts";
import type { Located } from "../../document/located.ts";
import { memberOf } from "../../document/members.ts";
import { problems } from "../suite/problems.ts";
import { TestSuiteSchema } from "../suite/schema.ts";
import type { TestSuite } from "../suite/suite.ts";

export const MAX_DIAGNOSTICS = 50;

/** A value that came from no file. */
export function unplaced(value: unknown): Located {
  return { value, placeOf: () => ({}) };
}

/** `tests[0].steps[1]` */
export function showPath(path: PropertyKey[]): string {
  const text = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  return text.replace(/^\./, "") || "the suite";
}

/** A document as a suite. It throws with each fault of form at its place. */
export function parseSuite({ value, placeOf }: Located): TestSuite {
  const { data, error } = TestSuiteSchema.safeParse(value);
  if (data) return data;
  const faults = error.issues.slice(0, MAX_DIAGNOSTICS).flatMap((issue): Diagnostic[] => {
    const { path } = issue;
    if (issue.code === "unrecognized_keys") {
      return issue.keys.map((key) => ({
        ...problems.unknownKey(key, showPath(path), keysAt(TestSuiteSchema, path)),
        ...placeOf([...path, key], "key"),
      }));
    }
    const missing = path.length > 0 && path.reduce(memberOf, value) === undefined;
    const cause = missing ? " is missing" : `: ${issue.message.replace(/^Invalid (input|option): /, "")}`;
    return [{ ...problems.invalid(`${showPath(path)}${cause}.`), ...placeOf(path) }];
  });
  throw new SpecmillError("input", faults);
}

/** The keys that the schema allows at a path. */
function keysAt(schema: core.$ZodType | undefined, path: PropertyKey[]): string[] {
  const definition = (schema as core.$ZodTypes | undefined)?._zod.def;
  if (definition?.type === "optional") return keysAt(definition.innerType, path);
  if (definition?.type === "array") return keysAt(definition.element, path.slice(1));
  if (definition?.type === "union")
    return [...new Set(definition.options.flatMap((one) => keysAt(one, path)))];
  if (definition?.type !== "object") return [];
  return path.length === 0
    ? Object.keys(definition.shape)
    : keysAt(definition.shape[String(path[0])], path.slice(1));
}
