import type { Endpoint, Member } from "../api/api.ts";
import { endpointOf, resourceOf } from "../api/api.ts";
import { apiOf } from "../api/resources.ts";
import type { Domain } from "../model/domain.ts";
import { creationOrder } from "../model/resolve/cycles.ts";
import { fetchText } from "./fetch-text.ts";
import { withQuery } from "./test-case.ts";

/** Enough for any chain of optional references that a scenario builds. */
const MAX_SWEEPS = 10;

/** Empties a running service through its API, as its admin. */
export async function deleteAllRows(
  domain: Domain,
  url: string,
  token: string,
  signal?: AbortSignal,
): Promise<void> {
  const api = apiOf(domain);
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
  const send = ({ method, path }: Endpoint, body?: object) =>
    fetchText(url + path, { method, headers, body: JSON.stringify(body), signal });
  for (let sweep = 0, left = 1; left > 0 && sweep < MAX_SWEEPS; sweep++) {
    left = 0;
    for (const entity of creationOrder(domain.entities).order.reverse()) {
      const resource = resourceOf(api, entity);
      const page = await send(withQuery(endpointOf(resource, "list"), "limit=200"));
      const { items = [] }: { items?: Record<string, string>[] } = JSON.parse(page.text);
      const optional = resource.payloads.update.filter(
        ({ nullable, source }) => nullable && "origin" in source && source.reference,
      );
      for (const row of items.reverse()) {
        const key = ({ name }: Member): string => encodeURIComponent(row[name] ?? "");
        // Rows that refer to each other can be deleted only once those references are null.
        if (sweep > 0)
          await send(
            endpointOf(resource, "update", key),
            Object.fromEntries(optional.map(({ name }) => [name, null])),
          );
        if ((await send(endpointOf(resource, "delete", key))).status === 409) left++;
      }
    }
  }
}
