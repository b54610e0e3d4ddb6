import { expect, it } from "vitest";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { readDdd } from "./read-ddd.ts";

async function read(text: string) {
  const found: Diagnostic[] = [];
  const result = await readDdd({ name: "a.ddd.json", text }, (problem) => found.push(problem));
  return { domain: result?.domain, found: found.map(({ code, line }) => `${line} ${code}`) };
}

it("fills in what a domain leaves out, and warns of what it does not know", async () => {
  const { domain, found } = await read(
    '{"domain_name": "Zoo", "entities": [\n{"name": "Pen", "atributes": {}}]}',
  );
  expect(domain?.entities).toEqual([{ name: "Pen", attributes: {}, constraints: [], relationships: [] }]);
  expect(found).toEqual(["2 ddd/unknown-member"]);
});

it.each([
  ['{"domain_name": "Zoo",\n"entities": [{"name": 1}]}', "2 ddd/invalid"],
  ['{"domain_name": "Zoo", "entities": [{"name": "A"},\n\n{"name": "A"}]}', "3 ddd/duplicate"],
  ["[]", "1 ddd/invalid"],
])("names the line of the fault in %s", async (text, fault) => {
  expect(await read(text)).toEqual({ domain: undefined, found: [fault] });
});
