import { HOST, type Model } from "../../models/model.ts";
import { createModels } from "../../models/models.ts";
import { problems } from "../../models/problems.ts";
import { failed, type Observation, type Section } from "./section.ts";

export const models: Section = {
  name: "models",
  async examine(options) {
    const configured = createModels(options);
    // No node has an empty name, so that gives the model of the nodes that have none of their own.
    const nodes = ["", ...Object.keys(options.models ?? {})];
    const found = await Promise.all(
      nodes.map(async (node) => {
        const observations = await observe(await configured.choose(node));
        return observations.map((one) => (node ? { ...one, summary: `${node}: ${one.summary}` } : one));
      }),
    );
    return found.flat();
  },
};

async function observe(chain: Model[] | typeof HOST): Promise<Observation[]> {
  if (chain === HOST) return [{ status: "ok", summary: "host. Runs wait for your replies." }];
  if (chain.length === 0) {
    const summary = "None was found, so nothing can be built from a description.";
    return [{ status: "missing", summary, hint: problems.none("").hint }];
  }
  return Promise.all(
    chain.map(async ({ name, reason, check }, index): Promise<Observation> => {
      const problem = await check();
      if (problem) return failed({ ...problem, message: `${problem.message} ${reason}` });
      return { status: "ok", summary: `${name}${index > 0 ? ", as a fallback" : ""}. ${reason}` };
    }),
  );
}
