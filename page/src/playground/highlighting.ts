import { json } from "@codemirror/lang-json";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, color: "var(--quiet)", fontStyle: "italic" },
    { tag: [tags.string, tags.attributeValue], color: "var(--green)" },
    { tag: [tags.number, tags.bool, tags.null], color: "var(--amber)" },
    { tag: [tags.propertyName, tags.definition(tags.name)], color: "var(--accent-text)" },
    { tag: tags.punctuation, color: "var(--quiet)" },
  ]),
);

/** What grammars and specs have in common: comments, quoted text, numbers, and a name that is being defined. */
function anySpec(comment: RegExp): Extension {
  return StreamLanguage.define({
    token(stream) {
      const isFirst = stream.string.slice(0, stream.pos).trim() === "";
      if (stream.eatSpace()) return null;
      if (stream.match(comment)) return "comment";
      if (stream.match(/^(?:"(?:\\.|[^"])*"|'(?:\\.|[^'])*')/)) return "string";
      if (stream.match(/^(?:%[xdb][\da-f.-]+|\d+(?![\d-]))/i)) return "number";
      if (isFirst && stream.match(/^<?[\w-]+>?(?=\s*[:={])/)) return "variableName.definition";
      if (stream.match(/^[\w-]+/)) return null;
      stream.next();
      return "punctuation";
    },
  });
}

/** By a file's name. */
export function highlighting(name: string): Extension {
  if (/\.txt$/i.test(name)) return [];
  if (/\.json$/i.test(name)) return [json(), colours];
  if (/\.ya?ml$/i.test(name)) return [yaml(), colours];
  return [anySpec(/\.abnf$/i.test(name) ? /^;.*/ : /^(?:\/\/.*|\/\*.*?\*\/|\(\*.*?\*\))/), colours];
}
