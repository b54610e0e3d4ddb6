import { DeltaSnapshot, isDeltaSnapshot } from "@langchain/langgraph-checkpoint";

/** What JSON would lose and LangGraph's own serialiser keeps, each with the JSON that stands for it. */
interface Contents {
  undefined: null;
  map: [unknown, unknown][];
  set: unknown[];
  regexp: [source: string, flags: string];
  error: string;
  bytes: string;
  delta: unknown;
  /** A message, a document or the like, as the text that LangChain loads. */
  langchain: string;
}

type Type = keyof Contents;
type Described = { [T in Type]: [T, Contents[T]] }[Type];

/** The type and content of a value that is not plain JSON. Outside a list, JSON leaves `undefined` out, which serves. */
export function describeInstance(value: unknown, inList: boolean): Described | undefined {
  if (value === undefined && inList) return ["undefined", null];
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) === Object.prototype)
    return undefined;
  if (value instanceof Map) return ["map", [...value]];
  if (value instanceof Set) return ["set", [...value]];
  if (value instanceof RegExp) return ["regexp", [value.source, value.flags]];
  if (value instanceof Error) return ["error", value.message];
  if (value instanceof Uint8Array) return ["bytes", Buffer.from(value).toString("base64")];
  if (isDeltaSnapshot(value)) return ["delta", value.value];
  // Not `instanceof`: the command's bundle and a config file each have their own copy of LangChain.
  return Reflect.get(value, "lc_serializable") === true ? ["langchain", JSON.stringify(value)] : undefined;
}

const REVIVERS: { [T in Type]: (content: Contents[T]) => unknown } = {
  undefined: () => undefined,
  map: (entries) => new Map(entries),
  set: (members) => new Set(members),
  regexp: ([source, flags]) => new RegExp(source, flags),
  error: (message) => new Error(message),
  bytes: (base64) => new Uint8Array(Buffer.from(base64, "base64")),
  delta: (value) => new DeltaSnapshot(value),
  async langchain(text) {
    const { load } = await import("@langchain/core/load");
    // A class of the user's own cannot be found by name, and must not make the whole run unreadable.
    return load(text).catch(() => JSON.parse(text));
  },
};

export function reviveInstance<T extends Type>(type: T, content: Contents[T]): unknown {
  return REVIVERS[type](content);
}
