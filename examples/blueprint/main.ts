import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMill, defineBlueprint } from "specmill";
import { z } from "zod";

const transition = z.object({ from: z.string(), on: z.string().describe("The event."), to: z.string() });

const stateMachine = defineBlueprint({
  kind: "state-machine",
  summary: "A JavaScript module that follows events from state to state.",
  schema: z.object({ name: z.string(), initial: z.string(), transitions: z.array(transition) }),

  // Errors in a model's spec go back to it for repair.
  check: ({ transitions }) =>
    transitions
      .filter(
        (one, index) => transitions.findIndex(({ from, on }) => from === one.from && on === one.on) < index,
      )
      .map(({ from, on }) => ({
        code: "machine/two-ways",
        severity: "error",
        message: `"${on}" leads two ways from "${from}".`,
      })),

  emit: ({ initial, transitions }) => [
    {
      path: "machine.mjs",
      content: `const transitions = ${JSON.stringify(transitions, null, 2)};

const step = (state, event) => transitions.find(({ from, on }) => from === state && on === event)?.to;

/** The state after these events, or undefined if one of them is not allowed. */
export const follow = (events) => events.reduce(step, ${JSON.stringify(initial)});
`,
    },
  ],

  // The tech lead writes cases in this form, from the requirements and the names alone.
  acceptance: {
    schema: z.object({ events: z.array(z.string()), allowed: z.boolean() }),
    outside: ({ transitions }) =>
      `The events are: ${[...new Set(transitions.map(({ on }) => on))].join(", ")}.`,
    fromSample: ({ text, expect }) => ({ events: text.trim().split(/\s+/), allowed: expect === "accept" }),
  },

  async verify({ dir }, acceptance) {
    const { follow } = await import(pathToFileURL(join(dir, "machine.mjs")).href);
    return acceptance.map(({ name, case: { events, allowed } }) => {
      const end = follow(events);
      return {
        name,
        status: (end !== undefined) === allowed ? "passed" : "failed",
        detail: `It ends in ${end}.`,
      };
    });
  },
});

// A spec needs no model. With one, the input could be "a door that can be opened and shut".
const door = {
  name: "door",
  initial: "closed",
  transitions: [
    { from: "closed", on: "open", to: "opened" },
    { from: "opened", on: "shut", to: "closed" },
  ],
};
const mill = await createMill({ blueprints: [stateMachine] });
const result = await mill.start({
  input: { text: JSON.stringify(door) },
  accept: { text: "open shut open" },
  reject: { text: "shut" },
  yes: true,
});
console.log(result.status, result.checks.map(({ status }) => status).join()); // delivered passed,passed,passed
await mill.close();
