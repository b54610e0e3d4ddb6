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
    hint: (copy: string) => `To get it back, copy ${copy} to its place, or run "specmill drift --align".`,
  },
  noLongerGenerated: {
    severity: "info",
    message: () => "This file is no longer generated. It stays, because you edited it.",
  },
  protectedFile: {
    severity: "warning",
    message: (_copy: string) => "This file is protected, so it does not get the new text.",
    hint: (copy: string) => `Delivery saves that as ${copy}.`,
  },
  notDelivered: {
    severity: "error",
    message: () => "This is not a folder that Specmill delivered.",
    hint: "Such a folder has a .specmill/ in it.",
  },
  notGenerated: {
    severity: "error",
    message: (path: string, _hint?: string) => `No generated file is at ${path}.`,
    hint: (_path: string, hint?: string) => hint ?? "Files of your own are never touched.",
  },
  cannotUndo: {
    severity: "error",
    message: (path: string) =>
      `${path} has been edited where the delivery changed it, so nothing was taken back.`,
    hint: "Take that edit back first, or protect the file.",
  },
  changedMeanwhile: {
    severity: "error",
    message: (out: string) => `${out} changed while it was being worked on, so nothing was written.`,
    hint: "Try again.",
  },
  reencoded: {
    severity: "warning",
    message: (encoding: string) =>
      `The new text cannot be written in ${encoding}, so this file becomes UTF-8.`,
  },
});
