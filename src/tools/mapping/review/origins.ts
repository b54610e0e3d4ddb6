import { pathText } from "../program/problems.ts";
import { type Expression, type Form, INPUT, type Json, partsOf } from "../program/program.ts";
import type { Segment } from "../static/json-path.ts";

/** A place in the input: names and indexes, with `true` for every item. */
export type InputPath = (string | number | true)[];

/** What is known of a value without running the mapping. */
interface Origin {
  /** The places in the input that it may be a copy of. */
  copies: InputPath[];
  /** Other places that decide it. */
  uses: InputPath[];
  /** The operations that it went through. */
  steps: string[];
  constants: Json[];
  members?: Map<string, Origin>;
  item?: Origin;
}

export interface Field {
  /** In the output, such as `$[*].guest`. */
  path: string;
  from: InputPath[];
  steps: string[];
  constants: Json[];
}

const NOTHING: Origin = { copies: [], uses: [], steps: [], constants: [] };
/** Variables let a small mapping describe an enormous output, so every list here is bounded. */
const MAX_LIST_LENGTH = 40;
const MAX_FIELDS = 1000;
const MAX_VISITS = 200_000;

export function inputPathText(path: InputPath): string {
  return `$${path.map((key) => (key === true ? "[*]" : pathText([key]).slice(1))).join("")}`;
}

function distinct<Item>(items: Item[]): Item[] {
  return items.length < 2
    ? items
    : [...new Map(items.map((item) => [JSON.stringify(item), item])).values()].slice(0, MAX_LIST_LENGTH);
}

