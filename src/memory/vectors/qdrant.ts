import type { QdrantClient, Schemas } from "@qdrant/js-client-rest";
import { z } from "zod";
import { sha256 } from "../../core/fingerprint.ts";
import { messageOf } from "../../core/specmill-error.ts";
import { batches, escapeText } from "../../store/tables.ts";
import type { VectorSpace, VectorStore } from "./vector-store.ts";

export interface QdrantOptions {
  /** Such as `http://localhost:6333`. */
  url: string;
  apiKey?: string;
  /** What the names of its collections start with, as each embedding model gets one. `specmill` by default. */
  collection?: string;
}

const TIMEOUT_MS = 10_000;
const POINTS_PER_REQUEST = 128;
const INDEXES: Record<string, Schemas["PayloadFieldSchema"]> = {
  scope: { type: "keyword", is_tenant: true },
  type: "keyword",
  kind: "keyword",
};

const refusal = z.object({ status: z.number(), data: z.unknown() });
const explained = z.object({ status: z.object({ error: z.string() }) });

/** Vectors in Qdrant, with each memory's id, scope, type and kind. No text is sent. */
export function qdrantVectors({ url, apiKey, collection = "specmill" }: QdrantOptions): VectorStore {
  const { origin, pathname, protocol } = new URL(url);
  const prefix = pathname.replace(/\/+$/, "");
  const ready = new Set<string>();
  let client: Promise<QdrantClient> | undefined;

  async function connect(): Promise<QdrantClient> {
    const { QdrantClient } = await import("@qdrant/js-client-rest");
    return new QdrantClient({
      url: origin,
      prefix,
      // `URL` drops a scheme's own port, and the client would put 6333 in its place.
      ...(/^[^/]*\/\/[^/]*:(80|443)(\/|$)/.test(url) && { port: protocol === "https:" ? 443 : 80 }),
      // As a header and with no version check, because the client would print warnings of both.
      headers: apiKey ? { "api-key": apiKey } : {},
      checkCompatibility: false,
      timeout: TIMEOUT_MS,
    });
  }

  /** `absent` gives the answer if the space's collection does not exist. */
  async function request<T>(
    space: VectorSpace,
    send: (qdrant: QdrantClient, name: string) => Promise<T>,
    absent?: () => T | Promise<T>,
  ): Promise<T> {
    const name = `${collection}_${space.model}`;
    try {
      client ??= connect();
      return await send(await client, name);
    } catch (error) {
      if (absent && isMissingCollection(error)) {
        ready.delete(name);
        return absent();
      }
      const cause = explain(error);
      throw new Error(apiKey ? cause.replaceAll(apiKey, "***") : cause);
    }
  }

  /** The indexes are asked for even if the collection exists, as its maker may have been cut off before them. */
  async function prepare(qdrant: QdrantClient, name: string, size: number): Promise<void> {
    if (ready.has(name)) return;
    const exists = async () => (await qdrant.collectionExists(name)).exists;
    if (!(await exists())) {
      await qdrant.createCollection(name, { vectors: { size, distance: "Cosine" } }).catch(async (error) => {
        if (!(await exists())) throw error;
      });
    }
    for (const [field_name, field_schema] of Object.entries(INDEXES)) {
      await qdrant.createPayloadIndex(name, { field_name, field_schema, wait: true });
    }
    ready.add(name);
  }

  const drop = (space: VectorSpace, selector: Schemas["PointsSelector"]) =>
    request(
      space,
      async (qdrant, name) => void (await qdrant.delete(name, { ...selector, wait: true })),
      () => {},
    );

  return {
    location: `Qdrant at ${origin}${prefix} (${collection})`,

    async upsert(space, all) {
      for (const batch of batches(all, POINTS_PER_REQUEST)) {
        const points = batch.map(({ id, vector, type, kind }) => ({
          id: pointId(space, id),
          vector: [...vector],
          payload: {
            memory: id,
            scope: escapeText(space.scope),
            type,
            ...(kind && { kind: escapeText(kind) }),
          },
        }));
        const send = async (qdrant: QdrantClient, name: string) => {
          await prepare(qdrant, name, points[0]?.vector.length ?? 0);
          await qdrant.upsert(name, { points, wait: true });
        };
        await request(space, send, () => request(space, send));
      }
    },

    async search(space, { vector, limit, types, kind }) {
      if (limit === 0 || types?.length === 0) return [];
      const must = [inScope(space)];
      if (types) must.push({ key: "type", match: { any: [...types] } });
      if (kind !== undefined) {
        must.push({
          should: [{ key: "kind", match: { value: escapeText(kind) } }, { is_empty: { key: "kind" } }],
        });
      }
      const query = { query: [...vector], filter: { must }, limit, with_payload: ["memory"] };
      const points = await request(
        space,
        async (qdrant, name) => (await qdrant.query(name, query)).points,
        () => [],
      );
      return points.map(({ payload, score }) => ({ id: String(payload?.memory), similarity: score }));
    },

    count: (space) =>
      request(
        space,
        async (qdrant, name) =>
          (await qdrant.count(name, { filter: { must: [inScope(space)] }, exact: true })).count,
        () => 0,
      ),

    async remove(space, ids) {
      for (const batch of batches(ids)) await drop(space, { points: batch.map((id) => pointId(space, id)) });
    },

    clear: (space) => drop(space, { filter: { must: [inScope(space)] } }),
  };
}

function inScope({ scope }: VectorSpace): Schemas["Condition"] {
  return { key: "scope", match: { value: escapeText(scope) } };
}

/** Qdrant takes only numbers and UUIDs as ids. */
function pointId({ scope }: VectorSpace, id: string): string {
  return sha256(JSON.stringify([scope, id])).replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}

/** A proxy's 404 is an outage. Taking it for an empty index would let a forgotten vector stay. */
function isMissingCollection(error: unknown): boolean {
  const { status, data } = refusal.safeParse(error).data ?? {};
  return status === 404 && explained.safeParse(data).success;
}

function explain(error: unknown): string {
  const refused = refusal.safeParse(error).data;
  if (refused) {
    const said = explained.safeParse(refused.data).data?.status.error.slice(0, 300);
    const key = [401, 403].includes(refused.status) ? ", so check the API key" : "";
    return `it answered ${refused.status}${said ? ` (${said})` : ""}${key}`;
  }
  if (!(error instanceof Error)) return messageOf(error);
  if (error.name === "QdrantClientTimeoutError") return `it did not answer in ${TIMEOUT_MS / 1000} s`;
  return (error.cause !== undefined && messageOf(error.cause)) || error.message;
}
