import type { Bindings } from "../../interpreter/semantics/static/values.ts";
import { check, format } from "./language.ts";
import { keywords } from "./syntax.js";

interface Message {
  id?: number | string;
  method?: string;
  params?: { textDocument?: { uri: string; text?: string }; contentChanges?: { text: string }[] };
}

// The protocol's numbers.
const [WHOLE_TEXT, ERROR, KEYWORD, NOT_JSON, NO_SUCH_METHOD] = [1, 1, 14, -32700, -32601];
const CAPABILITIES = {
  textDocumentSync: WHOLE_TEXT,
  completionProvider: {},
  documentFormattingProvider: true,
};

/** A language server with diagnostics, keyword completion and formatting. It runs no program. */
export async function serve(bindings: Bindings): Promise<number> {
  const documents = new Map<string, string>();
  for await (const { id, method, params } of messages(process.stdin)) {
    if (method === "exit") break;
    const uri = params?.textDocument?.uri ?? "";
    const text = params?.contentChanges?.at(-1)?.text ?? params?.textDocument?.text;
    if (text !== undefined) documents.set(uri, text);
    if (method === "textDocument/didClose") documents.delete(uri);
    if (text !== undefined || method === "textDocument/didClose") {
      const diagnostics = text === undefined ? [] : diagnosticsOf(text, bindings);
      send({ method: "textDocument/publishDiagnostics", params: { uri, diagnostics } });
    }
    if (id !== undefined && method !== undefined) send({ id, ...answer(method, documents.get(uri) ?? "") });
  }
  return 0;
}

function answer(method: string, text: string): object {
  if (method === "initialize") return { result: { capabilities: CAPABILITIES } };
  if (method === "shutdown") return { result: null };
  if (method === "textDocument/completion")
    return { result: keywords.map((label) => ({ label, kind: KEYWORD })) };
  if (method !== "textDocument/formatting")
    return { error: { code: NO_SUCH_METHOD, message: `No ${method}.` } };
  const formatted = format(text);
  const range = { start: { line: 0, character: 0 }, end: { line: text.split("\n").length, character: 0 } };
  return { result: formatted.ok ? [{ range, newText: formatted.text }] : [] };
}

function diagnosticsOf(text: string, bindings: Bindings): object[] {
  const lines = text.split("\n");
  return check(text, { bindings }).map(({ line, column, message, stage }) => {
    const written = lines[line - 1] ?? "";
    // The protocol counts from 0, in UTF-16 units.
    const from = [...written].slice(0, column - 1).join("").length;
    const to = from + (/^(?:[\p{L}\p{N}_]+|.)/u.exec(written.slice(from))?.[0].length ?? 0);
    const range = { start: { line: line - 1, character: from }, end: { line: line - 1, character: to } };
    return { range, severity: ERROR, code: stage, message };
  });
}

async function* messages(input: AsyncIterable<Buffer>): AsyncGenerator<Message> {
  let pending = Buffer.alloc(0);
  for await (const chunk of input) {
    pending = Buffer.concat([pending, chunk]);
    for (let end = pending.indexOf("\r\n\r\n"); end >= 0; end = pending.indexOf("\r\n\r\n")) {
      const length = Number(/content-length: *(\d+)/i.exec(pending.toString("ascii", 0, end))?.[1] ?? 0);
      if (pending.length < end + 4 + length) break;
      const body = pending.toString("utf8", end + 4, end + 4 + length);
      pending = pending.subarray(end + 4 + length);
      try {
        yield JSON.parse(body) ?? {};
      } catch {
        send({ id: null, error: { code: NOT_JSON, message: "The message is not JSON." } });
      }
    }
  }
}

function send(message: object): void {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}