/** Each field of the output, and where in the input it comes from. A list has a row if more than its items decides it. */
export function fieldsOf(program: Expression): Field[] {
  const variables = new Map<number, Origin>([[INPUT.slot, { ...NOTHING, copies: [[]] }]]);
  let visits = 0;

  function either(origins: Origin[]): Origin {
    const [only] = origins;
    if (origins.length <= 1 || ++visits > MAX_VISITS) return only ?? NOTHING;
    const names = new Set(origins.flatMap(({ members }) => [...(members?.keys() ?? [])]));
    const member = (name: string) => either(origins.flatMap(({ members }) => members?.get(name) ?? []));
    const items = origins.flatMap(({ item }) => item ?? []);
    return {
      copies: distinct(origins.flatMap(({ copies }) => copies)),
      uses: distinct(origins.flatMap(({ uses }) => uses)),
      steps: distinct(origins.flatMap(({ steps }) => steps)),
      constants: distinct(origins.flatMap(({ constants }) => constants)),
      ...(names.size > 0 && { members: new Map([...names].map((name) => [name, member(name)])) }),
      ...(items.length > 0 && { item: either(items) }),
    };
  }

  /** Everything that went into a value, with its structure forgotten. */
  function flat(origin: Origin): Origin {
    const parts =
      ++visits > MAX_VISITS
        ? []
        : [...(origin.members?.values() ?? []), ...(origin.item ? [origin.item] : [])];
    const own = { ...NOTHING, uses: distinct([...origin.copies, ...origin.uses]), steps: origin.steps };
    return either([...parts.map(flat), own]);
  }

  function below(origin: Origin, key: InputPath[number]): Origin {
    const { members, item, copies, uses, steps } = origin;
    const named = typeof key === "string" ? members?.get(key) : undefined;
    const any = key === true ? [...(members?.values() ?? [])] : [];
    const inner = named ? [named] : [...any, ...(item ? [item] : [])];
    // What decides which items a list has is told in the list's own row.
    const inherited = key === true && (item || copies.length > 0) ? NOTHING : { ...NOTHING, uses, steps };
    return either([
      ...inner,
      { ...inherited, copies: copies.map((path) => [...path, key].slice(0, MAX_LIST_LENGTH)) },
    ]);
  }

  const decided = (origin: Origin, by: Origin[]) => either([origin, ...by.map(flat)]);

  function loop({ loop: name, over, item, index, body }: Form<"loop">): Origin {
    const list = originOf(over);
    const one = below(list, true);
    variables.set(item.slot, one);
    if (index) variables.set(index.slot, { ...NOTHING, uses: list.copies });
    const { uses, steps } = list;
    if (name === "map") return { ...NOTHING, uses, steps, item: originOf(body) };
    const key = originOf(body);
    const items = { ...NOTHING, item: one };
    const group = { ...NOTHING, members: new Map(Object.entries({ key, items })) };
    return decided({ ...NOTHING, uses, steps, item: name === "groupBy" ? group : one }, [key]);
  }

  function applied({ name, args }: Form<"call">): Origin {
    const [first = NOTHING, ...rest] = args.map(originOf);
    const second = args[1]?.op === "literal" ? args[1].value : undefined;
    const kept = { ...NOTHING, uses: first.uses, steps: first.steps };
    if (name === "queryPath") {
      const keys = (second as unknown as Segment[]).flatMap(
        ({ select: [key, other], descend }): InputPath => {
          const isPlain = (typeof key === "string" || typeof key === "number") && other === undefined;
          return descend ? [true, isPlain ? key : true] : [isPlain ? key : true];
        },
      );
      return { ...NOTHING, item: keys.reduce(below, first) };
    }
    if (["get", "elementAt", "memberNamed"].includes(name)) {
      if (typeof second === "string" || typeof second === "number") return below(first, second);
      return decided(either([below(first, true), kept]), rest);
    }
    if (name === "reverse") return first;
    if (name === "flatten") return { ...kept, item: below(below(first, true), true) };
    if (name === "merge" || name === "compact") return name === "merge" ? below(first, true) : first;
    const isOfItems = ["sum", "average", "decimalSum", "min", "max", "join"].includes(name);
    return decided(NOTHING, isOfItems ? [below(first, true), kept, ...rest] : [first, ...rest]);
  }

  function meaningOf(node: Expression): Origin {
    switch (node.op) {
      case "literal":
        return { ...NOTHING, constants: [node.value] };
      case "var":
        return variables.get(node.variable.slot) ?? NOTHING;
      case "path":
        return node.keys.reduce(
          (from, key) => below(from, /^\d+$/.test(key) ? Number(key) : key),
          originOf(node.from),
        );
      case "array":
        return node.items.length > 0
          ? { ...NOTHING, item: either(node.items.map(originOf)) }
          : { ...NOTHING, constants: [[]] };
      case "object":
        return { ...NOTHING, members: new Map(node.members.map(([name, part]) => [name, originOf(part)])) };
      case "let":
        for (const [{ slot }, value] of node.bindings) variables.set(slot, originOf(value));
        return originOf(node.body);
      case "if":
      case "enum": {
        const [subject = NOTHING, ...branches] = partsOf(node).map(originOf);
        return decided(either(branches), [subject]);
      }
      case "coalesce":
        return either(node.items.map(originOf));
      case "loop":
        return loop(node);
      case "reduce":
        variables.set(node.item.slot, below(originOf(node.over), true));
        return decided(NOTHING, [node.start, node.body].map(originOf));
      case "call":
        return applied(node);
      default:
        return decided(NOTHING, partsOf(node).map(originOf));
    }
  }

  function originOf(node: Expression): Origin {
    const origin = meaningOf(node);
    const step = /\$\w+$/.exec(node.at ?? "")?.[0];
    const isPlumbing = !step || ["$ref", "$var", "$let", "$map", "$pluck", "$literal"].includes(step);
    return isPlumbing ? origin : { ...origin, steps: distinct([...origin.steps, step]) };
  }

  const fields: Field[] = [];
  const list = ({ copies, uses, steps, constants, members, item }: Origin, path: InputPath): void => {
    if (fields.length >= MAX_FIELDS) return;
    const from = distinct([...copies, ...uses]);
    const isLeaf = !item && !members?.size;
    if (isLeaf || from.length > 0) fields.push({ path: inputPathText(path), from, steps, constants });
    if (item) list(item, [...path, true]);
    for (const [name, member] of members ?? []) list(member, [...path, name]);
  };
  list(originOf(program), []);
  return fields;
}
