/** A choice and its reason, as an agent or a tool states it. */
export interface Choice {
  summary: string;
  reason: string;
  /** What was turned down. */
  alternatives?: string[];
}

/** An entry of the log: who chose what, why, and instead of what. */
export interface Decision extends Choice {
  run: string;
  node: string;
  /** ISO 8601. */
  at: string;
  /** The model whose reply it rests on. */
  model?: string;
  /** The prompt that was used, as `name@version`. */
  prompt?: string;
  /** The ids of the memories that it was given. */
  memories?: string[];
}
