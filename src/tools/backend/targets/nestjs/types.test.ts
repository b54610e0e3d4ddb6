import { describe, expect, it } from "vitest";
import { filtersOf } from "../../api/filters.ts";
import { domainOf } from "../../model/resolve/resolve.ts";
import columns from "./static/src/platform/database/columns.ts?raw";
import listQuery from "./static/src/platform/http/list-query.ts?raw";
import { NEST_TYPES } from "./types.ts";

// The platform's files import what only a generated service has, so they are read as text.
const [, members] = /^export const filter = \{$(.*?)^\};$/ms.exec(listQuery);
const FILTERS = [...members.matchAll(/^ {2}(\w+):/gm)].map(([, name]) => name);

describe.each(Object.entries(NEST_TYPES))("the field type %s", (type, { filter, transformer }) => {
  it("names a member of `filter` in list-query.ts, if and only if the API filters by it", () => {
    const fields = [{ name: "sample", type, ...(type === "enum" && { values: ["a", "b"] }) }];
    const [entity] = domainOf({ name: "Test", entities: [{ name: "Thing", fields }] }).entities;
    const isFiltered = filtersOf(entity).some(({ member }) => member.name === "sample");
    expect(isFiltered ? FILTERS : [undefined]).toContain(filter);
  });

  if (transformer)
    it("names a transformer of columns.ts", () => {
      expect(columns).toContain(`export const ${transformer}:`);
    });
});
