import type { Report } from "../../../core/blueprint.ts";
import type { Source } from "../../../core/source.ts";
import { slugOf, typeNameOf } from "../../../tools/code/names.ts";
import { readDdd } from "../../../tools/ddd/read-ddd.ts";
import { SEMANTICS_FILE } from "../../../tools/language/index.ts";
import { problems } from "../problems.ts";
import type { LanguageSpec } from "../schema.ts";
import { programsOf, soundRow } from "./examples.ts";
import template from "./semantics.ts.txt?raw";
import { type Entity, type Vocabulary, vocabularyOf } from "./vocabulary.ts";

const EVENT_RUN = "  Event: (node, $) => $.print(JSON.stringify({ event: node.what, subject: node.id })),\n";
const EVENT_CHECK = `  Event(node, $) {
    if (!$.has(node.id)) $.report(\`There is no record named "\${node.id}".\`);
  },\n`;

/** A domain → a declarative language for its records and events, whose checks are the domain's constraints. */
export async function readDomain(source: Source, report: Report): Promise<LanguageSpec | undefined> {
  const read = await readDdd(source, report);
  if (!read) return undefined;
  const vocabulary = vocabularyOf(read, report);
  const examples = vocabulary.entities.flatMap((entity, index) => {
    const row = soundRow(entity);
    if (!row) report({ ...problems.noExample(entity.name), ...read.placeOf(["entities", index]) });
    return row ? { entity, row } : [];
  });
  const name = `${typeNameOf(read.domain.domain_name)}Records`;
  const hasEvents = vocabulary.events.length > 0;
  const parts = new Map([
    ["ENTITIES", vocabulary.entities.map(entryOf).join("")],
    ["EVENT_RUN", hasEvents ? EVENT_RUN : ""],
    ["EVENT_CHECK", hasEvents ? EVENT_CHECK : ""],
  ]);
  const programs = programsOf(vocabulary, examples);
  return {
    name: slugOf(read.domain.domain_name),
    description: descriptionOf(vocabulary),
    grammar: [{ file: `${name}.g4`, text: grammarOf(name, vocabulary) }],
    start: "document",
    accept: [],
    reject: [{ name: "unclosed-record.txt", text: `${vocabulary.entities[0]?.name} a {\n` }],
    semantics: [
      { file: SEMANTICS_FILE, text: template.replace(/^([A-Z_]+)\n/gm, (_, part) => parts.get(part) ?? "") },
    ],
    programs,
  };
}

function entryOf({ name, attributes, unique, conditions }: Entity): string {
  const quote = (value: unknown): string => JSON.stringify(value).replaceAll('","', '", "');
  const list = (items: string[]): string =>
    items.length > 0 ? `[\n${items.map((item) => `        ${item},\n`).join("")}      ]` : "[]";
  return `  [
    ${quote(name)},
    {
      attributes: new Map(${list([...attributes].map(quote))}),
      unique: ${quote(unique)},
      constraints: ${list(conditions.map(({ text, code }) => `[${JSON.stringify(text)}, (row) => ${code}]`))},
    },
  ],\n`;
}

function grammarOf(name: string, { entities, events }: Vocabulary): string {
  const anyOf = (words: string[]): string => [...new Set(words)].map((word) => `'${word}'`).join(" | ");
  const attributes = entities.flatMap((entity) => [...entity.attributes.keys()]);
  const names = attributes.filter((word) => word !== "true" && word !== "false");
  return String.raw`grammar ${name};

document : entries+=entry* EOF ;

entry
    : kind=entity id=word '{' (fields+=field ','?)* '}'  # Record${events.length > 0 ? "\n    | what=happening id=word                             # Event" : ""}
    ;

field : key=attribute ':' value=literal ;

literal
    : text=STRING              # Text
    | text=NUMERAL             # Number
    | text=MOMENT              # Time
    | truth=('true' | 'false') # Boolean
    | target=word              # Reference
    ;

entity : ${anyOf(entities.map((entity) => entity.name))} ;
attribute : ${anyOf(attributes) || "NAME"} ;${events.length > 0 ? `\nhappening : ${anyOf(events)} ;` : ""}
word : ${["NAME", anyOf(names)].filter(Boolean).join(" | ")} ;

MOMENT : PAIR PAIR '-' PAIR '-' PAIR ('T' PAIR ':' PAIR (':' PAIR)? ('Z' | [+-] PAIR ':' PAIR)?)? ;
NUMERAL : '-'? [0-9]+ ('.' [0-9]+)? ([eE] [+-]? [0-9]+)? ;
STRING : '"' (~["\\\u0000-\u001F] | '\\' ["\\nrt])* '"' ;
NAME : [a-zA-Z_\u00AA-\uD7FF] [a-zA-Z0-9_\u00AA-\uD7FF]* ;
COMMENT : '#' ~[\r\n]* -> skip ;
SPACE : [ \t\r\n]+ -> skip ;
fragment PAIR : [0-9] [0-9] ;
`;
}

function descriptionOf({ entities, events }: Vocabulary): string {
  const each = entities.map(({ name, attributes, unique, conditions }) => {
    const rules = [...conditions.map(({ text }) => text), ...unique.map((one) => `${one} is unique`)];
    const has =
      [...attributes].map(([attribute, type]) => `${attribute} (${type})`).join(", ") || "no attributes";
    return `${name} has ${has}${rules.length > 0 ? `, where ${rules.join(" and ")}` : ""}.`;
  });
  return [
    "A record is an entity, a name of its own, and `attribute: value` pairs in braces. A reference is another record's name, and may be left out; every other attribute is needed.",
    ...each,
    ...(events.length > 0 ? [`An event is one of ${events.join(", ")}, and then a record's name.`] : []),
    "Text is in double quotes, a time is like 2030-01-31T09:30:00Z, and `#` starts a comment. Running a document checks it, and prints each entry as a line of JSON.",
  ].join(" ");
}
