import { createMill, defineNode } from "specmill";
import { z } from "zod";
import { script } from "./script.js";

const HOUSE_RULES = "Every language of ours allows # comments.";

const reviewer = defineNode({
  name: "reviewer",
  after: "check",
  state: { reviews: z.number().default(0) },
  async run({ spec, reviews }, context) {
    const { breaches } = await context.model.ask({
      instructions: "List each way in which the spec breaks the house rules. List nothing else.",
      data: { "House rules": HOUSE_RULES, "The spec": spec },
      schema: z.object({ breaches: z.array(z.string()) }),
    });
    context.decide({ summary: `Review ${reviews + 1}: ${breaches.length} to mend`, reason: HOUSE_RULES });
    return { reviews: reviews + 1, sendBack: breaches };
  },
});

const mill = await createMill({ model: process.env.SPECMILL_MODEL || script, nodes: [reviewer] });
const result = await mill.start({ input: { text: "a list of whole numbers, like 1 2 3" }, yes: true });
const reviews = (await mill.log(result.run)).filter(({ summary }) => summary.startsWith("Review"));
console.log(reviews.map(({ summary }) => summary).join("; ")); // Review 1: 1 to mend; Review 2: 0 to mend
console.log(result.status); // delivered
await mill.close();
