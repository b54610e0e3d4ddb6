import { read } from "../../src/blueprints/api-test/read.ts";

/** The suite that the blueprint makes of a document, with what it reported. */
export async function suiteOf(document: string | object, name = "api.yaml") {
  const findings = [];
  const text = typeof document === "string" ? document : JSON.stringify(document);
  return { suite: await read([{ name, text }], (finding) => findings.push(finding)), findings };
}

/** Each failed step in a line, so that a test which expects none shows them. */
export function failuresOf({ tests }) {
  return tests.flatMap(({ name, steps }) =>
    steps.flatMap((step) => (step.faults ? `${name}, ${step.name}: ${step.faults}` : [])),
  );
}
