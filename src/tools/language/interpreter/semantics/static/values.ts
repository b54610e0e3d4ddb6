/** What a program computes with. A record is a `Map`, so no name leads to a prototype. */
export type Value = null | boolean | number | string | Value[] | Map<string, Value> | Callable;

export type Callable = (...values: Value[]) => Value;

/** What the host lends a program, by name: data as in JSON, and functions. */
export type Bindings = Readonly<Record<string, unknown>>;

const MEMBER = { enumerable: true, writable: true, configurable: true };

/** A copy of the host's value with its own members only. A program can change nothing of the host's. */
export function fromHost(given: unknown): Value {
  // What is shared, or holds itself, is copied once.
  const copies = new Map<object, Value>();
  const copy = (value: unknown, owner?: object): Value => {
    if (typeof value === "boolean" || typeof value === "number" || typeof value === "string") return value;
    if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
    if (typeof value === "function") return (...values) => fromHost(value.apply(owner, values.map(toHost)));
    if (typeof value !== "object" || value === null) return null;
    if (value instanceof Date) return value.toJSON();
    if (value instanceof Promise) throw new TypeError("The host gave a promise, and a program cannot wait.");
    const known = copies.get(value);
    if (known) return known;
    if (Array.isArray(value) || value instanceof Set) {
      const list: Value[] = [];
      copies.set(value, list);
      for (const item of value) list.push(copy(item));
      return list;
    }
    const record = new Map<string, Value>();
    copies.set(value, record);
    for (const [name, member] of value instanceof Map ? value : Object.entries(value))
      record.set(String(name), copy(member, value));
    return record;
  };
  return copy(given);
}

/** A copy for the host, with objects for records and null for functions. */
export function toHost(given: Value): unknown {
  const copies = new Map<Value, object>();
  const copy = (value: Value): unknown => {
    if (typeof value !== "object" || value === null) return typeof value === "function" ? null : value;
    const known = copies.get(value);
    if (known) return known;
    const made = Array.isArray(value) ? [] : {};
    copies.set(value, made);
    // Assigning would let a member named `__proto__` set the prototype.
    for (const [name, member] of value.entries())
      Object.defineProperty(made, name, { ...MEMBER, value: copy(member) });
    return made;
  };
  return copy(given);
}

/** A value as `print` writes it. Text has quotes only inside a list or a record. It throws past `most` characters. */
export function show(value: Value, most = Infinity): string {
  if (typeof value !== "object" || value === null)
    return typeof value === "function" ? "<function>" : String(value);
  // A list that holds another twice can be small, and still too long to write.
  let room = most;
  const inner = (one: Value): string => {
    const text = typeof one === "string" ? JSON.stringify(one) : show(one, room);
    room -= text.length;
    if (room < 0) throw new RangeError("Invalid string length");
    return text;
  };
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  return `{${[...value].map(([name, one]) => `${name}: ${inner(one)}`).join(", ")}}`;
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
