import { z } from "zod";
import { type Scenario, scenarioSchema } from "../../tools/api-test/index.ts";

export const caseSchema = scenarioSchema(
  'A role, such as "admin", or a role and a number for another such user, such as "member2".',
);

const shortStep = z.strictObject({
  as: z.string().nullable().default("admin"),
  send: z.string().regex(/^(GET|POST|PUT|PATCH|DELETE) \//),
  body: z.unknown().optional(),
  status: z.union([z.int(), z.array(z.int())]),
  equals: z.record(z.string(), z.unknown()).default({}),
  matches: z.record(z.string(), z.string()).default({}),
  keep: z.string().optional(),
});

/** A scenario as an eval suite writes it: `{ as, send: "POST /things", body, status, equals, matches, keep }` a step. */
export function scenarioOf(value: unknown): unknown {
  const steps = z
    .array(shortStep)
    .parse(value)
    .map(({ as, send, body, status, equals, matches, keep }) => ({
      name: send,
      as,
      method: send.slice(0, send.indexOf(" ")),
      endpoint: send.slice(send.indexOf(" ") + 1),
      headers: [],
      body: body === undefined ? null : JSON.stringify(body),
      status: [status].flat(),
      expect: Object.entries({ equals, matches }).flatMap(([operator, paths]) =>
        Object.entries(paths).map(([path, wanted]) => ({ path, operator, value: JSON.stringify(wanted) })),
      ),
      extract: keep === undefined ? [] : [{ name: keep, path: "$.id" }],
    }));
  return { steps };
}

export type BackendCase = Scenario;
