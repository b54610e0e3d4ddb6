import { describe, expect, it } from "vitest";
import { failuresOf, suiteOf } from "../../../../test/support/api-suites.ts";
import { scratch } from "../../../../test/support/folders.ts";
import { httpServer } from "../../../../test/support/http-server.ts";
import { suiteYaml } from "../../../blueprints/api-test/suite-yaml.ts";
import { readSuiteFile } from "../check/suite-file.ts";
import { executeDocument } from "./run-suite.ts";

const ANSWER =
  '{"id":9007199254740993,"sum":1234567890.123456789,"price":2.5,"all":[{"id":9007199254740992,"n":1},{"id":9007199254740993,"n":2}]}';

async function run(text: string, { name = "suite.yaml", ...options } = {}) {
  const { url, seen } = await httpServer((_, response) => void response.end(ANSWER));
  const result = await executeDocument(await readSuiteFile({ name, text }), { baseUrl: url, ...options });
  return { seen, faults: failuresOf(result).join("\n") };
}

const suite = (...steps: string[]) =>
  `name: s\ntests:\n  - name: t\n    steps:\n${steps.map((step) => `      - ${step}\n`).join("")}`;

describe("a comparison sees every digit", () => {
  it.each([
    ["body: { id: # }", "9007199254740993", "9007199254740992"],
    ["body: { sum: # }", "1234567890.1234567890", "1234567890.1234567"],
    ["body: { price: # }", "2.50", "2.5000000000000000001"],
    ["paths: [{ path: $.id, oneOf: [1, #] }]", "9007199254740993", "9007199254740992"],
    ["paths: [{ path: $.id, greaterThan: # }]", "9007199254740992", "9007199254740993"],
    ['paths: [{ path: $.id, lessThan: "#" }]', "9007199254740994", "9007199254740993"],
    ['paths: [{ path: "$.all[?@.id == #].n", equals: [2] }]', "9007199254740993", "9007199254740992"],
    ["schema: { properties: { id: { const: # } } }", "9007199254740993", "9007199254740992"],
    ["schema: { properties: { id: { type: integer, maximum: # } } }", "9007199254740993", "9007199254740992"],
  ])("in %s", async (form, right, wrong) => {
    const expecting = (digits: string) =>
      run(suite(`{ method: GET, endpoint: /, expect: { ${form.replace("#", digits)} } }`));
    expect((await expecting(right)).faults).toBe("");
    expect((await expecting(wrong)).faults).not.toBe("");
  });

  it("and its message has them too", async () => {
    const { faults } = await run(
      suite(
        "{ method: GET, endpoint: /, expect: { schema: { properties: { id: { maximum: 9007199254740992 } } } } }",
      ),
    );
    expect(faults).toContain("9007199254740993 is greater than 9007199254740992");
  });
});

describe("a request has its numbers as they are written", () => {
  const STEP =
    "{ method: POST, endpoint: /, timeout: 1e4, query: [{ name: a, value: 1234567890123456789 }, { name: b, value: 00501 }, { name: c, value: +4930 }], headers: [{ name: x-v, value: 1.10 }], body: [1234567890123456789, 0.10, 00501] }";
  const SENT = {
    url: "/?a=1234567890123456789&b=00501&c=%2B4930",
    headers: { "x-v": "1.10" },
    body: '[1234567890123456789,0.10,"00501"]',
  };

  it("from YAML, and from the suite that is delivered for it", async () => {
    expect((await run(suite(STEP))).seen).toMatchObject([SENT]);
    const stored = JSON.parse(JSON.stringify((await suiteOf(suite(STEP))).suite));
    expect(suiteYaml(stored)).toContain("value: 1234567890123456789\n");
    expect((await run(suiteYaml(stored))).seen).toMatchObject([SENT]);
  });

  it("from JSON", async () => {
    const text =
      '{"name":"s","tests":[{"name":"t","steps":[{"method":"PUT","endpoint":"/","body":{"a":1e400,"b":"1.10"}}]}]}';
    expect((await run(text, { name: "suite.json" })).seen[0].body).toBe('{"a":1e400,"b":"1.10"}');
  });

  it("from a response", async () => {
    const { seen } = await run(
      suite(
        "{ method: GET, endpoint: /, extract: [{ name: sum, path: $.sum }] }",
        '{ method: PUT, endpoint: "/{{sum}}", body: ["{{sum}}"] }',
      ),
    );
    expect(seen[1]).toMatchObject({ url: "/1234567890.123456789", body: "[1234567890.123456789]" });
  });

  it.each(["rows.csv", "rows.json", "[{ id: 9007199254740993 }]"])("from the table %s", async (cases) => {
    const folder = scratch({
      "rows.csv": "id\n9007199254740993\n",
      "rows.json": '[{"id":9007199254740993}]',
    });
    const step = '{ method: PUT, endpoint: /, body: ["{{id}}"], expect: { body: { id: "{{id}}" } } }';
    const { seen, faults } = await run(`${suite(step)}    cases: ${cases}`, { folder });
    expect([seen[0].body, faults]).toEqual(["[9007199254740993]", ""]);
  });

  it("from an OpenAPI description's example, and from a Postman collection", async () => {
    const api = await suiteOf(`openapi: 3.0.3
info: { title: A, version: "1" }
paths:
  /things:
    get:
      parameters: [{ name: after, in: query, required: true, schema: { type: integer, example: 9007199254740993 } }]
      responses: { "200": { description: ok, content: { application/json: { schema: { type: integer, maximum: 9223372036854775807 } } } } }`);
    expect(suiteYaml(api.suite)).toMatch(/maximum: 9223372036854775807\n/);
    expect(suiteYaml(api.suite)).toContain("9007199254740993");
    const body = { mode: "raw", raw: '{"id":9007199254740993}', options: { raw: { language: "json" } } };
    const collection = {
      info: { _postman_id: "1" },
      item: [{ request: { method: "PUT", url: "http://a/b", body } }],
    };
    expect(suiteYaml((await suiteOf(collection, "c.json")).suite)).toContain("id: 9007199254740993\n");
  });
});
