import { expect, test } from "vitest";
import { failuresOf, suiteOf } from "../../../../../test/support/api-suites.ts";
import { httpServer } from "../../../../../test/support/http-server.ts";
import { executeTestSuite } from "../../run/run-suite.ts";

const tests = (...exec) => [{ listen: "test", script: { exec } }];

test("carries over requests, credentials and the usual assertions, and lists the rest", async () => {
  const create = {
    name: "create",
    request: {
      method: "POST",
      url: "{{host}}/notes",
      body: { mode: "raw", raw: '{"n": {{n}}}', options: { raw: { language: "json" } } },
    },
    event: tests(
      'pm.test("made", function () { pm.response.to.have.status(200); });',
      "const data = pm.response.json();",
      'pm.expect(data.method).to.eql("PUT");',
      'pm.environment.set("verb", data.method);',
      "pm.sendRequest(other);",
      'pm.expect(data.url).to.be.a("function");',
      "/*\npm.response.to.have.status(404);\n*/",
      "if (data.late) {",
      "pm.response.to.have.status(500);",
    ),
  };
  const url = { raw: "{{host}}/notes/:key?by={{verb}}", variable: [{ key: "key", value: "7" }] };
  const { suite, findings } = await suiteOf(
    {
      info: { name: "Notes", _postman_id: "1" },
      auth: { type: "bearer", bearer: [{ key: "token", value: "{{token}}" }] },
      variable: [
        { key: "n", value: "3" },
        { key: "token", value: "saved-token" },
      ],
      item: [create, { name: "open", auth: { type: "noauth" }, item: [{ name: "read", request: { url } }] }],
    },
    "notes.json",
  );
  expect(findings.map(({ message }) => message).join()).toMatch(
    /sendRequest.*function.*data\.late.*status\(500\)/,
  );
  expect(JSON.stringify(suite)).not.toContain("saved-token");

  const server = await httpServer();
  const result = await executeTestSuite(suite, { baseUrl: server.url, env: { API_TOKEN: "given" } });
  expect(failuresOf(result)).toEqual(['Notes, create: $.method should be "PUT", but is "POST".']);
  expect(server.seen.map(({ url, body, headers }) => [url, body, headers.authorization])).toEqual([
    ["/notes", '{"n": 3}', "Bearer given"],
    ["/notes/7?by=POST", "", undefined],
  ]);
});
