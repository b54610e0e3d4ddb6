import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scratchDatabase } from "../../test/support/databases.ts";
import { scratch } from "../../test/support/folders.ts";
import { DATABASE, MONEY, openMemories, scriptedEmbeddings } from "../../test/support/memories.ts";
import { describeNeeding, postgres } from "../../test/support/needs.ts";

const notes = (...texts: string[]) => texts.map((text) => ({ text }));

const inEveryStore = (somewhere: () => Promise<object>) => () => {
  const open = async (options = {}) => openMemories(options, await somewhere());

  it("remembers a thing once, whatever the order of its keys or the run", async () => {
    const { memories } = await open();
    const first = await memories.remember({ text: MONEY, run: "one", data: { a: 1, b: 2 } });
    const again = await memories.rememberAll([
      { text: MONEY, run: "two", data: { b: 2, a: 1 } },
      ...notes("x", "x"),
    ]);
    expect(again[0]).toEqual(first);
    expect((await memories.list()).map(({ text }) => text)).toEqual(["x", MONEY]);
  });

  it("finds by words in any form or script, and nothing for what is unrelated", async () => {
    const { memories, texts } = await open();
    const all = [
      MONEY,
      DATABASE,
      "Le café ferme à minuit",
      "金額は整数で保存する",
      "The field createdAt is hidden",
    ];
    await memories.rememberAll(notes(...all));
    const queries = ["storing cent", "postgresql", "CAFE", "整数で保存", "created"];
    for (const [at, query] of queries.entries()) expect(await texts(query)).toEqual([all[at]]);
    for (const query of ["what do whales eat", "the", "", '" OR * NEAR(%_\0'])
      expect(await texts(query)).toEqual([]);
  });

  it("puts an exact code or name first, although the model sees no difference", async () => {
    const { memories, texts } = await open({ embeddings: scriptedEmbeddings() });
    const [code, name] = [
      "grammar/undefined-rule was mended by adding ws",
      "The rule quoted_string lacked an escape",
    ];
    await memories.rememberAll(
      notes(code, name, "A grammar rule, undefined", "rule: string, quoted", "grammar/unused-rule"),
    );
    expect((await texts("grammar/undefined-rule"))[0]).toBe(code);
    expect((await texts('a.bnf:3: The rule "b" is not in the grammar. [grammar/undefined-rule]'))[0]).toBe(
      code,
    );
    expect((await texts("quoted_string"))[0]).toBe(name);
  });

  it("keeps scopes, types and kinds apart", async () => {
    const { memories, texts } = await open({ embeddings: scriptedEmbeddings() });
    const [theirs] = await memories.rememberAll([
      { text: "money a", scope: "acme" },
      { text: "money b", type: "said", kind: "backend" },
      { text: "money c", type: "said" },
      { text: "money d", kind: "language" },
    ]);
    for (const query of ["money", "prices"]) {
      expect(await texts(query, { scope: "acme" })).toEqual(["money a"]);
      expect((await texts(query, { types: ["said"] })).sort()).toEqual(["money b", "money c"]);
      expect((await texts(query, { kind: "language" })).sort()).toEqual(["money c", "money d"]);
      expect(await texts(query, { types: [] })).toEqual([]);
    }
    expect([await memories.forget(theirs.id), await memories.export()]).toEqual([
      false,
      expect.not.stringContaining("acme"),
    ]);
  });

  it("embeds only when a search has something to find, and each text once", async () => {
    const embeddings = scriptedEmbeddings();
    const { memories, texts, where } = await open({ embeddings });
    await memories.rememberAll([{ text: MONEY }, { text: MONEY, scope: "other" }]);
    expect([await texts("prices", { types: ["spec"] }), embeddings.embedded]).toEqual([[], []]);
    expect(await Promise.all([texts("prices"), texts("a price")])).toEqual([[MONEY], [MONEY]]);
    const later = await openMemories({ embeddings }, where);
    expect(await later.memories.reindex()).toEqual({ memories: 1, model: "Embeddings" });
    expect(await later.texts("prices", { scope: "other" })).toEqual([MONEY]);
    expect(embeddings.embedded.filter((text) => text === MONEY)).toHaveLength(1);
  });

  it("tells apart two models of one name and size", async () => {
    const { memories, texts, where } = await open({ embeddings: scriptedEmbeddings() });
    await memories.rememberAll(notes(MONEY, DATABASE));
    expect(await texts("prices")).toEqual([MONEY]);
    // This one's vector for money is the other's for databases.
    const other = await openMemories({ embeddings: scriptedEmbeddings({ turn: 1 }) }, where);
    expect([await other.texts("prices"), await texts("prices")]).toEqual([[MONEY], [MONEY]]);
  });

  it("leaves no term or vector of what is forgotten, even in the middle of indexing", async () => {
    const scripted = scriptedEmbeddings();
    const embedDocuments = async (given: string[]) => {
      if (given.includes(DATABASE)) await other.memories.forget((await memories.list())[0].id);
      return scripted.embedDocuments(given);
    };
    const { memories, texts, rows, where } = await open({ embeddings: { ...scripted, embedDocuments } });
    const other = await openMemories({}, where);
    const [money] = await memories.rememberAll(notes(MONEY, DATABASE));
    expect(await texts("prices")).toEqual([MONEY]);
    expect([await other.memories.forget(money.id), await other.memories.forget(money.id)]).toEqual([
      true,
      false,
    ]);
    for (const table of ["memories", "terms", "embeddings", "vectors", "removals"])
      expect(await rows(table)).toEqual([]);
  });

  it("agrees with a plain set, whatever two mills remember and forget in turn", async () => {
    const one = await open({ embeddings: scriptedEmbeddings() });
    const mills = [one, await openMemories({ embeddings: scriptedEmbeddings() }, one.where)];
    const kept = new Set<string>();
    const step = fc.tuple(fc.nat(1), fc.nat(1), fc.nat(4), fc.boolean());
    for (const [writer, reader, number, forget] of fc.sample(step, { seed: 4, numRuns: 40 })) {
      const { id, text } = await mills[writer].memories.remember({ text: `money ${number}` });
      kept.add(text);
      if (forget) expect(await mills[writer].memories.forget(id)).toBe(kept.delete(text));
      expect(new Set(await mills[reader].texts("prices"))).toEqual(kept);
    }
  });

  it("stores, searches for, exports and imports any text", async () => {
    const { memories } = await open({ embeddings: scriptedEmbeddings() });
    const unit = fc.oneof(
      fc.string({ unit: "binary", maxLength: 3 }),
      fc.constantFrom("\0", "\ud800", "\n", "'", "a_b"),
    );
    const texts = fc.sample(fc.string({ unit }), { seed: 1, numRuns: 25 }).map((text) => `x${text}`);
    await memories.rememberAll(
      [...texts, "y".repeat(9000)].map((text) => ({ text, data: { text }, scope: "a\0b" })),
    );
    for (const text of texts) {
      expect(await memories.recall(text, { scope: "a\0b", limit: 30 })).toContainEqual(
        expect.objectContaining({ text }),
      );
    }
    const lines = await memories.export({ everyScope: true });
    const copy = (await open()).memories;
    await copy.import(`\uFEFF${lines.replaceAll("\n", "\r\n")}`);
    expect([await copy.export({ scope: "a\0b" }), (await copy.import(lines)).added]).toEqual([lines, 0]);
  });
};

