import { readdir, readFile } from "node:fs/promises";
import { join, sep } from "node:path";
import { decode } from "../../../core/decode.ts";
import { normaliseText } from "../../../core/source.ts";
import { type Candidate, namedFor, withCompanions } from "./candidate.ts";
import { likeness } from "./subject.ts";

export async function inFolder(subject: string, folder: string): Promise<Candidate[]> {
  const paths = (await readdir(folder, { recursive: true })).map((path) => path.split(sep).join("/"));
  const read = async (path: string): Promise<string> =>
    normaliseText(decode(await readFile(join(folder, path))).text);
  return namedFor(subject, paths).map((path) => ({
    origin: join(folder, path),
    likeness: likeness(subject, path),
    load: () => withCompanions(path, read),
  }));
}
