import { randomBytes } from "node:crypto";
import { batches, type Database, escapeText } from "../../store/tables.ts";
import { dot, fromBytes, normalise, toBytes } from "../vectors/vector.ts";
import type { Embedder } from "./embedder.ts";

/** About 500 tokens, which is as much as small models read. */
const MAX_TEXT_LENGTH = 2000;
const TEXTS_PER_CALL = 64;
/** Hosted models and GPUs repeat a vector only nearly. This is a cosine of 0.999. */
const SAME_MODEL_DISTANCE = 0.045;
const MAX_BASELINE = 0.85;

/** They have nothing in common. Their vectors tell one model from another, and show what it scores for nothing. */
const PROBES = [
  "The parser rejects a date with no time zone.",
  "Simmer lentils gently until soft, then add lemon.",
  "Her violin needed new strings before Thursday's concert.",
  "Glaciers carved these valleys during an ice age.",
];

/** An embedder that the store knows. Its vectors are normalised and all of one length. */
export interface Model {
  id: string;
  name: string;
  device?: string;
  /** Its cosine for unrelated texts: near 0 for some models and 0.7 for others. */
  baseline: number;
  embed(texts: string[], as: "documents" | "queries"): Promise<Float32Array[]>;
}

/** Knows a model by its name and by what it makes of the probes, as one name can be given to other weights. */
export async function identify(db: Database, embedder: Embedder): Promise<Model> {
  let length: number | undefined;
  const embed: Model["embed"] = async (texts, as) => {
    const vectors: Float32Array[] = [];
    for (const batch of batches(texts, TEXTS_PER_CALL)) {
      const given = await embedder.embed(batch.map(readable), as);
      if (given?.length !== batch.length) throw new Error("it did not give one vector for each text");
      for (const vector of given.map(normalise)) {
        length ??= vector.length;
        if (!length || vector.length !== length)
          throw new Error("its vectors are empty or of several lengths");
        if (!Number.isFinite(dot(vector, vector))) throw new Error("a vector of its holds more than numbers");
        vectors.push(vector);
      }
    }
    return vectors;
  };

  const probes = await embed(PROBES, "documents");
  const cosines = probes.flatMap((a, at) => probes.slice(at + 1).map((b) => dot(a, b)));
  const mean = cosines.reduce((sum, cosine) => sum + cosine) / cosines.length;
  const { name, device } = embedder;
  const id = await idOf(db, escapeText(name), Float32Array.from(probes.flatMap((probe) => [...probe])));
  return { id, name, device, baseline: Math.min(Math.max(mean, 0), MAX_BASELINE), embed };
}

async function idOf(db: Database, name: string, probe: Float32Array): Promise<string> {
  const find = async (within: Database) => {
    const known = await within
      .selectFrom("specmill_embedders")
      .selectAll()
      .where("name", "=", name)
      .execute();
    return known.find((row) => isSame(probe, new Float32Array(fromBytes(row.probe))))?.id;
  };
  const add = async (locked: Database) => {
    // Random, so that two stores that share a Qdrant never share a collection.
    const id = randomBytes(6).toString("hex");
    await locked
      .insertInto("specmill_embedders")
      .values({ id, name, probe: toBytes(probe) })
      .execute();
    return id;
  };
  return (await find(db)) ?? db.transaction().execute(async (locked) => (await find(locked)) ?? add(locked));
}

function isSame(a: Float32Array, b: Float32Array): boolean {
  if (a.length !== b.length) return false;
  const difference = a.map((value, at) => value - (b[at] as number));
  return Math.sqrt(dot(difference, difference) / PROBES.length) < SAME_MODEL_DISTANCE;
}

function readable(text: string): string {
  return text
    .trim()
    .slice(0, MAX_TEXT_LENGTH)
    .replace(/[\p{Surrogate}\0]/gu, " ");
}
