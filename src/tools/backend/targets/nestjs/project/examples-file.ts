import type { ProjectFile } from "../../../../../core/file.ts";
import type { Seed } from "../../../examples/seed.ts";
import { enclosed, lines, literal, moduleText } from "../code.ts";

export function examplesFile({ examples, missing }: Seed): ProjectFile {
  const body = lines(
    0,
    "/** The rows that `npm run seed` adds, and that the tests work on. */",
    `export const examples: Example[] = ${enclosed(
      "[",
      examples.map((example) => literal(example, 2)),
      "]",
      0,
      Infinity,
    )};`,
    missing.length > 0 &&
      `\n// No row was found that meets the rules of: ${missing.join(", ")}. Add one here.`,
  );
  return {
    path: "src/examples.ts",
    content: moduleText({ "./test/create-examples.js": ["type Example"] }, body),
  };
}
