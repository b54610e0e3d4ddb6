import { defineDiagnostics } from "../core/diagnostic.ts";

export const problems = defineDiagnostics("workspace", {
  unsafePath: {
    severity: "error",
    message: (path: string, fault: string) => `The file ${JSON.stringify(path)} cannot be written: ${fault}.`,
  },
  notAFolder: {
    severity: "error",
    message: (out: string) => `The output folder ${out} is not a folder, or lies inside a file.`,
    hint: "Choose another with --out.",
  },
  inaccessible: {
    severity: "error",
    message: (out: string, cause: string) => `The output folder ${out} cannot be used: ${cause}.`,
    hint: "Check its permissions and the free space on its disk.",
  },
  busy: {
    severity: "error",
    message: (lock: string) => `Another delivery holds the output folder, through ${lock}.`,
    hint: "Try again when it has ended. If none is running, delete that file.",
  },
  damagedRecord: {
    severity: "error",
    message: (file: string, fault: string) => `The record of the last delivery is damaged: ${file} ${fault}.`,
    hint: "Restore .specmill/ from version control. Or delete it: no file that differs is then replaced.",
  },
  newerRecord: {
    severity: "error",
    message: (file: string, found: number, known: number) =>
      `${file} was written by a newer Specmill: its format is ${found}, and this one reads up to ${known}.`,
    hint: "Upgrade Specmill.",
  },
  tooMuchToStage: {
    severity: "error",
    message: (out: string, limit: string, last: string) =>
      `Your own files in ${out} are too much to copy for verification: the limit of ${limit} was passed at ${last}.`,
    hint: "Move what the project does not need out of its folder.",
  },
  conflict: {
    severity: "warning",
    message: (lines: number[], _copy: string) =>
      `Your edit and the new text clash at line${lines.length > 1 ? "s" : ""} ${lines.join(", ")}. Yours stays.`,
    hint: (_lines: number[], copy: string) =>
      `Delivery saves both versions, with conflict markers, as ${copy}.`,
  },
  notOurs: {
    severity: "warning",
    message: (_copy: string) => "Specmill did not write this file, so it stays as it is.",
    hint: (copy: string) =>
      `Delivery saves the generated text as ${copy}. Delete your file to get it instead.`,
  },
  staysDeleted: {
    severity: "info",
    message: (_copy: string) => "You deleted this file, so it is not written again.",
    hint: (copy: string) => `To get it back, copy ${copy} to its place.`,
  },
  noLongerGenerated: {
    severity: "info",
    message: () => "This file is no longer generated. It stays, because you edited it.",
  },
  reencoded: {
    severity: "warning",
    message: (encoding: string) =>
      `The new text cannot be written in ${encoding}, so this file becomes UTF-8.`,
  },
});
