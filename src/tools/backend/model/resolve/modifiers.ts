import { anchors } from "../../syntax/anchors.ts";
import { forbids, isOrdered, isTextual, typeInfo } from "../../syntax/field-types.ts";
import type { FieldSpec } from "../../syntax/spec.ts";
import type { Declared } from "./draft.ts";
import { checkSqlName } from "./entities.ts";
import type { Problems } from "./findings.ts";
import { problems } from "./problems.ts";

type Test = (field: FieldSpec, refers: boolean) => boolean;

const isSetByService = (type: string): boolean => type === "sequence" || type === "workflow";
const stored: Test = ({ computed, via, list }, refers) => computed === undefined && !via && !(refers && list);
const single: Test = (field, refers) => stored(field, refers) && !field.list;
const value: Test = (field, refers) => stored(field, refers) && !refers;
const reference: Test = (field, refers) => single(field, refers) && refers;
const comparable: Test = (field, refers) => single(field, refers) && !forbids(field.type, "index");
const bounded: Test = (field, refers) =>
  value(field, refers) && (isTextual(field.type) || isOrdered(field.type));
const ofType =
  (type: string): Test =>
  (field) =>
    field.type === type;

/** Where each modifier makes sense, and what to say where it does not. */
const FITS: [keyof FieldSpec, string, Test, string][] = [
  ["values", "values", ofType("enum"), "only an enum has them"],
  [
    "moves",
    '"move"',
    ({ type, computed }) => (type === "enum" || type === "workflow") && computed === undefined,
    "it is for an enum or a workflow",
  ],
  ["prefix", "a prefix", ofType("sequence"), "only a sequence has one"],
  ["transitions", "transitions", ofType("workflow"), "only a workflow has them"],
  ["precision", "a precision", ofType("decimal"), "only a decimal has one"],
  ["scale", "a scale", ({ precision }) => precision !== undefined, "it needs a precision too"],
  [
    "list",
    "[]",
    ({ type, computed }) => computed === undefined && !forbids(type, "list") && !isSetByService(type),
    "use json, or an entity of its own, for such a list",
  ],
  ["primary", '"primary"', comparable, "a key is one stored value"],
  ["unique", '"unique"', comparable, "it is for one stored value that is not json"],
  ["index", '"index"', comparable, "it is for one stored value that is not json"],
  ["min", '"min"', bounded, "it is for stored text, numbers, dates and times"],
  ["max", '"max"', bounded, "it is for stored text, numbers, dates and times"],
  [
    "pattern",
    "a pattern",
    (field, refers) => value(field, refers) && isTextual(field.type),
    "it is for stored text",
  ],
  [
    "owner",
    '"owner"',
    (field, refers) => reference(field, refers) && field.type === "User",
    "an owner's type is User",
  ],
  [
    "secret",
    '"secret"',
    (field, refers) => value(field, refers) && !isSetByService(field.type),
    "it is for a value that a request gives",
  ],
  [
    "generated",
    '"generated"',
    (field, refers) => single(field, refers) && typeInfo(field.type)?.generates !== undefined,
    "it is for a uuid, a string or an integer",
  ],
  ["default", "a default", value, "it is for a stored value"],
  ["example", "an example", value, "it is for a stored value"],
  ["onDelete", '"on delete"', reference, "it belongs on the field that refers to one row"],
  ["references", '"references"', reference, "it belongs on the field that refers to one row"],
  [
    "via",
    '"via"',
    ({ manyToMany }, refers) => refers && !manyToMany,
    'it is for a relation that is not "many to many"',
  ],
  [
    "manyToMany",
    '"many to many"',
    ({ list }, refers) => refers && list === true,
    "it is for a list of an entity",
  ],
  ["column", "a column", ({ computed, via }) => computed === undefined && !via, "it is not stored"],
  [
    "computed",
    '"computed"',
    ({ type }, refers) => !refers && !forbids(type, "computed") && !isSetByService(type),
    "only a plain value can be computed",
  ],
];

/** Reports each modifier that does not fit, and returns the field without them. */
export function fitting(field: Declared, refers: boolean, found: Problems): Declared {
  const kept = { ...field };
  for (const [key, what, fits, why] of FITS) {
    const given = field[key];
    const absent = given === undefined || (given === false && key !== "default" && key !== "example");
    if (absent || (Array.isArray(given) && given.length === 0 && key !== "default") || fits(field, refers))
      continue;
    found.add(anchors.part(field.at, key), problems.misfit(field.label, what, why));
    delete kept[key];
  }
  if (kept.column !== undefined) checkSqlName(kept.column, anchors.part(field.at, "column"), found);
  if (/[\p{Cc}\p{Cs}]|.{200}/u.test(kept.prefix ?? "")) {
    found.add(field.at, problems.badValue(field.label, "prefix", "is too long, or holds control characters"));
  }
  return kept;
}
