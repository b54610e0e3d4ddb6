import { asList, isRecord } from "../../../document/members.ts";
import type { Api } from "../../../openapi/api.ts";
import { membersOf, numberIn, type Shape } from "../../../openapi/shape.ts";
import { MAX_TEXT_LENGTH, rangeOf, UNIQUE_LENGTH } from "./values.ts";

/** One change to a valid value. Without a value, the member is left out. */
export interface Variation {
  says: string;
  valid: boolean;
  value?: unknown;
}

const WRONG_TYPE: Record<string, unknown> = {
  string: { not: "text" },
  integer: "not-a-number",
  number: "not-a-number",
  boolean: "not-a-boolean",
  array: { not: "a list" },
  object: "not-an-object",
};

function textOfLength(length: number): string {
  return length < UNIQUE_LENGTH ? "x".repeat(length) : `${"x".repeat(length - UNIQUE_LENGTH)}{{$unique}}`;
}

/** The values just outside what a schema allows, and those just inside. */
export function variationsOf(shape: Shape, name: string): Variation[] {
  if (shape.oneOfSeveral || shape.type === undefined) return [];
  const found: Variation[] = [];
  const add = (valid: boolean, says: string, value: unknown) =>
    found.push({ valid, says: `${name} ${says}`, value });
  if (Object.hasOwn(WRONG_TYPE, shape.type)) add(false, "of another type", WRONG_TYPE[shape.type]);
  const choices = asList(shape.enum);
  if (choices.length > 0) {
    if (shape.type === "string") add(false, "that is none of its choices", "none-of-these");
  } else if (shape.type === "integer" || shape.type === "number") {
    const { low, high, step } = rangeOf(shape);
    for (const [bound, word, beyond] of [
      [low, "minimum", shape.exclusiveMinimum ?? (low ?? 0) - step],
      [high, "maximum", shape.exclusiveMaximum ?? (high ?? 0) + step],
    ] as const) {
      if (bound === undefined) continue;
      add(false, `${word === "minimum" ? "below" : "above"} its ${word}`, beyond);
      add(true, `at its ${word}`, bound);
    }
  } else if (shape.type === "string") {
    const [min = 0, max = Number.POSITIVE_INFINITY] = [
      numberIn(shape, "minLength"),
      numberIn(shape, "maxLength"),
    ];
    const free = !shape.pattern && !shape.format && !/password|mail|ur[il]$/i.test(name);
    if (min > 0 && min <= MAX_TEXT_LENGTH) add(false, "that is too short", textOfLength(min - 1));
    if (max <= MAX_TEXT_LENGTH && max >= 0) add(false, "that is too long", textOfLength(max + 1));
    if (max <= MAX_TEXT_LENGTH && max >= UNIQUE_LENGTH && free)
      add(true, "at its longest", textOfLength(max));
    if (/^(email|uuid|date|date-time)$/.test(String(shape.format)))
      add(false, `that is no ${shape.format}`, "not valid");
    const misfit = ["?! ?!", "a", "0"].find((text) => refuses(shape.pattern, text));
    if (misfit) add(false, "that breaks its pattern", misfit);
  } else if (shape.type === "array" && numberIn(shape, "minItems")) add(false, "that is empty", []);
  return found;
}

function refuses(pattern: unknown, text: string): boolean {
  try {
    return typeof pattern === "string" && !new RegExp(pattern).test(text);
  } catch {
    return false;
  }
}

/** Variations of a whole body, each in one member. `body` gives a new valid one for each. */
export function bodyVariations(shape: Shape, api: Api, body: () => unknown, above = ""): Variation[] {
  const sample = body();
  if (shape.oneOfSeveral || !isRecord(sample)) return [];
  return membersOf(shape, api).flatMap(([name, member]) => {
    if (member.readOnly === true) return [];
    const missing = shape.required.includes(name) && member.default === undefined;
    const inner = (): unknown => Reflect.get(Object(body()), name);
    const changes: Variation[] = [
      ...(missing ? [{ says: `no ${above}${name}`, valid: false }] : []),
      ...variationsOf(member, above + name).filter(
        ({ valid }) => !valid || (name in sample && !/^\{\{/.test(String(sample[name]))),
      ),
      ...(above === "" && member.type === "object" ? bodyVariations(member, api, inner, `${name}.`) : []),
    ];
    return changes.map((change) => ({ ...change, value: { ...Object(body()), [name]: change.value } }));
  });
}
