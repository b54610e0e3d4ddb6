import { amendmentSchema, type BackendSpec } from "../syntax/spec.ts";

interface Part {
  name: string;
  was?: string | undefined;
}

/** A spec with the parts that an amendment names replaced, added or removed. The others stay, and in their places. */
export function amend(spec: BackendSpec, given: unknown): BackendSpec {
  const {
    entities,
    groups,
    functions,
    remove = [],
    signUp = spec.signUp,
    ...settings
  } = amendmentSchema.parse(given);
  const merged = <Item extends Part>(present: Item[] = [], changed: Item[] = []): Item[] => {
    const successorOf = ({ name }: Item): Item | undefined =>
      changed.find((item) => item.name === name) ??
      changed.find((item) => item.was === name && !present.some((other) => other.name === item.name));
    const kept = present.flatMap((item) => successorOf(item) ?? (remove.includes(item.name) ? [] : item));
    return [...new Set([...kept, ...changed])];
  };
  const { signUp: _, ...rest } = spec;
  return {
    ...rest,
    ...settings,
    ...(signUp !== undefined && signUp !== "nobody" && { signUp }),
    entities: merged(spec.entities, entities),
    ...((spec.groups ?? groups) && { groups: merged(spec.groups, groups) }),
    ...((spec.functions ?? functions) && { functions: merged(spec.functions, functions) }),
  };
}