describe(
  "memories in SQLite",
  inEveryStore(async () => ({ home: scratch() })),
);
describeNeeding(
  postgres,
  "memories in PostgreSQL",
  inEveryStore(async () => ({ databaseUrl: await scratchDatabase() })),
);

describe("recall", () => {
  it.each([false, scriptedEmbeddings()])(
    "finds what one sentence of a long request is about",
    async (embeddings) => {
      const { memories, texts } = await openMemories({ embeddings });
      await memories.rememberAll(notes(MONEY, DATABASE));
      const padding = Array.from({ length: 150 }, (_, n) => `Screen number${n} shows a banner.`).join(" ");
      expect(await texts(`${padding} We store money in cents.`)).toEqual([MONEY]);
      expect(await texts(padding)).toEqual([]);
    },
  );

  it("finds nothing unrelated with a model that scores everything high", async () => {
    const { memories, texts } = await openMemories({ embeddings: scriptedEmbeddings({ offset: 1.7 }) });
    await memories.rememberAll(notes(MONEY, DATABASE));
    expect([await texts("prices"), await texts("whales")]).toEqual([[MONEY], []]);
  });

  it.each([
    ["throws", () => Promise.reject(new Error("no credit"))],
    ["gives too few vectors", async () => []],
    ["gives no numbers", async (texts) => texts.map(() => [Number.NaN])],
  ])("goes on by full text, and says so once, with a model that %s", async (_, embedDocuments) => {
    const { memories, texts, notices } = await openMemories({
      embeddings: { ...scriptedEmbeddings(), embedDocuments },
    });
    await memories.remember({ text: MONEY });
    expect([await texts("cents"), await texts("money")]).toEqual([[MONEY], [MONEY]]);
    expect(notices.map(({ code }) => code)).toEqual(["memory/model-unavailable"]);
  });

  it("stops waiting for a model that hangs when it is aborted or closed", async () => {
    const controller = new AbortController();
    const embedDocuments = () => new Promise(() => controller.abort());
    const { memories } = await openMemories({ embeddings: { ...scriptedEmbeddings(), embedDocuments } });
    await memories.remember({ text: MONEY });
    const waiting = memories.recall("cents").catch((error) => error.message);
    await expect(memories.recall("cents", { signal: controller.signal })).rejects.toMatchObject({
      name: "AbortError",
    });
    await memories.close();
    expect(await waiting).toContain("store/closed");
  });
});

describe("bad input", () => {
  it.each([
    [{ text: " " }, "text: it is empty"],
    [{ text: "x".repeat(2 ** 20 + 1) }, "1 MiB"],
    [{ text: "x", type: "fact" }, "type:"],
    [{ text: "x", scpoe: "acme" }, "scpoe"],
    [{ text: "x", scope: "" }, "scope: it is empty"],
    [{ text: "x", data: 1n }, "not a JSON value"],
    ["x", "expected object"],
  ])("is refused with its cause (%#)", async (memory, cause) => {
    const { memories } = await openMemories();
    await expect(memories.rememberAll([{ text: "fine" }, memory])).rejects.toThrow(cause);
    expect(await memories.list()).toEqual([]);
  });

  it("names every wrong line of an import, and takes none of it", async () => {
    const { memories } = await openMemories();
    const lines = '{"text":"fine"}\n\n{"text":\n{"version":2,"words":"x"}\n{"text":5}\n';
    const { diagnostics } = await memories.import(lines, { file: "m.jsonl" }).catch((error) => error);
    expect(diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual([
      "m.jsonl:3 memory/bad-input",
      "m.jsonl:4 memory/newer-format",
      "m.jsonl:5 memory/bad-input",
    ]);
    expect(await memories.list()).toEqual([]);
  });

  it.each([{ embeddings: {} }, { vectors: {} }, { qdrant: { url: "localhost:6333" } }])(
    "in %j is refused",
    (options) => expect(openMemories(options)).rejects.toThrow(Object.keys(options)[0]),
  );
});
