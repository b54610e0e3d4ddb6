import { plainCopy } from "../values/numbers.ts";
import { allSteps, type TestSuite } from "./suite.ts";

/** A suite that a tool wrote, without its empty lists and undefined members. */
export function tidy(suite: TestSuite): TestSuite {
  const steps = allSteps(suite);
  for (const part of [suite, ...suite.tests, ...steps, ...steps.flatMap(({ expect }) => expect ?? [])]) {
    for (const [key, value] of Object.entries(part))
      if (Array.isArray(value) && value.length === 0 && key !== "body" && key !== "tests")
        Reflect.deleteProperty(part, key);
  }
  return plainCopy(suite) as TestSuite;
}
