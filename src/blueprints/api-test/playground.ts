import type { Outline, Playground, Trial } from "../../core/playground.ts";
import type { Step, TestSuite } from "../../tools/api-test/index.ts";

export const playground: Playground = {
  title: "API suite",
  input: {
    name: "suite.yaml",
    text: `name: Notes
variables: [{ name: token, env: API_TOKEN }]
auth: { type: bearer, token: "{{token}}" }
tests:
  - name: a note can be read back
    steps:
      - method: POST
        endpoint: /notes
        body: { title: Milk }
        expect: { status: 201 }
        extract: [{ name: id, path: $.id }]
      - method: GET
        endpoint: /notes/{{id}}
        expect: { status: 200, body: { title: Milk } }
    teardown:
      - { method: DELETE, endpoint: "/notes/{{id}}" }
  - name: a stranger is refused
    auth: { type: none }
    steps:
      - { method: GET, endpoint: /notes, expect: { status: 401 } }
`,
  },
};

/** The requests in their order. None is sent. */
export function trial({ name, setup, tests, teardown }: TestSuite): Trial {
  const each = tests.map((test) => ({
    label: test.name,
    children: [...test.steps.map(outlineOf), ...group("teardown", test.teardown)],
  }));
  const children = [...group("setup", setup), ...each, ...group("teardown", teardown)];
  return { title: "Requests", tree: { label: name, children }, diagnostics: [] };
}

function group(label: string, steps: Step[] = []): Outline[] {
  return steps.length > 0 ? [{ label, children: steps.map(outlineOf) }] : [];
}

function outlineOf({ method, endpoint, expect }: Step): Outline {
  const statuses = [expect?.status ?? []].flat().join(" or ");
  return { text: `${method} ${endpoint}${statuses && ` → ${statuses}`}` };
}
