/** US dollars for a million tokens. */
export interface Price {
  input: number;
  output: number;
  /** Input that the provider had cached. By default it costs what other input does. */
  cachedInput?: number;
}

interface ListPrice extends Price {
  /** With more input tokens than `above`, the whole call costs so many times more. */
  long?: { above: number; input: number; output: number };
}

export interface Tokens {
  /** The cached ones included. */
  input: number;
  cachedInput: number;
  output: number;
}

export const FREE: Price = { input: 0, output: 0 };

const long = { above: 272_000, input: 2, output: 1.5 };

/** At the providers' own addresses. docs/models.md says where and when these were read. */
const LIST_PRICES: Record<string, ListPrice> = {
  "openai:gpt-6.2-astra": { input: 8, output: 40, cachedInput: 0.4, long },
  "openai:gpt-6.2-sol": { input: 2, output: 10, cachedInput: 0.1, long },
  "openai:gpt-6.1-sol": { input: 2, output: 10, cachedInput: 0.1, long },
  "openai:gpt-6.1-terra": { input: 1, output: 5, cachedInput: 0.05, long },
  "openai:gpt-6-luna": { input: 0.1, output: 0.5, cachedInput: 0.01, long },
  "openai:gpt-5.6-sol": { input: 4, output: 20, cachedInput: 0.4, long },
  "openai:gpt-5.6-terra": { input: 2, output: 12, cachedInput: 0.2, long },
  "openai:gpt-5.6-luna": { input: 0.2, output: 1.2, cachedInput: 0.02, long },
  "openai:gpt-5.5": { input: 5, output: 30, cachedInput: 0.5, long },
  "openai:gpt-5.4": { input: 2.5, output: 15, cachedInput: 0.25, long },
  "openai:gpt-5.4-mini": { input: 0.75, output: 4.5, cachedInput: 0.075 },
  "openai:gpt-5.2": { input: 1.75, output: 14, cachedInput: 0.175 },
  "openai:gpt-4.1": { input: 2, output: 8, cachedInput: 0.5 },
  "openai:gpt-4.1-mini": { input: 0.4, output: 1.6, cachedInput: 0.1 },
  "openai:gpt-4o": { input: 2.5, output: 10, cachedInput: 1.25 },
  "openai:gpt-4o-mini": { input: 0.15, output: 0.6, cachedInput: 0.075 },
  "anthropic:claude-fable-5-2": { input: 8, output: 40, cachedInput: 0.2 },
  "anthropic:claude-opus-5-5": { input: 4, output: 20, cachedInput: 0.2 },
  "anthropic:claude-opus-5": { input: 5, output: 25, cachedInput: 0.5 },
  "anthropic:claude-sonnet-5-5": { input: 2, output: 10, cachedInput: 0.1 },
  "anthropic:claude-sonnet-5": { input: 2, output: 10, cachedInput: 0.2 },
  "anthropic:claude-sonnet-4-6": { input: 3, output: 15, cachedInput: 0.3 },
  "anthropic:claude-haiku-5-5": {
    input: 0.1,
    output: 0.5,
    cachedInput: 0.01,
    long: { above: 100_000, input: 5, output: 5 },
  },
  "anthropic:claude-haiku-4-5": { input: 1, output: 5, cachedInput: 0.1 },
};

/** By exact name only: a dated snapshot need not cost what its alias does. */
export function listPrice(model: string): Price | undefined {
  return LIST_PRICES[model];
}

/** In US dollars. */
export function costOf(tokens: Tokens, { input, output, cachedInput = input, long }: ListPrice): number {
  const times = long && tokens.input > long.above ? long : { input: 1, output: 1 };
  const read = (tokens.input - tokens.cachedInput) * input + tokens.cachedInput * cachedInput;
  return (read * times.input + tokens.output * output * times.output) / 1e6;
}
