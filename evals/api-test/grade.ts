import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { executeTestSuite, TestSuiteSchema } from "specmill/api-test";
import { serverOf } from "./service.ts";
import { services } from "./services.ts";

/** A suite passes if it finds nothing in the sound service, and each of the planted faults. */
export default async function grade({ spec, vars }: { spec?: unknown; vars: Record<string, unknown> }) {
  const [suite, service] = [TestSuiteSchema.safeParse(spec).data, services[String(vars.service)]];
  if (!suite || !service) return { pass: false, reason: "No suite was built." };
  const firstFailure = async (fault?: string): Promise<string | undefined> => {
    const server = serverOf(service, fault).listen(0, "127.0.0.1");
    await once(server, "listening");
    try {
      const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
      const { setup, tests, teardown } = await executeTestSuite(suite, {
        baseUrl,
        env: {},
        sameOrigin: true,
        bail: true,
      });
      const step = [...setup, ...tests.flatMap(({ steps }) => steps), ...teardown].find(
        ({ faults }) => faults,
      );
      return step && `${step.name}: ${step.faults?.[0]}`;
    } finally {
      server.close();
    }
  };
  const [alarm, ...found] = await Promise.all([undefined, ...service.faults].map(firstFailure));
  if (alarm) return { pass: false, reason: `It fails on the sound service. ${alarm}` };
  const missed = service.faults.filter((_, index) => !found[index]);
  const reason = `It found ${found.length - missed.length} of ${found.length} faults.`;
  return {
    pass: missed.length === 0,
    reason: missed.length > 0 ? `${reason} It missed ${missed.join(", ")}.` : reason,
  };
}
