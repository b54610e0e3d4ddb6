import type { Blueprint } from "../../core/blueprint.ts";
import { adopt, caseOf } from "./adopt.ts";
import architect from "./architect.md?raw";
import { describe, outside, risks } from "./describe.ts";
import { emit } from "./emit.ts";
import { examples } from "./examples.ts";
import { mappingIdentity } from "./identity.ts";
import { playground, trial } from "./playground.ts";
import { check } from "./prepare.ts";
import { read } from "./read.ts";
import { commandToTry } from "./readme.ts";
import { caseSchema, type MappingCase, type MappingSpec, mappingSchema } from "./schema.ts";
import { specFiles } from "./spec-files.ts";
import techLead from "./tech-lead.md?raw";
import { build, verify } from "./verify.ts";

/** A mapping → its compiled form, its table of fields and its tests. */
export const mapping = {
  ...mappingIdentity,
  schema: mappingSchema,
  targets: ["json", "typescript"],
  prompts: { architect, techLead },
  examples,
  read,
  adopt,
  check,
  describe,
  playground,
  trial,
  emit,
  specFiles,
  next: (spec, { target }) => [
    commandToTry(spec),
    ...(target === "typescript" ? ["npm install && npm run build && npm test"] : []),
  ],
  risks,
  acceptance: {
    schema: caseSchema,
    outside,
    fromSample: caseOf,
    comparesOutputs: true,
    fromSpec: ({ examples: pairs, reject }) => [
      ...pairs.map(({ name, input, output }) => ({
        name: `maps ${name}`,
        case: { input, output, fails: false },
      })),
      ...reject.map(({ name, input }) => ({
        name: `refuses ${name}`,
        case: { input, output: null, fails: true },
      })),
    ],
  },
  build,
  verify,
  assertions: {
    maps(value) {
      const { input, output } = Object(value);
      return { input: JSON.stringify(input), output: JSON.stringify(output), fails: false };
    },
    refuses: (input) => ({ input: JSON.stringify(input), output: null, fails: true }),
  },
} satisfies Blueprint<MappingSpec, MappingCase>;
