import { stringifyExactJson } from "../../core/exact-json.ts";
import type { Playground, Trial } from "../../core/playground.ts";
import type { Source } from "../../core/source.ts";
import { evaluate, MappingError, readJson } from "../../tools/mapping/index.ts";
import { diagnosticsOf, prepare } from "./prepare.ts";
import type { MappingSpec } from "./schema.ts";

export const playground: Playground = {
  title: "Mapping",
  input: {
    name: "orders.mapping.json",
    text: `{
  "customer": {
    "$join": {
      "parts": [{ "$ref": "$.first" }, { "$ref": "$.last" }],
      "sep": " "
    }
  },
  "status": {
    "$enum": {
      "value": { "$ref": "$.state" },
      "cases": { "P": "paid", "S": "shipped" },
      "default": "open"
    }
  },
  "skus": { "$ref": "$.lines[*].sku" },
  "total": { "$sum": { "over": { "$ref": "$.lines[*].cents" } } }
}
`,
  },
  sample: {
    title: "An input to map",
    name: "input.json",
    text: `{
  "first": "Ada", "last": "Lovelace", "state": "P",
  "lines": [
    { "sku": "tea", "cents": 450 },
    { "sku": "pot", "cents": 2900 }
  ]
}
`,
  },
};

export async function trial(spec: MappingSpec, sample: Source): Promise<Trial> {
  const { config, schemas, placed } = await prepare(spec);
  const title = "Output";
  try {
    const output = `${stringifyExactJson(evaluate(config, readJson(sample), schemas), 2)}\n`;
    return { title, output, diagnostics: [] };
  } catch (error) {
    return {
      title,
      diagnostics: error instanceof MappingError ? error.issues.map(placed) : diagnosticsOf(error),
    };
  }
}
