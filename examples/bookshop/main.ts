import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { createMill } from "specmill";
import { executeTestSuite, TestSuiteSchema } from "specmill/api-test";
import { bookshop, FAULTS } from "./service.js";

const mill = await createMill();
const { spec } = await mill.start({
  input: { path: "examples/bookshop/openapi.yaml" },
  kind: "api-test",
  yes: true,
});
await mill.close();
const suite = TestSuiteSchema.parse(spec);

for (const fault of [undefined, ...FAULTS]) {
  const server = bookshop(fault).listen(0, "127.0.0.1");
  await once(server, "listening");
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { tests } = await executeTestSuite(suite, { baseUrl, variables: { token: "staff-token" } });
  server.close();
  const step = tests.flatMap(({ steps }) => steps).find(({ status }) => status === "failed");
  console.log(
    (fault ?? "sound").padEnd(17),
    step ? `${step.name}: ${step.faults?.[0]}` : "every test passed",
  );
}
