/** That of a sample. The server has a lower one for an input. */
const MAX_BYTES = 8 * 2 ** 20;

/** A dropped file's text: UTF-8, UTF-16 with its mark, or else Windows-1252. Throws what to tell the person. */
export async function readFile(file: File): Promise<string> {
  if (file.size > MAX_BYTES) throw new Error(`${file.name} is larger than the limit of 8 MiB.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read. If it is a folder, add the files in it.`);
  });
  const mark = new Uint8Array(bytes).subarray(0, 2).join();
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[mark] ?? "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  if (text.includes("\0"))
    throw new Error(`${file.name} is not text. Pictures are taken by \`specmill build\` only.`);
  return text;
}
