import { SpecmillError } from "../../core/specmill-error.ts";
import { openService } from "../../server/service.ts";
import { problems } from "../../workers/problems.ts";
import { EXIT } from "../exit-status.ts";
import { untilStopped, type WorkFlags, workOptions } from "../long-running.ts";
import { stdout } from "../terminal.ts";

export async function worker(flags: WorkFlags): Promise<number> {
  const options = await workOptions(flags);
  if (!options.databaseUrl && !options.pool) throw new SpecmillError("input", problems.needsPostgres());
  // Before the first run is taken, so that a signal from then on drains.
  const stopped = untilStopped();
  const { internals, concurrency, close } = await openService({
    ...options,
    concurrency: flags.concurrency || 2,
  });
  const store = internals.resources.store.location;
  if (flags.json) stdout.json({ store, concurrency });
  else stdout.line(`Working on the runs in ${store}, ${concurrency} at once.`);
  await stopped;
  await close();
  return EXIT.done;
}
