import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { qdrantComplaint } from "./qdrant-schema.ts";

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const DONE = { operation_id: 1, status: "completed" };

const refuse = (status: number, error: string) => {
  throw Object.assign(new Error(error), { status });
};

/**
 * A loopback stand-in for Qdrant, which refuses to filter on a field that has no index, as strict mode does.
 * The test fails if any request or response breaks Qdrant's published API.
 */
export async function qdrantServer({ apiKey = undefined, prefix = "" } = {}) {
  const collections = new Map();
  const requests = [];
  const complaints = [];
  /** With `proxy`, it answers as a proxy with nothing behind it does. */
  const state = { mode: "up" as "up" | "down" | "proxy" };

  function answer(route: string, name: string, body) {
    if (route === "get /exists") return { exists: collections.has(name) };
    if (route === "put ") {
      if (collections.has(name)) refuse(409, `Collection \`${name}\` already exists!`);
      return Boolean(collections.set(name, { ...body.vectors, indexes: new Set(), points: new Map() }));
    }
    const { size, indexes, points } =
      collections.get(name) ?? refuse(404, `Collection \`${name}\` doesn't exist!`);
    const sized = (vector) => (vector.length === size ? vector : refuse(400, "Vector dimension error"));
    const chosen = () =>
      [...points.values()].filter(({ payload }) => holds(body.filter ?? {}, payload, indexes));
    switch (route) {
      case "put /index":
        indexes.add(body.field_name);
        return DONE;
      case "put /points":
        for (const point of body.points) {
          if (!UUID.test(point.id)) refuse(400, "Unable to parse UUID");
          points.set(point.id, { ...point, vector: sized(point.vector) });
        }
        return DONE;
      case "post /points/delete":
        for (const id of body.points ?? chosen().map((point) => point.id)) points.delete(id);
        return DONE;
      case "post /points/count":
        return { count: chosen().length };
      case "post /points/query": {
        const scored = chosen().map(({ id, vector, payload }) => ({
          id,
          version: 1,
          score: cosine(sized(body.query), vector),
          payload: Object.fromEntries(body.with_payload.map((key) => [key, payload[key]])),
        }));
        return { points: scored.sort((a, b) => b.score - a.score).slice(0, body.limit) };
      }
    }
  }

  const server = createServer(async (request, response) => {
    const sent = await text(request);
    if (state.mode === "down") return void request.socket.destroy();
    if (state.mode === "proxy") return void response.writeHead(404).end("no such backend");
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    const [, name, rest] = new RegExp(`^${prefix}/collections/([^/]+)(.*)`).exec(pathname) ?? [];
    const route = `${request.method.toLowerCase()} ${rest}`;
    const body = sent ? JSON.parse(sent) : undefined;
    const query = Object.fromEntries([...searchParams].map(([key, value]) => [key, JSON.parse(value)]));
    requests.push({ route, name, body });
    complaints.push(qdrantComplaint(`${route} query`, query), body && qdrantComplaint(`${route} body`, body));
    if (/^put \/|delete$/.test(route) && !query.wait) complaints.push(`${route} does not wait`);
    let [status, reply] = [200, {}];
    try {
      if (apiKey && request.headers["api-key"] !== apiKey) refuse(401, "Invalid API key");
      reply = { time: 0.001, status: "ok", result: answer(route, name, body) };
    } catch (error) {
      [status, reply] = [error.status ?? 500, { time: 0.001, status: { error: error.message } }];
    }
    complaints.push(qdrantComplaint(status === 200 ? `${route} 200` : "error", reply));
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(reply));
  });
  // The schema is compiled now, so that no request waits for it.
  qdrantComplaint("error", {});
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
    expect(complaints.filter(Boolean)).toEqual([]);
  });
  const held = () =>
    [...collections.values()].flatMap(({ points }) =>
      [...points.values()].map(({ payload }) => payload.memory),
    );
  return { url: `http://127.0.0.1:${server.address().port}${prefix}`, collections, requests, state, held };
}

function holds(condition, payload, indexes: Set<string>): boolean {
  const key = condition.key ?? condition.is_empty?.key;
  if (key === undefined) {
    const each = (inner) => holds(inner, payload, indexes);
    return (condition.must?.every(each) ?? true) && (condition.should?.some(each) ?? true);
  }
  if (!indexes.has(key)) refuse(400, `Index required but not found for "${key}"`);
  if (condition.is_empty) return payload[key] === undefined;
  return (condition.match.any ?? [condition.match.value]).includes(payload[key]);
}

function cosine(a: number[], b: number[]) {
  return a.reduce((sum, value, at) => sum + value * b[at], 0) / (Math.hypot(...a) * Math.hypot(...b) || 1);
}
