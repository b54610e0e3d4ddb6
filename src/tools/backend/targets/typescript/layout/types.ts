import { type Doc, group, ifBreak, indent, join, line, softline } from "../document.ts";
import type { Type } from "../tree.ts";
import { type Layout, quoted } from "./style.ts";

export function annotationDoc(type: Type | undefined, layout: Layout): Doc {
  return type ? [": ", layout.type(type)] : "";
}

export function typeDoc(type: Type, layout: Layout): Doc {
  switch (type.type) {
    case "named":
      return [quoted(type.name), typeArgumentsDoc(type.typeArguments, layout)];
    case "indexed": {
      const { object, index } = type;
      const isQuery = object.type === "named" && object.name.startsWith("typeof ");
      const inner =
        object.type === "union" && !isNullable(object)
          ? group(["(", indent([softline, unionDoc(object.members, layout)]), softline, ")"])
          : object.type === "union" || isQuery
            ? ["(", layout.type(object), ")"]
            : layout.type(object);
      return [inner, "[", index ? layout.type(index) : "", "]"];
    }
    case "union":
      return isNullable(type)
        ? join(" | ", type.members.map(layout.type))
        : group(indent([softline, unionDoc(type.members, layout)]));
    case "members": {
      const members = type.members.flatMap(({ item }) =>
        item.type === "field" ? [[item.head, annotationDoc(item.annotation, layout)]] : [],
      );
      return group(["{", indent([line, join([";", line], members)]), ifBreak(";"), line, "}"]);
    }
  }
}

/** What follows the `=` of an alias. A union is tried on the next line before it gets a line for each member. */
export function aliasedUnionDoc(members: Type[], layout: Layout): Doc {
  return group(indent([line, group(unionDoc(members, layout))]));
}

function unionDoc(members: Type[], layout: Layout): Doc {
  return [ifBreak("| "), join([line, "| "], members.map(layout.type))];
}

/** `Reference | null` and `{ … } | null` are never broken at the bar. */
function isNullable({ members }: Type & { type: "union" }): boolean {
  const [first, second, third] = members;
  const isReference = first?.type === "named" && /^\p{Lu}|^\p{Lo}/u.test(first.name);
  return (
    !third && second?.type === "named" && second.name === "null" && (isReference || first?.type === "members")
  );
}

export function typeArgumentsDoc(types: Type[], layout: Layout): Doc {
  const [only, second] = types;
  if (!only) return "";
  if (!second && isPlain(only)) return ["<", layout.type(only), ">"];
  const docs = types.map((type) =>
    type.type === "union" && !isNullable(type) ? group(unionDoc(type.members, layout)) : layout.type(type),
  );
  return group(["<", indent([softline, join([",", line], docs)]), softline, ">"]);
}

function isPlain(type: Type): boolean {
  return type.type === "named" && type.typeArguments.length === 0 && !type.name.startsWith("typeof ");
}
