// Claims a run and stays, or else writes to the store and closes it.
import { recordDecisions } from "../../src/memory/decisions.ts";
import { openStore } from "../../src/store/store.ts";

const { options, id, hold } = JSON.parse(process.argv[2] ?? "");
const store = await openStore(options);
await store.runs.create({ id, title: id });
const claim = await store.runs.claim(id);

if (hold) {
  process.stdin.resume();
} else {
  for (let step = 0; step < 20; step++) {
    await store.blobs.put([`shared ${step}`, `${id} ${step}`]);
    await recordDecisions(store, id, step, [{ node: "test", summary: "", reason: "" }]);
  }
  await store.close();
}
process.stdout.write(claim ? "claimed" : "refused");
