import { listPath } from "../../../conformance/script.ts";
import type { Domain } from "../../../model/domain.ts";
import { creationOrder } from "../../../model/resolve/cycles.ts";

/** Enough for any chain of optional references that a scenario builds. */
const MOST_SWEEPS = 10;

/** Empties a running service through its API, as its admin. */
export async function deleteAllRows(
  { entities }: Domain,
  url: string,
  token: string,
  signal?: AbortSignal,
): Promise<void> {
  const options = {
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
    signal,
  };
  for (let sweep = 0, left = 1; left > 0 && sweep < MOST_SWEEPS; sweep++) {
    left = 0;
    for (const entity of creationOrder(entities).order.reverse()) {
      const page = await fetch(`${url}${listPath(entity)}?limit=200`, options);
      const { items = [] } = (await page.json()) as { items?: Record<string, string>[] };
      for (const row of items.reverse()) {
        const path = [
          url + listPath(entity),
          ...entity.key.map(({ member }) => encodeURIComponent(row[member] ?? "")),
        ].join("/");
        // Rows that refer to each other can go only once they have let go.
        const loose = entity.columns.filter(
          ({ reference, optional, origin }) => reference && optional && origin === "given",
        );
        if (sweep > 0)
          await (
            await fetch(path, {
              ...options,
              method: "PATCH",
              body: JSON.stringify(Object.fromEntries(loose.map(({ member }) => [member, null]))),
            })
          ).text();
        const answer = await fetch(path, { ...options, method: "DELETE" });
        await answer.text();
        if (answer.status === 409) left++;
      }
    }
  }
}
