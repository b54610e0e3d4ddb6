import { resolve } from "node:path";
import { isNode, isScalar, parseDocument, visit } from "yaml";
import type { Place } from "../../core/diagnostic.ts";
import { normaliseText, placeOf } from "../../core/source.ts";
import { messageOf, SpecmillError } from "../../core/specmill-error.ts";
import { importDefault } from "../../workspace/input/import-default.ts";
import { isFolder, limits, readTextFile } from "../../workspace/input/text-file.ts";
import { problems } from "../problems.ts";

/** A value, with the means to point at a part of it. */
export interface Located {
  value: unknown;
  placeOf(path: PropertyKey[]): Place;
}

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
  const source = { name: file, text: await readText(file) };
  const document = parseDocument(source.text, { prettyErrors: false, merge: true });
  const errors = document.errors.map(({ message, pos }) => ({
    ...problems.invalid(message),
    ...placeOf(source, pos[0]),
  }));
  if (errors.length > 0) throw new SpecmillError("input", errors.slice(0, 10));
  // `{ type: accepts, value: 1.10 }` means those four characters, not the number 1.1.
  visit(document, {
    Map(_, map) {
      const value = map.get("value", true);
      const wantsText = /^(not-)?(accepts|rejects|file-contains)$/.test(String(map.get("type")));
      if (wantsText && isScalar(value) && value.source !== undefined) value.value = value.source;
    },
  });
  const placeAt = (path: PropertyKey[]): Place => {
    const node = path.length > 0 ? document.getIn(path, true) : document.contents;
    if (isNode(node) && node.range) return placeOf(source, node.range[0]);
    return path.length > 0 ? placeAt(path.slice(0, -1)) : { file };
  };
  try {
    return { value: document.toJS(), placeOf: placeAt };
  } catch (error) {
    throw new SpecmillError("input", { ...problems.invalid(messageOf(error)), file });
  }
}
