/** What a program computes with. A record is a `Map`, so no name leads to a prototype. */
export type Value = null | boolean | number | string | Value[] | Map<string, Value> | Callable;

export type Callable = (...values: Value[]) => Value;

/** What the host lends a program, by name: data as in JSON, and functions. */
export type Bindings = Readonly<Record<string, unknown>>;

/** A copy of the host's value with its own members only. A program can change nothing of the host's. */
export function fromHost(value: unknown): Value {
  if (typeof value === "boolean" || typeof value === "number" || typeof value === "string") return value;
  if (typeof value === "function") return (...values) => fromHost(value(...values.map(toHost)));
  if (typeof value !== "object" || value === null) return null;
  if (Array.isArray(value)) return value.map(fromHost);
  if (value instanceof Date) return value.toJSON();
  const members = value instanceof Map ? [...value] : Object.entries(value);
  return new Map(members.map(([name, member]) => [String(name), fromHost(member)]));
}

export function toHost(value: Value): unknown {
  if (Array.isArray(value)) return value.map(toHost);
  if (value instanceof Map) return Object.fromEntries([...value].map(([name, one]) => [name, toHost(one)]));
  return typeof value === "function" ? null : value;
}

/** A value as `print` writes it. Text has quotes only inside a list or a record. */
export function show(value: Value): string {
  const inner = (one: Value): string => (typeof one === "string" ? JSON.stringify(one) : show(one));
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  if (value instanceof Map)
    return `{${[...value].map(([name, one]) => `${name}: ${inner(one)}`).join(", ")}}`;
  return typeof value === "function" ? "<function>" : String(value);
}

/** What sort of value it is, for a message. */
export function sortOf(value: Value): string {
  if (value === null) return "nothing";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a record";
  return typeof value === "string"
    ? "text"
    : typeof value === "boolean"
      ? "true or false"
      : `a ${typeof value}`;
}
