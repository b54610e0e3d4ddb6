import { SpecmillError } from "../../core/specmill-error.ts";
import { findRun } from "../../graph/run-record.ts";
import { LOCK_FILE } from "../../models/lock.ts";
import { loadContents } from "../../workspace/content.ts";
import { toBytes } from "../../workspace/file-text.ts";
import { RECORD } from "../../workspace/paths.ts";
import { ownRun } from "../access.ts";
import { problems } from "../problems.ts";
import { route } from "./route.ts";

/** The earliest time that a zip can hold, so that the same files give the same bytes. */
const NO_TIME = "1980-01-01T12:00:00";

export const archiveRoute = route({
  method: "GET",
  path: "/runs/:id/archive",
  name: "getArchive",
  summary:
    "Download a delivered run's files as a zip. Unpacked, it is a folder that `specmill build` and `change` take.",
  gives: "application/zip",
  async handle({ service, caller, id }) {
    const { store } = service.internals.resources;
    const { status } = await ownRun(service, caller, id);
    const { plan, lock } = (await findRun(store, id)).stored;
    if (status !== "delivered" || !plan) throw new SpecmillError("input", problems.notDelivered(id));

    // Of a delivery into a folder, the plan has only what changed in the record.
    const entries = [...plan.entries, ...(plan.out === null ? plan.record : [])];
    const textOf = await loadContents(
      entries.map(({ after }) => after),
      store.blobs,
    );
    const files = entries.flatMap(({ path, after }) => (after ? [[path, toBytes(textOf(after))]] : []));
    if (lock !== undefined)
      files.push([`${RECORD}/${LOCK_FILE}`, Buffer.from((await store.blobs.get([lock])).join(""))]);
    const { zipSync } = await import("fflate");
    return new Response(zipSync(Object.fromEntries(files), { mtime: NO_TIME }), {
      headers: {
        "content-type": "application/zip",
        "content-disposition": `attachment; filename="${encodeURIComponent(id)}.zip"`,
      },
    });
  },
});
