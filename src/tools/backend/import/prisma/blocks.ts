import { misspelling } from "../../../../core/closest.ts";
import { bracedTokens } from "../braced-text.ts";
import type { File } from "../file.ts";
import { problems } from "../problems.ts";
import type { At, Named } from "../tables.ts";
import { Cursor, commaParts, type Token } from "../tokens.ts";

export interface Attribute {
  /** Such as `id` or `db.VarChar`. */
  name: string;
  /** By name. The first that has none is under "". */
  values: Map<string, Token[]>;
  tokens: Token[];
  at: At;
}

export interface Member extends Named {
  type: string;
  /** What follows the type in brackets. */
  detail?: string;
  list: boolean;
  optional: boolean;
  attributes: Attribute[];
}

export interface Block extends Named {
  kind: string;
  members: Member[];
  attributes: Attribute[];
  file: File;
}

const ARGUMENTS = ["fields", "references", "onDelete", "onUpdate", "name", "map", "where", "value"];

export function blocksOf(text: string, file: File): Block[] {
  const cursor = new Cursor(bracedTokens(text, file) ?? []);
  const blocks: Block[] = [];
  while (!cursor.done) {
    const [kind, name, body] = [cursor.next(), cursor.name(), cursor.group("{")];
    if (!kind || !name || !body || !/^(model|enum|view|type|generator|datasource)$/.test(kind.text)) {
      file.notes.syntax('A block such as "model Name {" is expected here', file.at(kind));
      break;
    }
    const block = {
      kind: kind.text,
      name: name.text,
      description: kind.doc,
      at: file.at(name),
      file,
      members: [],
      attributes: [],
    };
    if (!/^(generator|datasource)$/.test(kind.text)) readBody(new Cursor(body), block);
    blocks.push(block);
  }
  return blocks;
}

function readBody(cursor: Cursor, { kind, members, attributes, file }: Block): void {
  while (!cursor.done) {
    const isAlone = cursor.peek()?.startsLine;
    if (cursor.take("@@")) attributes.push(readAttribute(cursor, file));
    else if (cursor.take("@")) {
      const one = readAttribute(cursor, file);
      const member = members.at(-1);
      // With one "@" too few, the block's key or index would become that of the field above it.
      const isOfBlock =
        /^(id|unique|index)$/.test(one.name) && (one.values.has("") || one.values.has("fields"));
      if (!member || isOfBlock || (one.name === "map" && isAlone))
        file.notes.syntax(`An attribute of the whole ${kind} is written @@${one.name}`, one.at);
      else member.attributes.push(one);
    } else {
      const name = cursor.next();
      const type = kind === "enum" || cursor.peek()?.startsLine ? undefined : cursor.name();
      if (name?.kind !== "word" || (kind !== "enum" && !type))
        return void file.notes.syntax('A field such as "title String" is expected here', file.at(name));
      members.push({
        name: name.text,
        description: name.doc,
        at: file.at(name),
        type: type?.text ?? "",
        detail: cursor.group()?.[0]?.text,
        list: cursor.group("[") !== undefined,
        optional: cursor.take("?") !== undefined,
        attributes: [],
      });
    }
  }
}

function readAttribute(cursor: Cursor, file: File): Attribute {
  const at = file.at(cursor.peek(-1));
  let name = cursor.name()?.text ?? "";
  while (cursor.take(".")) name += `.${cursor.name()?.text}`;
  const tokens = cursor.group() ?? [];
  const values = commaParts(tokens).map((part): [string, Token[]] =>
    part[1]?.key === ":" ? [part[0]?.text ?? "", part.slice(2)] : ["", part],
  );
  for (const [, value] of values) checkValue(value, name, file);
  for (const [key, [first]] of values) {
    const meant = misspelling(key, ARGUMENTS);
    if (meant) file.notes.tell(problems.misspelt(key, meant), file.at(first));
  }
  return { name, values: new Map(values.reverse()), tokens, at };
}

/** A value is one term, such as `[a, b]` or `now()`. A second one lacks its comma, and would be lost. */
function checkValue(tokens: Token[], name: string, file: File): void {
  const isTerm = (item: Token | undefined) => item !== undefined && item.kind !== "sign";
  const stray = tokens.find((item, index) => isTerm(item) && item.key !== "(" && isTerm(tokens[index - 1]));
  if (stray) file.notes.tell(problems.unexpected(`"${file.quote([stray])}"`, `in @${name}`), file.at(stray));
  else for (const { items } of tokens) for (const part of commaParts(items)) checkValue(part, name, file);
}

export function attribute(holder: { attributes: Attribute[] }, name: string): Attribute | undefined {
  return holder.attributes.find((one) => one.name === name);
}

/** The argument of this name, or else the one that has none. */
export function textOf(given: Attribute | undefined, name: string): string | undefined {
  return (given?.values.get(name) ?? given?.values.get(""))?.[0]?.text;
}

/** `[a, b(sort: Desc)]` */
export function namesIn(value: Token[] | undefined): string[] {
  return commaParts(value?.[0]?.key === "[" ? value[0].items : (value ?? [])).map(
    ([name]) => name?.text ?? "",
  );
}
