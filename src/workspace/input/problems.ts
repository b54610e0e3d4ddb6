import { defineDiagnostics } from "../../core/diagnostic.ts";

export const problems = defineDiagnostics("input", {
  missing: {
    severity: "error",
    message: (_suggestion?: string) => "There is no such file or folder.",
    hint: (suggestion?: string) => suggestion,
  },
  unreadable: { severity: "error", message: (cause: string) => `It cannot be read: ${cause}.` },
  outside: {
    severity: "error",
    message: (folders: string[]) =>
      `This is outside the folders that may be used: ${folders.join(", ") || "none"}.`,
  },
  empty: { severity: "error", message: () => "It is empty." },
  notPicture: {
    severity: "error",
    message: () => "It is named like a picture, but is no PNG, JPEG, GIF or WebP.",
  },
  binary: {
    severity: "error",
    message: () => "This is a binary file, not text.",
    hint: "Save it as plain text, in UTF-8.",
  },
  tooLarge: {
    severity: "error",
    message: (limit: number) => `It is larger than the limit of ${limit / 2 ** 20} MiB.`,
  },
  tooMany: { severity: "error", message: (limit: number) => `It holds more than ${limit} files.` },
  nothingToRead: {
    severity: "error",
    message: () => "This folder holds no text file.",
    hint: "Only the files directly in a folder are read.",
  },
  noPairs: {
    severity: "error",
    message: () => "This is not a folder of examples, such as a.in.json with a.out.json.",
    hint: "One pair is given as in.json=out.json.",
  },
  noSamples: { severity: "warning", message: () => "This folder holds no samples." },
  legacyEncoding: {
    severity: "info",
    message: () => "It is not UTF-8, so it was read as Windows-1252.",
    hint: "If letters look wrong, save it as UTF-8.",
  },
});
