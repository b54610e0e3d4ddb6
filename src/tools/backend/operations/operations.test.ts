import { expect, it } from "vitest";
import { specOf } from "../../../../test/support/services.ts";
import { apiOf } from "../api/resources.ts";
import { domainOf } from "../model/resolve/resolve.ts";
import { operationsOf } from "./operations.ts";

/** The names of the steps of each route of the last entity. */
async function stepsOf(text) {
  const domain = domainOf(await specOf(text));
  const operations = operationsOf(apiOf(domain)).get(domain.entities.at(-1));
  return Object.fromEntries(
    operations.map(({ route, steps }) => [route.name, steps.map(({ step }) => step).join(" ")]),
  );
}

it("authorises, checks, writes and publishes, in that order", async () => {
  const steps = await stepsOf(`Room { name: string }
    Stay { room: Room, nights: int, state: workflow { a -> b }, rule "Short": nights < 9, event Left on delete }`);
  expect(steps).toEqual({
    list: "readPage",
    get: "readRow",
    create: "checkReference draftRow checkRules insert view commit",
    update: "lockRow checkReference draftChanges checkRules update view commit",
    move: "lockRow checkTransition draftChanges checkRules update view commit",
    delete: "lockRow view delete commit",
  });
});

it("checks a rule after the write if it reads a list that the row is in", async () => {
  const { create } = await stepsOf(`Room { stays: Stay[] }
    Stay { room: Room, rule "Room for it": count(room.stays) <= 2 }`);
  expect(create).toBe("lockLookups checkReference draftRow insert checkRules view commit");
});
