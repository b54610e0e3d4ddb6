import { expect, it } from "vitest";
import { httpServer } from "../../../../test/support/http-server.ts";
import { executeTestSuite } from "../run/run-suite.ts";

/** The evidence of two failures: one whose response has these members, and a later one about a count of 2. */
async function evidence(members: object, suite = {}, extract = []) {
  const { url } = await httpServer((seen) =>
    seen.url === "/page" ? members : { count: 2, echo: Object.values(members).join(" ") },
  );
  const tests = [
    { name: "a", steps: [{ method: "GET", endpoint: "/page", expect: { body: { absent: 1 } }, extract }] },
    { name: "b", steps: [{ method: "GET", endpoint: "/count", expect: { body: { count: 3 } } }] },
  ];
  const result = await executeTestSuite({ name: "s", ...suite, tests }, { baseUrl: url });
  return result.tests.map(({ steps }) => steps[0]);
}

it.each(["token", "nextPageToken", "apiKey", "sessionId"])(
  "masks a %s of 2 only under its name",
  async (name) => {
    const [page, count] = await evidence({ [name]: "2" }, {}, [{ name, path: `$.${name}` }]);
    expect(page.response.body).toBe(`{"${name}":"***"}`);
    expect(count.faults).toEqual(["$.count should be 3, but is 2."]);
  },
);

it("masks everywhere what could be a secret, however short", async () => {
  const steps = await evidence({ token: "k9x", password: "123", secret: "s3cr3t-value", apiKey: "4821" });
  expect(steps[1].response.body).toBe('{"count":2,"echo":"*** *** *** ***"}');
});

it("masks everywhere what is declared secret", async () => {
  const [, count] = await evidence({}, { variables: [{ name: "pin", value: "2", secret: true }] });
  expect(count.faults).toEqual(["$.count should be 3, but is ***."]);
});
