import { createServer, type IncomingHttpHeaders, type Server } from "node:http";
import { text } from "node:stream/consumers";

export interface Call {
  /** Such as `GET /notes/:id`: a segment with a digit in it is the id. */
  route: string;
  id: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  /** The members of a JSON object, or the fields of a form. */
  body: Record<string, unknown>;
}

export type Answer = [status: number, body?: unknown, headers?: Record<string, string>];

/** A small API that can be started sound, or with one of its faults. */
export interface Service {
  faults: string[];
  start(fault: string | undefined): (call: Call) => Answer | undefined;
}

export function isText(value: unknown, min = 1, max = 10_000): value is string {
  return typeof value === "string" && value.length >= min && value.length <= max;
}

export function isWhole(value: unknown, min: number, max = 1e9): value is number {
  return Number.isInteger(value) && Number(value) >= min && Number(value) <= max;
}

export function serverOf(service: Service, fault?: string): Server {
  const answer = service.start(fault);
  return createServer(async (request, response) => {
    const { method, url = "", headers } = request;
    const { pathname, searchParams: query } = new URL(url, "http://localhost");
    const id =
      pathname
        .split("/")
        .slice(2)
        .find((segment) => /\d/.test(segment) || pathname.startsWith("/r/")) ?? "";
    const route = `${method} ${id ? pathname.replace(`/${id}`, "/:id") : pathname}`;
    const body = bodyOf(await text(request), headers["content-type"]);
    const [status, value, more] = answer({ route, id, query, headers, body }) ?? [404];
    const sent = value ?? (status >= 400 ? { error: "Refused" } : undefined);
    response.writeHead(status, { "content-type": "application/json", ...more }).end(JSON.stringify(sent));
  });
}

function bodyOf(sent: string, type = ""): Call["body"] {
  try {
    return type.includes("form") ? Object.fromEntries(new URLSearchParams(sent)) : Object(JSON.parse(sent));
  } catch {
    return {};
  }
}
