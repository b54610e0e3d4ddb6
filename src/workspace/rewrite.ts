import { chmod, readFile, realpath, stat } from "node:fs/promises";
import { replaceFile } from "../core/replace-file.ts";
import { inFolder } from "./disk.ts";
import { BOM, canBeWritten, fromBytes, toBytes } from "./file-text.ts";

/** Gives one of the user's files new text, in the encoding, the line ends and the mode that it has. */
export function rewrite(path: string, content: string): Promise<void> {
  return inFolder(path, async () => {
    const file = await realpath(path);
    const [{ text: old, encoding }, { mode }] = [fromBytes(await readFile(file)), await stat(file)];
    const text =
      (old.startsWith(BOM) ? BOM : "") + (old.includes("\r\n") ? content.replaceAll("\n", "\r\n") : content);
    await replaceFile(
      file,
      toBytes({ text, encoding: canBeWritten({ text, encoding }) ? encoding : "utf-8" }),
    );
    await chmod(file, mode);
  });
}
