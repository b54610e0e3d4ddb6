import { resolve } from "node:path";
import { normaliseText } from "../../core/source.ts";
import { messageOf, SpecmillError } from "../../core/specmill-error.ts";
import type { Located } from "../../tools/document/located.ts";
import { parseDocument } from "../../tools/document/parse-document.ts";
import { importDefault } from "../../workspace/input/import-default.ts";
import { isFolder, limits, readTextFile } from "../../workspace/input/text-file.ts";
import { problems } from "../problems.ts";

export async function readText(file: string): Promise<string> {
  return normaliseText((await readTextFile(file, limits.sampleBytes)).text);
}

/** A YAML or JSON file, or a module's default export. */
export async function readDocument(file: string): Promise<Located> {
  if (/\.[cm]?[jt]s$/.test(file) && !(await isFolder(file))) {
    const value = await importDefault(resolve(file)).catch((error: unknown) => {
      throw new SpecmillError("input", { ...problems.invalid(messageOf(error)), file });
    });
    return { value, placeOf: () => ({ file }) };
  }
  return parseDocument({ name: file, text: await readText(file) }, { isText });
}

/** `{ type: accepts, value: 1.10 }` means those four characters, not the number 1.1. */
function isText(key: string, sibling: (key: string) => unknown): boolean {
  return key === "value" && /^(not-)?(accepts|rejects|file-contains)$/.test(String(sibling("type")));
}
