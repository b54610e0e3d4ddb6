import { SpecmillError } from "../core/specmill-error.ts";
import { addressVariable, type ConnectionContext, connectNamed, connectPassed } from "./connect.ts";
import { type Effort, HOST, type Model, type Models } from "./model.ts";
import { type Chain, checkOptions, type ModelOptions, type Named, parseChoice } from "./options.ts";
import { problems } from "./problems.ts";
import { providers } from "./providers/providers.ts";

/** A mill's models. Mistakes in the options throw here; `nodes` are the names that `models` may use. */
export function createModels(options: ModelOptions, nodes?: string[], env = process.env): Models {
  checkOptions(options);
  const general = options.model === undefined ? undefined : parseChoice(options.model);
  const byNode = new Map<string, Chain>();
  for (const [node, choice] of Object.entries(options.models ?? {})) {
    if (nodes && !nodes.includes(node)) throw new SpecmillError("input", problems.unknownNode(node, nodes));
    if (choice !== undefined) byNode.set(node, parseChoice(choice));
  }
  const context: ConnectionContext = { env, prices: options.prices ?? {}, refused: new Map() };

  /** A run names a model but cannot say where it is served, so it takes the settings of one with that name. */
  function withSettings(chain: Chain, node: string): Chain {
    if (chain === HOST) return chain;
    const configured = [byNode.get(node), general, ...byNode.values()].flatMap((other) =>
      Array.isArray(other) ? other.filter((entry) => "provider" in entry) : [],
    );
    const same = (a: Named, b: Named): boolean => a.provider === b.provider && a.name === b.name;
    return chain.map(
      (entry) => configured.find((known) => "provider" in entry && same(entry, known)) ?? entry,
    );
  }

  return {
    async choose(node, run = {}, signal) {
      const [chain, reason] =
        run.model !== undefined
          ? [withSettings(parseChoice(run.model), node), "The run names it."]
          : byNode.has(node)
            ? [byNode.get(node), `It is configured for the ${node}.`]
            : [general, "It is the configured model."];
      if (chain === HOST) return HOST;
      if (chain === undefined) return discover(run.effort ?? options.effort, context, signal);
      return Promise.all(
        chain.map((given) => {
          const entry = { ...given, effort: run.effort ?? given.effort ?? options.effort };
          return "chat" in entry
            ? connectPassed(entry, reason, context)
            : connectNamed(entry, reason, context, signal);
        }),
      );
    },
  };
}

/** One model, and no fallbacks: text is not handed from one company to the next unasked. */
async function discover(
  effort: Effort | undefined,
  context: ConnectionContext,
  signal?: AbortSignal,
): Promise<Model[]> {
  for (const provider of providers) {
    const connect = (found: string): Promise<Model> =>
      connectNamed(
        { provider, name: undefined, effort },
        `No model was named, and ${found}.`,
        context,
        signal,
      );
    if (provider.hosted) {
      const { env } = context;
      const variable =
        addressVariable(provider, env) ?? (env[provider.keyVariable]?.trim() && provider.keyVariable);
      if (variable) return [await connect(`${variable} is set`)];
    } else {
      const model = await connect(`${provider.name} is running`);
      // Without a name of its own, it found nothing to serve.
      if (model.name !== provider.name) return [model];
    }
  }
  return [];
}
