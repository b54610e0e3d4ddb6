import { expect, it } from "vitest";
import { specOf } from "../../../../test/support/services.ts";
import { domainOf } from "../model/resolve/resolve.ts";
import { openAccess } from "./exposures.ts";

it.each([
  ["Note { a: string }", []],
  [
    "Note { a: string, allow read, delete: public }",
    ["high: public may delete every row of Note.", "low: public may read every row of Note."],
  ],
  [
    "roles member\nsign up as member\nNote { a: string }",
    ["high: Anyone can sign up as member, and may then read, update and delete every row of Note."],
  ],
  [
    "roles member\nsign up as member\nNote { by: User owner, allow read, update, delete, create: member own }",
    [],
  ],
])("says what strangers can do to %j", async (text, expected) => {
  const risks = openAccess(domainOf(await specOf(`service A\n${text}`)));
  expect(risks.map(({ level, summary }) => `${level}: ${summary}`)).toEqual(expected);
});
