import { decode } from "../../core/decode.ts";

/** What to write to a file so that it is read back as `text`: a leading BOM, for one, needs another before it. */
export function fileTextOf(text: string): string {
  const readsBack = (content: string): boolean => decode(Buffer.from(content)).text === text;
  return !readsBack(text) && readsBack(`\uFEFF${text}`) ? `\uFEFF${text}` : text;
}
