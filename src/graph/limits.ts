import { z } from "zod";
import { HOST, type Model, type Models } from "../models/model.ts";
import type { AcquireSlot, Limit } from "../store/rate-limiter.ts";
import { parseOptions } from "./option-schemas.ts";

const limit = z.strictObject({
  concurrent: z.int().min(1).max(1000).optional(),
  perMinute: z.number().min(0.1).optional(),
});

export function parseLimits(limits: unknown = {}): Map<string, Limit> {
  const parsed = parseOptions(z.object({ limits: z.record(z.string(), limit) }), { limits });
  return new Map(Object.entries(parsed.limits));
}

/**
 * Models whose every request, retries included, first waits for the rate limiter. A model's own limit
 * beats its provider's.
 */
export function limited(models: Models, limits: Map<string, Limit>, acquireSlot: AcquireSlot): Models {
  function bound(model: Model): Model {
    const name = limits.has(model.name) ? model.name : model.name.replace(/:.*/s, "");
    const own = limits.get(name);
    if (!own) return model;
    return {
      ...model,
      complete: (request) =>
        model.complete({ ...request, acquireSlot: () => acquireSlot(name, own, request.signal) }),
    };
  }
  return {
    async choose(...given) {
      const chosen = await models.choose(...given);
      return chosen === HOST ? HOST : chosen.map(bound);
    },
  };
}
