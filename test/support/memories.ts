import { onTestFinished } from "vitest";
import { createMemories } from "../../src/memory/memories.ts";
import { openStore } from "../../src/store/store.ts";
import { scratch } from "./folders.ts";

const SUBJECTS = [/money|price|cents/, /database|postgres/, /comment|remark/, /clock|utc/, /rule/];

/** Scripted embeddings: texts on one subject point the same way, and any other text points a way of its own. */
export function scriptedEmbeddings({ offset = 0, turn = 0 } = {}) {
  const embedded: string[] = [];
  const vectorOf = (text: string) => {
    const vector = new Array(512).fill(0);
    const subject = SUBJECTS.findIndex((words) => words.test(text.toLowerCase()));
    const own = 8 + ([...text].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 499, 7) % 499);
    vector[(subject < 0 ? own : subject + 1) + turn] = 1;
    vector[0] = offset;
    return vector;
  };
  return {
    embedded,
    embedQuery: async (text: string) => vectorOf(text),
    async embedDocuments(texts: string[]) {
      embedded.push(...texts);
      return texts.map(vectorOf);
    },
  };
}

/** Memories on a store of their own, closed when the test ends. `texts` recalls, and collects the notices. */
export async function openMemories(options = {}, where: object = { home: scratch() }) {
  const store = await openStore(where);
  const memories = createMemories(store, { scope: "default", ...options });
  onTestFinished(() => memories.close().then(store.close));
  const notices = [];
  const onNotice = (notice) => notices.push(notice);
  const texts = async (query: string, filter = {}) =>
    (await memories.recall(query, { ...filter, onNotice })).map(({ text }) => text);
  const rows = (table: string) => store.db.selectFrom(`specmill_${table}`).selectAll().execute();
  return { store, memories, notices, onNotice, texts, rows, where };
}

export const MONEY = "Store money as whole cents.";
export const DATABASE = "The team prefers PostgreSQL.";
