const MAX_CANDIDATES = 50;

const REASONING_START = /^\s*[<[](think|thinking|thought|reasoning)[>\]]/i;
const REASONING_END = String.raw`[<[]/(?:think|thinking|thought|reasoning)[>\]]`;
/** A brace in prose has no key after it. A badly quoted key counts, so that the model is told of it. */
const OBJECT_START = String.raw`\{\s*(?:\}|(?:"(?:[^"\\\n]|\\.){0,200}"|'[^'\n]{0,200}'|\w{1,200})\s*:)`;
const ARRAY_START = String.raw`\[\s*(?:[-\d"[\]{]|true|false|null)`;

/**
 * The stretches of a reply that may be its JSON, the likeliest first: a model that corrects itself means its
 * last. Drafts in its reasoning, and the inner parts of a value that was cut off, are never among them.
 */
export function findJson(reply: string, { anyValue = false } = {}): string[] {
  let answer = withoutOpeningReasoning(reply);
  const scalar = /^(?:```\w*\n)?\s*("(?:[^"\\\n]|\\.){0,100000}"|-?\d[\d.eE+-]*|true|false|null)\s*(?:```)?$/;
  const bare = (): string[] => (anyValue ? (scalar.exec(answer.trim())?.slice(1) ?? []) : []);
  if (bare().length > 0) return bare();

  const text = answer;
  const starts = [REASONING_END, OBJECT_START, ...(anyValue ? [ARRAY_START] : [])];
  const next = new RegExp(`(${starts.join(")|(")})`, "gi");
  let spans: string[] = [];
  for (let found = next.exec(text); found; found = next.exec(text)) {
    // Some servers put the opening tag into the prompt, so that only the closing one is in the reply.
    if (found[1]) [spans, answer] = [[], text.slice(next.lastIndex)];
    else {
      next.lastIndex = endOfValue(text, found.index) ?? nextFence(text, found.index);
      spans.push(text.slice(found.index, next.lastIndex));
    }
  }
  const filled = spans.filter((span) => !/^.\s*.$/s.test(span));
  return [...bare(), ...(filled.length > 0 ? filled : spans).slice(-MAX_CANDIDATES).reverse()];
}

function withoutOpeningReasoning(reply: string): string {
  if (!REASONING_START.test(reply)) return reply;
  const end = new RegExp(REASONING_END, "i").exec(reply);
  return end ? reply.slice(end.index + end[0].length) : "";
}

function endOfValue(text: string, start: number): number | undefined {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === "\n" && text.startsWith("```", at + 1)) return undefined;
    if (inString && character === "\\") at++;
    else if (character === '"') inString = !inString;
    else if (!inString && "{[".includes(character)) depth++;
    else if (!inString && "}]".includes(character) && --depth === 0) return at + 1;
  }
  return undefined;
}

/** No JSON value holds a line that starts with a fence, so one that was left open ends there. */
function nextFence(text: string, start: number): number {
  const at = text.indexOf("\n```", start);
  return at === -1 ? text.length : at;
}
