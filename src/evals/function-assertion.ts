import { resolve } from "node:path";
import { compileFunction as compile } from "node:vm";
import { importDefault } from "../workspace/input/import-default.ts";
import type { Subject, Verdict } from "./suite/suite.ts";

/** A function, `file://` a module that exports one, or the text of one that sees `output`. It is the suite's own code. */
export async function compileFunction(
  value: unknown,
  folder: string,
): Promise<(subject: Subject) => Promise<Verdict>> {
  const assertion = typeof value === "string" ? await fromText(value, folder) : value;
  if (typeof assertion !== "function") throw new Error("it needs a function as its value");
  return async (subject) => {
    const said: unknown = await assertion(subject);
    if (typeof said === "boolean") return { pass: said, reason: `It gave ${said}.` };
    if (typeof said === "object" && said !== null && "pass" in said && typeof said.pass === "boolean") {
      return { pass: said.pass, reason: "reason" in said ? String(said.reason) : undefined };
    }
    throw new Error(`it gave ${JSON.stringify(said)}, not true, false or { pass }`);
  };
}

async function fromText(text: string, folder: string): Promise<unknown> {
  if (text.startsWith("file://")) return importDefault(resolve(folder, text.slice("file://".length)));
  try {
    return compile(`return (${text.trim().replace(/;$/, "")}\n);`, ["output"]);
  } catch {
    return compile(text, ["output"]);
  }
}
