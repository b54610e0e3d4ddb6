import type { Choice } from "./decision.ts";

/** What model calls took. */
export interface Usage {
  calls: number;
  inputTokens: number;
  outputTokens: number;
  /** US dollars; null if the price of any call is unknown. */
  cost: number | null;
}

/** A model's answer, as the replies lock holds it. */
export interface Reply {
  /** The fingerprint of what was asked. */
  key: string;
  /** `name@version` */
  prompt: string;
  /** `provider:name`, or `host`. */
  model: string;
  /** As the model wrote it, valid or not. */
  text: string;
  /** Why the model stopped, if not because it had finished. */
  stop?: "length" | "refusal";
}

/** A choice that is made on the way to a reply. */
export interface CallChoice extends Choice {
  /** It picks the model that is asked next. */
  picksModel?: true;
}

/** One call to a model. */
export interface Call {
  node: string;
  reply: Reply;
  inputTokens: number;
  outputTokens: number;
  cost: number | null;
  milliseconds: number;
  /** What was logged on the way to it. A node that runs again and takes the stored reply logs it again. */
  choices?: CallChoice[];
}

export function totalUsage(calls: readonly Pick<Call, "inputTokens" | "outputTokens" | "cost">[]): Usage {
  return calls.reduce<Usage>(
    (total, call) => ({
      calls: total.calls + 1,
      inputTokens: total.inputTokens + call.inputTokens,
      outputTokens: total.outputTokens + call.outputTokens,
      cost: total.cost === null || call.cost === null ? null : total.cost + call.cost,
    }),
    { calls: 0, inputTokens: 0, outputTokens: 0, cost: 0 },
  );
}
