interface Measured {
  name: string;
  text: string;
  json?: string | undefined;
}

const MAX_TOKEN_LENGTH = 128;

/** A text's length for a model, by OpenAI's tokenizer o200k. */
export async function countTokens(text: string): Promise<number> {
  const [{ Tiktoken }, { default: ranks }] = await Promise.all([
    import("js-tiktoken/lite"),
    import("js-tiktoken/ranks/o200k_base"),
  ]);
  // Loading all 200,000 tokens takes seconds, and only those that are in the text can matter.
  const present = new Set<string>();
  for (const piece of new Set(text.match(new RegExp(ranks.pat_str, "gu")))) {
    const bytes = Buffer.from(piece);
    for (let from = 0; from < bytes.length; from++) {
      for (let to = Math.min(bytes.length, from + MAX_TOKEN_LENGTH); to > from; to--)
        present.add(bytes.toString("base64", from, to));
    }
  }
  const kept: string[] = [];
  for (const line of ranks.bpe_ranks.split("\n")) {
    const [mark, first, ...tokens] = line.split(" ");
    for (const [index, token] of tokens.entries())
      if (present.has(token)) kept.push(`${mark} ${Number(first) + index} ${token}`);
  }
  return new Tiktoken({ ...ranks, bpe_ranks: kept.join("\n") }).encode(text, [], []).length;
}

/** The programs that have a JSON twin, measured against that twin with no white space. */
export async function compareWithJson(programs: Measured[]) {
  return Promise.all(
    programs
      .filter(({ json }) => json)
      .map(async ({ name, text, json = "" }) => ({
        name,
        own: await countTokens(text.trim()),
        json: await countTokens(JSON.stringify(JSON.parse(json))),
      })),
  );
}

/** The same as a Markdown table, if there is anything to compare. */
export async function tokenTable(programs: Measured[]): Promise<string | undefined> {
  const rows = (await compareWithJson(programs)).map(
    ({ name, own, json }) => `| ${name} | ${own} | ${json} |`,
  );
  return rows.length > 0
    ? ["| Program | Tokens (o200k) | As compact JSON |", "|---|---|---|", ...rows].join("\n")
    : undefined;
}
