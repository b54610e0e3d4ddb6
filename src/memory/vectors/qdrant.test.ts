import { describe, expect, it, vi } from "vitest";
import { DATABASE, MONEY, openMemories, scriptedEmbeddings } from "../../../test/support/memories.ts";
import { qdrantComplaint } from "../../../test/support/qdrant-schema.ts";
import { qdrantServer } from "../../../test/support/qdrant-server.ts";

async function indexed() {
  const server = await qdrantServer();
  const options = { embeddings: scriptedEmbeddings(), qdrant: { url: server.url } };
  const opened = await openMemories(options);
  const money = await opened.memories.remember({ text: MONEY });
  expect([await opened.texts("prices"), server.held()]).toEqual([[MONEY], [money.id]]);
  return { ...opened, server, options, money };
}

describe("memories in Qdrant", () => {
  it("sends the key and batches of points, and neither sends text nor prints", async () => {
    const warn = vi.spyOn(console, "warn");
    const server = await qdrantServer({ apiKey: "s3cret", prefix: "/behind/proxy" });
    const qdrant = { url: `${server.url}/`, apiKey: "s3cret", collection: "team" };
    const { memories, texts, notices, rows } = await openMemories({
      embeddings: scriptedEmbeddings(),
      qdrant,
    });
    await memories.rememberAll(
      [MONEY, ...Array.from({ length: 199 }, (_, n) => `note ${n}`)].map((text) => ({ text })),
    );
    expect(server.requests).toEqual([]);
    expect([await texts("prices"), notices, await rows("vectors")]).toEqual([[MONEY], [], []]);
    const upserts = server.requests.filter(({ route }) => route === "put /points");
    expect(upserts.map(({ body }) => body.points.length)).toEqual([128, 72]);
    expect([...server.collections.keys()]).toEqual([expect.stringMatching(/^team_/)]);
    expect(JSON.stringify(server.requests)).not.toContain("cents");
    expect(warn).not.toHaveBeenCalled();
  });

  it("says that the key is wrong without showing it", async () => {
    const { url } = await qdrantServer({ apiKey: "right" });
    const { memories, texts, notices } = await openMemories({
      embeddings: scriptedEmbeddings(),
      qdrant: { url, apiKey: "wr0ng" },
    });
    await memories.remember({ text: MONEY });
    expect(await texts("prices")).toEqual([MONEY]);
    expect(notices[0].message).toMatch(/401.*API key/);
    expect(JSON.stringify(notices)).not.toContain("wr0ng");
  });

  it.each(["down", "proxy"])("loses nothing while it is %s, says so once, and catches up", async (mode) => {
    const { server, memories, texts, notices, onNotice, money, options, where } = await indexed();
    server.state.mode = mode;
    const database = await memories.remember({ text: DATABASE });
    expect(await memories.forget(money.id, { onNotice })).toBe(true);
    expect([await texts("which database"), await texts("prices")]).toEqual([[DATABASE], []]);
    expect(notices.map(({ code }) => code)).toEqual(["memory/index-down"]);
    await expect(memories.reindex()).rejects.toMatchObject({ kind: "unavailable" });

    server.state.mode = "up";
    const later = await openMemories(options, where);
    expect([await later.texts("which database"), server.held(), later.notices]).toEqual([
      [DATABASE],
      [database.id],
      [],
    ]);
    expect(options.embeddings.embedded.filter((text) => text === DATABASE)).toHaveLength(1);
  });

  it("forgets from every model's collection, with no model loaded", async () => {
    const { server, options, where, money } = await indexed();
    await (await openMemories({ ...options, embeddings: scriptedEmbeddings({ turn: 1 }) }, where)).texts(
      "prices",
    );
    expect(server.held()).toEqual([money.id, money.id]);
    await (await openMemories({ ...options, embeddings: false }, where)).memories.forget(money.id);
    expect(server.held()).toEqual([]);
  });

  it("rebuilds a collection that was deleted", async () => {
    const { server, memories, texts, notices } = await indexed();
    server.collections.clear();
    expect(await texts("prices")).toEqual([MONEY]);
    server.collections.clear();
    await memories.remember({ text: DATABASE });
    expect([await texts("prices"), server.held().length, notices]).toEqual([[MONEY], 2, []]);
  });

  it("drops what a backup brought back", async () => {
    const { server, memories, texts, money } = await indexed();
    const [collection] = server.collections.values();
    const backup = [...collection.points];
    const database = await memories.remember({ text: DATABASE });
    await memories.forget(money.id);
    collection.points = new Map(backup);
    expect([await texts("prices"), server.held()]).toEqual([[], [database.id]]);
  });

  it("lets two stores share a server", async () => {
    const { server, options, texts } = await indexed();
    const other = await openMemories(options);
    await other.memories.remember({ text: DATABASE });
    expect([await other.texts("prices"), await texts("prices"), server.held().length]).toEqual([
      [],
      [MONEY],
      2,
    ]);
  });

  it("is tested against a schema that refuses what Qdrant would", () => {
    expect(qdrantComplaint("put  body", { vectors: { size: 4, distance: "Cosine" } })).toBeUndefined();
    expect(qdrantComplaint("put  body", { vectors: { size: 4, distance: "cosine" } })).toBeDefined();
    expect(
      qdrantComplaint("post /points/count body", { filter: { must: [{ key: "a", match: 1 }] } }),
    ).toBeDefined();
    expect(qdrantComplaint("post /points/query 200", { result: { points: [{ id: 1 }] } })).toBeDefined();
    expect(qdrantComplaint("put /points query", { waits: true })).toBeDefined();
  });
});
