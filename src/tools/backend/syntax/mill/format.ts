import { type Diagnostic, isError } from "../../../../core/diagnostic.ts";
import { longNumberFault } from "../../../../core/exact-json.ts";
import type { Source } from "../../../../core/source.ts";
import { messageOf } from "../../../../core/specmill-error.ts";
import { describeIssues } from "../../../../core/zod-issues.ts";
import { backendSchema } from "../spec.ts";
import { printDocument } from "./print-mill.ts";
import { problems } from "./problems.ts";
import { type Document, readDocument } from "./read-document.ts";

export interface Formatted {
  /** Missing if the source has an error of form. Its meaning is not checked. */
  text?: string;
  spec?: Document;
  diagnostics: Diagnostic[];
}

/** One file of a spec, in text or in JSON, as tidy text. */
export function formatSpec(source: Source): Formatted {
  const { document, diagnostics } = source.text.trimStart().startsWith("{")
    ? readJson(source)
    : readDocument(source);
  return document && !diagnostics.some(isError)
    ? { text: printDocument(document), spec: document, diagnostics }
    : { diagnostics };
}

function readJson({ name: file, text }: Source): { document?: Document; diagnostics: Diagnostic[] } {
  try {
    const { data, error } = backendSchema.safeParse(JSON.parse(text));
    const long = longNumberFault({ name: file, text });
    if (long) return { diagnostics: [long] };
    return {
      document: data,
      diagnostics: (error ? describeIssues(error) : []).map((issue) => ({ ...problems.syntax(issue), file })),
    };
  } catch (error) {
    return { diagnostics: [{ ...problems.syntax(messageOf(error)), file }] };
  }
}
