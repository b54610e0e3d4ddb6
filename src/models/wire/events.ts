import { Fault, faultOfResponse } from "./fault.ts";

export type Json = Record<string, unknown>;

/** An object's members; none for any other value. */
export function members(value: unknown): Json {
  return typeof value === "object" && value !== null ? (value as Json) : {};
}

const MAX_CHARACTERS = 16 * 2 ** 20;

/**
 * The JSON objects in a response, whatever its Content-Type claims: server-sent events, one a line, or one in
 * all. The clients each read only one of these, and print what they cannot read.
 */
export async function* readEvents(body: AsyncIterable<Uint8Array>): AsyncGenerator<Json> {
  let unread = "";
  for await (const line of readLines(body)) {
    if (/^(:|(event|id|retry):)/.test(line)) continue;
    const data = line.replace(/^data: ?/, "");
    if (data.trim() === "[DONE]") break;
    unread = bounded(`${unread}${data}\n`.trimStart());
    // In a value that spans lines, only a brace at the margin can be the last.
    const event = unread.length <= data.length + 1 || /^\S/.test(data) ? parse(unread) : undefined;
    if (!event) continue;
    unread = "";
    yield event;
  }
  if (unread === "") return;
  const last = parse(unread);
  if (last) yield last;
  else if (unread.startsWith("{")) throw new Fault("unreachable", "the response broke off");
  else throw new Fault("failed", "the response is not JSON, so this may not be the address of the API");
}

function parse(text: string): Json | undefined {
  if (!text.startsWith("{") || !text.trimEnd().endsWith("}")) return undefined;
  let event: Json;
  try {
    event = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!event.error) return event;
  const { code } = members(event.error);
  throw faultOfResponse(typeof code === "number" && code >= 400 ? code : undefined, text);
}

async function* readLines(body: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let open = "";
  for await (const bytes of body) {
    const [first = "", ...rest] = decoder.decode(bytes, { stream: true }).split("\n");
    const lines = [bounded(open + first), ...rest];
    open = lines.pop() ?? "";
    yield* lines;
  }
  yield open;
}

function bounded(text: string): string {
  if (text.length > MAX_CHARACTERS) throw new Fault("failed", "the response is larger than 16 MiB");
  return text;
}
