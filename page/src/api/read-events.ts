export interface Sent {
  id?: string;
  data: string;
}

/** Server-sent events, as many at a time as have arrived. `EventSource` cannot send a token. */
export async function* readEvents(body: ReadableStream<Uint8Array>): AsyncGenerator<Sent[]> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const blocks = (rest + decoder.decode(piece.value, { stream: true })).split(/\r?\n\r?\n/);
    rest = blocks.pop() ?? "";
    const events = blocks.map(eventOf).filter(({ data }) => data !== "");
    if (events.length > 0) yield events;
  }
}

function eventOf(block: string): Sent {
  const lines = block.split(/\r?\n/);
  const field = (name: string): string[] =>
    lines.flatMap((line) => (line.startsWith(name) ? line.slice(name.length).replace(/^ /, "") : []));
  return { id: field("id:").at(-1), data: field("data:").join("\n") };
}
