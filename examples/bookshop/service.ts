import { createServer, type Server } from "node:http";
import { json } from "node:stream/consumers";
import { z } from "zod";

export const FAULTS = [
  "wrong-status",
  "missing-field",
  "wrong-type",
  "no-auth-check",
  "any-token",
  "delete-keeps",
  "update-not-saved",
  "optional-title",
  "price-unbounded",
  "title-off-by-one",
  "any-binding",
  "unknown-is-500",
  "leaks-password",
  "limit-unbounded",
] as const;

/** The service of openapi.yaml: sound, or with one planted fault. Its token is `staff-token`. */
export function bookshop(fault?: string): Server {
  const has = (planted: (typeof FAULTS)[number]): boolean => fault === planted;
  const tables = { authors: new Map<number, object>(), books: new Map<number, object>() };
  const title = z
    .string()
    .min(1)
    .max(has("title-off-by-one") ? 79 : 80);
  const forms = {
    authors: z.object({ name: z.string().min(1), password: z.string().min(8) }),
    books: z.object({
      title: has("optional-title") ? title.default("Untitled") : title,
      isbn: z.string().regex(/^\d{13}$/),
      authorId: z.int().refine((id) => tables.authors.has(id)),
      price: z
        .number()
        .min(0)
        .max(has("price-unbounded") ? 1e9 : 500),
      binding: has("any-binding") ? z.string() : z.enum(["paper", "cloth"]),
      note: z.string().nullish(),
    }),
  };
  const limits = z.coerce
    .number()
    .min(1)
    .max(has("limit-unbounded") ? 1e9 : 100);
  let lastId = 0;

  function answer(method: string, url: URL, token: string | undefined, body: unknown): [number, unknown?] {
    const [, name, key] = url.pathname.split("/");
    if (name !== "authors" && name !== "books") return [404, { error: "No such route" }];
    const open = method === "GET" || (method === "DELETE" && has("no-auth-check"));
    if (!open && !(has("any-token") ? token : token === "Bearer staff-token"))
      return [401, { error: "Sign in" }];
    const [table, id] = [tables[name], key === undefined ? ++lastId : Number(key)];
    if (key !== undefined && !table.has(id))
      return [has("unknown-is-500") ? 500 : 404, { error: "No such id" }];
    if (method === "DELETE") {
      if (!has("delete-keeps")) table.delete(id);
      return [204];
    }
    if (method === "GET" && key !== undefined)
      return [200, { ...table.get(id), ...(has("missing-field") && { isbn: undefined }) }];
    if (method === "GET") {
      const { data: limit } = limits.safeParse(url.searchParams.get("limit") ?? 100);
      const rows = [...table.values()].map((row) => (has("wrong-type") ? { ...row, price: "9.50" } : row));
      return limit === undefined ? [400, { error: "Bad limit" }] : [200, rows.slice(0, limit)];
    }
    const { data, error } = forms[name].safeParse(body);
    if (!data) return [400, { error: z.prettifyError(error) }];
    const row = { id, ...data, ...(!has("leaks-password") && { password: undefined }) };
    if (method === "POST" || !has("update-not-saved")) table.set(id, row);
    return [method === "POST" && !has("wrong-status") ? 201 : 200, row];
  }

  return createServer(async (request, response) => {
    const { method = "", url = "", headers } = request;
    const body = await json(request).catch(() => undefined);
    const [status, value] = answer(method, new URL(url, "http://localhost"), headers.authorization, body);
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(value));
  });
}
