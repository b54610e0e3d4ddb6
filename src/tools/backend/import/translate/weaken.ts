import { isError } from "../../../../core/diagnostic.ts";
import { locate, type Problem } from "../../model/resolve/findings.ts";
import { resolve } from "../../model/resolve/resolve.ts";
import type { BackendSpec, EntitySpec, FieldSpec } from "../../syntax/spec.ts";
import { isOneOf } from "../../syntax/vocabulary.ts";
import type { Translation } from "./translation.ts";

const ANCHOR = /^([^.#]*)(?:\.([^#]+))?(?:#([a-zA-Z]+)(\d*))?/;
const LISTS = { rule: "rules", unique: "uniques", index: "indexes" } as const;
const MODIFIERS = [
  "precision",
  "scale",
  "unique",
  "index",
  "min",
  "max",
  "pattern",
  "secret",
  "generated",
  "default",
  "onDelete",
  "column",
] as const;

/** Takes out of a spec whatever `check` refuses, a least part at a time, and says so at the source's line. */
export function weaken(spec: BackendSpec, translation: Translation): void {
  for (;;) {
    const errors = resolve(spec).problems.filter(isError);
    // All are found before any is made, because an anchor counts places in a list.
    const cuts = new Map(errors.map((error) => [error.at, cutFor(error, spec, translation)]));
    const made = [...cuts.values()].filter((cut) => cut !== undefined);
    for (const cut of made) cut();
    if (made.length > 0) continue;
    for (const error of errors) {
      const entity = spec.entities.find(({ name }) => name === ANCHOR.exec(error.at)?.[1]);
      translation.notes.tell(locate(error), translation.origins.get(entity ?? spec)?.at ?? (() => ({})));
    }
    return;
  }
}

function cutFor(
  { at, message }: Problem,
  spec: BackendSpec,
  { notes, origins }: Translation,
): (() => void) | undefined {
  const [, entityName, fieldName, part = "", index] = ANCHOR.exec(at) ?? [];
  const entity = spec.entities.find(({ name }) => name === entityName);
  const field = entity?.fields.find(({ name }) => name === fieldName);
  const list = !fieldName && isOneOf(["rule", "unique", "index"], part) ? LISTS[part] : undefined;
  const item = field ?? (list && entity?.[list]?.[Number(index)]);
  const origin = item && origins.get(item);
  if (!entity || !item || !origin) return undefined;
  const why = message
    .replace(/^In the rule ".*?": |^In an "unless" of \S+ /, "")
    .replace(/\.$/, "")
    .replace(/^(The|This) /, (word) => word.toLowerCase());

  if (field && !origin.instead && isOneOf(MODIFIERS, part) && field[part] !== undefined) {
    return () => {
      notes.leftOut(`${modifierText(field, part)} of ${origin.what}`, origin.at, why);
      delete field[part];
    };
  }
  return () => {
    notes.leftOut(origin.what, origin.at, why);
    if (origin.instead) origins.set(origin.instead, { ...origin, instead: undefined });
    replace(entity, list ?? "fields", item, origin.instead);
  };
}

function modifierText(field: FieldSpec, part: (typeof MODIFIERS)[number]): string {
  if (part === "unique" || part === "generated" || part === "secret") return `"${part}"`;
  return field[part] === true && part !== "default"
    ? `The ${part}`
    : `The ${part.replace("onDelete", "on delete")} ${JSON.stringify(field[part])}`;
}

function replace(
  entity: EntitySpec,
  list: "fields" | "rules" | "uniques" | "indexes",
  item: object,
  instead?: object,
): void {
  const items: object[] = entity[list] ?? [];
  if (items.includes(item)) items.splice(items.indexOf(item), 1, ...(instead ? [instead] : []));
  if (items.length === 0 && list !== "fields") delete entity[list];
}
