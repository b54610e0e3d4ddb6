import type { Diagnostic } from "../core/diagnostic.ts";
import type { Price } from "./prices.ts";
import { problems } from "./problems.ts";
import type { Attempt, Feature, Prepared, Provider, Tuning } from "./providers/provider.ts";
import type { Secrets } from "./secrets.ts";
import type { Fault, FaultKind } from "./wire/fault.ts";
import type { Server } from "./wire/server.ts";

const MAX_CHARACTERS = 400;

/** One model, with all that is needed to call it. */
export interface Endpoint {
  /** `provider:name` */
  name: string;
  /** Neither is known of a LangChain model of another make. */
  provider?: Provider;
  server?: Server;
  secrets: Secrets;
  tuning: Tuning & { timeout: number };
  price: Price | undefined;
  /** The features that a compatible server has refused. A provider's own refuses one only for good reason. */
  remembered?: Set<Feature>;
  prepare(attempt: Attempt): Promise<Prepared>;
}

/** A fault in words for a person, with no key in them. */
export function explain(
  { name, provider, server, secrets }: Pick<Endpoint, "name" | "provider" | "server" | "secrets">,
  { kind, message, wait }: Fault,
): Diagnostic {
  const later = wait
    ? `It asks for a wait of ${Math.ceil(wait / 1000)} s. Resume after that`
    : "Resume later";
  const another = "resume with another --model.";
  const hints: Record<FaultKind, string> = {
    unreachable: provider?.hints.unreachable ?? "Check the network, then resume.",
    stalled: "Resume to try again. If it is only slow, raise its timeout or SPECMILL_MODEL_TIMEOUT.",
    serverError: `${later}, or with another --model.`,
    rateLimited: `${later}, or with another --model.`,
    outOfQuota: `Add credit to the account and resume, or ${another}`,
    unauthorised: `Check ${provider ? `${provider.keyVariable} or the model's apiKey` : "its key"}, then resume.`,
    notFound: provider?.hints.notFound(name.slice(provider.name.length + 1)) ?? "Check the model's name.",
    tooLong: "Shorten the input, or resume with a --model that has a larger context.",
    rejected: `Check the model's settings, or ${another}`,
    failed: `Resume to try again, or ${another}`,
  };
  const said = secrets.hideInError(message).replace(/\s+/g, " ").trim() || "no cause was given";
  const cause = said.length > MAX_CHARACTERS ? `${said.slice(0, MAX_CHARACTERS)}…` : said;
  return problems[kind](server ? `${name} at ${server.origin}` : name, cause, hints[kind]);
}
