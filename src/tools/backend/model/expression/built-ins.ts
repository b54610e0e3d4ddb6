import { Mistake } from "../../syntax/expression.ts";
import { isTemporal } from "../../syntax/vocabulary.ts";
import type { Json } from "../domain.ts";
import { patternFault } from "../values.ts";
import { oneOf } from "./operators.ts";
import { alike, derived, inWords, isNumber, type Kind, orNull, type Term } from "./term.ts";

const ACCEPTS = {
  text: ({ kind }: Term) => kind === "text",
  int: ({ kind }: Term) => kind === "int",
  number: isNumber,
  moment: ({ kind }: Term) => kind === "date" || kind === "datetime",
  "date or time": ({ kind }: Term) => isTemporal(kind),
  "text or list": ({ kind }: Term) => kind === "text" || kind === "list",
  ordered: (term: Term) => isNumber(term) || isTemporal(term.kind),
  value: () => true,
};
type Parameter = keyof typeof ACCEPTS;

interface BuiltIn {
  takes: Parameter[];
  /** How many of the last parameters may be left out. */
  optional?: number;
  apply(terms: [Term, ...Term[]], offset: number): Term;
}

function simple(takes: Parameter[], gives: Kind | "same", make: (...values: Json[]) => Json): BuiltIn {
  return {
    takes,
    apply: (terms, offset) =>
      derived(
        gives === "same" ? terms[0].kind : gives,
        make(...terms.map(({ value }) => value)),
        terms,
        offset,
      ),
  };
}

function span(unit: string): BuiltIn {
  const moment = ({ kind, value }: Term): Json =>
    kind === "time" ? { $concat: ["2000-01-01T", value] } : value;
  return {
    takes: ["date or time", "date or time"],
    apply([first, second = first], offset) {
      const [from, to] = alike(first, second, offset);
      return derived("int", { $dateDiff: { from: moment(from), to: moment(to), unit } }, [from, to], offset);
    },
  };
}

function shift(unit: string, gives: Kind | "same"): BuiltIn {
  return simple(["moment", "int"], gives, (value, amount) => ({ $dateAdd: { value, amount, unit } }));
}

function extreme(plain: string, exact: string): BuiltIn {
  return {
    takes: ["ordered", "ordered"],
    apply([first, second = first], offset) {
      const [a, b] = alike(first, second, offset);
      return derived(
        a.kind,
        a.kind === "decimal" ? { [exact]: [a.value, b.value] } : { [plain]: { over: [a.value, b.value] } },
        [a, b],
        offset,
      );
    },
  };
}

function rounding(mode: string): BuiltIn {
  return {
    takes: ["number", "int"],
    optional: 1,
    apply([number, places], offset) {
      if (places && !(places.literal && Number(places.value) >= 0 && Number(places.value) <= 100)) {
        throw new Mistake("The places must be a number from 0 to 100.", places);
      }
      const rounded = { $decimalRound: { value: number.value, places: places?.value ?? 0, mode } };
      return derived(places ? "decimal" : "int", places ? rounded : { $number: rounded }, [number], offset);
    },
  };
}

export const builtIns: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({
    length: simple(["text or list"], "int", (text) => ({ $length: text })),
    lower: simple(["text"], "text", (text) => ({ $lower: text })),
    upper: simple(["text"], "text", (text) => ({ $upper: text })),
    trim: simple(["text"], "text", (text) => ({ $trim: text })),
    startsWith: simple(["text", "text"], "boolean", (...both) => ({ $startsWith: both })),
    endsWith: simple(["text", "text"], "boolean", (...both) => ({ $endsWith: both })),
    contains: {
      takes: ["text or list", "value"],
      apply([whole, part = whole], offset) {
        const item = whole.kind === "list" ? whole.each?.item : whole;
        if (!item) throw new Mistake("These are rows. Use any(list, condition).", whole);
        const [, { value }] = alike(item, part, offset);
        const items = whole.each && {
          $map: { over: whole.value, as: whole.each.variable, to: orNull(item) },
        };
        return derived(
          "boolean",
          items ? { $in: [value, items] } : { $contains: [whole.value, value] },
          [whole, part],
          offset,
        );
      },
    },
    matches: {
      takes: ["text", "text"],
      apply([text, pattern = text], offset) {
        const fault = pattern.literal ? patternFault(String(pattern.value)) : "it must be written out";
        if (fault) throw new Mistake(`The pattern cannot be used: ${fault}.`, pattern);
        return derived(
          "boolean",
          { $matches: { value: text.value, pattern: pattern.value } },
          [text],
          offset,
        );
      },
    },
    text: simple(["ordered"], "text", (value) => ({ $string: value })),
    abs: {
      takes: ["number"],
      apply: ([term], offset) =>
        derived(
          term.kind,
          { [term.kind === "decimal" ? "$decimalAbs" : "$abs"]: term.value },
          [term],
          offset,
        ),
    },
    round: rounding("half-up"),
    floor: rounding("floor"),
    ceil: rounding("ceiling"),
    min: extreme("$min", "$decimalMin"),
    max: extreme("$max", "$decimalMax"),
    coalesce: {
      takes: ["value", "value"],
      apply(terms, offset) {
        const chosen = oneOf(terms, offset, (values) => ({ $coalesce: values }));
        return terms.some(({ kind, absent }) => kind !== "null" && absent.length === 0)
          ? { ...chosen, absent: [] }
          : chosen;
      },
    },
    date: simple(["moment"], "date", (value) => ({ $slice: { value, end: 10 } })),
    years: span("years"),
    days: span("days"),
    hours: span("hours"),
    minutes: span("minutes"),
    addMonths: shift("months", "same"),
    addDays: shift("days", "same"),
    addHours: shift("hours", "datetime"),
    addMinutes: shift("minutes", "datetime"),
  } satisfies Record<string, BuiltIn>),
);

export function applyBuiltIn(
  name: string,
  { takes, optional = 0, apply }: BuiltIn,
  terms: Term[],
  offset: number,
): Term {
  const [first, ...others] = terms;
  if (!first || terms.length > takes.length || terms.length < takes.length - optional) {
    throw new Mistake(`The form is ${name}(${takes.join(", ")}).`, { offset });
  }
  terms.forEach((term, index) => {
    const wanted = takes[index] ?? "value";
    if (!ACCEPTS[wanted](term))
      throw new Mistake(`${name}(${takes.join(", ")}) cannot take ${inWords(term)} here.`, term);
  });
  return apply([first, ...others], offset);
}
