import { z } from "zod";
import { decode } from "../../../core/decode.ts";
import { normaliseText, type Source } from "../../../core/source.ts";
import { type Candidate, namedFor, withCompanions } from "./candidate.ts";
import { type GitHub, get } from "./github-api.ts";
import { keyOf, likeness } from "./subject.ts";

const COLLECTION = "antlr/grammars-v4";

const tree = z
  .object({ tree: z.array(z.object({ path: z.string() })) })
  .transform(({ tree }) => ({ tree: tree.filter(({ path }) => path.endsWith(".g4")) }));
const file = z.object({ content: z.string(), sha: z.string(), html_url: z.string() });
const licence = z.object({
  content: z.string(),
  license: z.object({ spdx_id: z.string().nullable() }).nullable(),
});
const found = z.object({
  items: z.array(
    z.object({
      path: z.string(),
      repository: z.object({ full_name: z.string().regex(/^[\w.-]+\/[\w.-]+$/) }),
    }),
  ),
});

export async function inCollection(subject: string, github: GitHub): Promise<Candidate[]> {
  const paths = (await get(github, `/repos/${COLLECTION}/git/trees/master?recursive=1`, tree))?.tree.map(
    ({ path }) => path,
  );
  return namedFor(subject, paths ?? []).map((path) => candidate(subject, COLLECTION, path, github));
}

/** GitHub answers a code search only with a token. */
export async function inCodeSearch(subject: string, github: GitHub): Promise<Candidate[]> {
  if (!github.token) return [];
  const query = new URLSearchParams({ q: `grammar filename:${keyOf(subject)} extension:g4`, per_page: "30" });
  const items = (await get(github, `/search/code?${query}`, found))?.items ?? [];
  const places = namedFor(
    subject,
    items.map(({ path, repository }) => `${repository.full_name}/${path}`),
  );
  return places
    .map((place) => place.split("/"))
    .map(([owner, name, ...path]) => candidate(subject, `${owner}/${name}`, path.join("/"), github));
}

function candidate(subject: string, repository: string, path: string, github: GitHub): Candidate {
  const textOf = (base64: string): string => normaliseText(decode(Buffer.from(base64, "base64")).text);
  const read = async (wanted: string): Promise<string> => {
    const got = await get(
      github,
      `/repos/${repository}/contents/${wanted.split("/").map(encodeURIComponent).join("/")}`,
      file,
    );
    if (!got) throw new Error(`it needs ${wanted}, which is not there`);
    return commented(`From ${got.html_url} (blob ${got.sha}).`) + textOf(got.content);
  };
  const load = async (): Promise<Source[]> => {
    const sources = await withCompanions(path, read);
    const terms = await get(github, `/repos/${repository}/license`, licence);
    const notice = terms
      ? `The licence of ${repository} (${terms.license?.spdx_id ?? "unknown"}). A notice in the grammar itself comes first.\n\n${textOf(terms.content).trim()}`
      : `${repository} has no licence file. Unless the grammar has a notice of its own, you may have no right to use it.`;
    return sources.map((source, index) =>
      index > 0 ? source : { ...source, text: `${source.text.trimEnd()}\n\n${commented(notice)}` },
    );
  };
  return { origin: `${repository}: ${path}`, likeness: likeness(subject, path), load };
}

function commented(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line) => `// ${line}`.trimEnd())
    .join("\n")
    .concat("\n");
}
