import { ExactNumber } from "../../../core/exact-number.ts";
import { compare } from "./comparison.ts";
import { digitsKey } from "./long-numbers.ts";
import { spend } from "./meter.ts";
import { asList, expected, type ItemOf, isRecord, nameOf, ownValue, setMember } from "./values.ts";

type KeyOf<List> = (item: ItemOf<List>, index: number) => unknown;

/** Engines hash longer texts by their length alone, so a table of them is searched one by one. */
const LONGEST_HASHED = 16_000;

/** The name that an item is filed under. An item whose key is null has none. */
export function filingName(key: unknown): string | undefined {
  const name =
    key === null ? undefined : (nameOf(key) ?? expected("text, a number or a boolean as a key", key));
  spend(8);
  return name && name.length > LONGEST_HASHED ? expected("a key of at most 16,000 characters", key) : name;
}

/** Of items with the same key, the last is kept. */
export function indexBy<List>(over: List, keyOf: KeyOf<List>): Record<string, ItemOf<List>> {
  const table: Record<string, ItemOf<List>> = {};
  for (const [index, item] of asList(over).entries()) {
    const name = filingName(keyOf(item, index));
    if (name !== undefined) setMember(table, name, item);
  }
  return table;
}

/** The same text for values that are equal as JSON. */
function identityOf(value: unknown): string {
  spend(typeof value === "string" ? 4 + (value.length >> 1) : 4);
  if (Array.isArray(value)) return `[${value.map(identityOf)}]`;
  if (value instanceof ExactNumber) return digitsKey(value);
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  const members = Object.entries(value).map(([name, inner]) => `${identityOf(name)}:${identityOf(inner)}`);
  return `{${members.sort()}}`;
}

/** In the order in which each key first appears. */
export function groupBy<List>(over: List, keyOf: KeyOf<List>): { key: unknown; items: ItemOf<List>[] }[] {
  const groups = new Map<string, { key: unknown; items: ItemOf<List>[] }>();
  for (const [index, item] of asList(over).entries()) {
    const key = keyOf(item, index);
    const identity = identityOf(key);
    spend(identity.length > 16_000 ? groups.size * (identity.length >> 5) : 8);
    const group = groups.get(identity);
    if (group) group.items.push(item);
    else groups.set(identity, { key, items: [item] });
  }
  return [...groups.values()];
}

export function uniqueBy<List>(over: List, keyOf: KeyOf<List>): ItemOf<List>[] {
  return groupBy(over, keyOf).flatMap(({ items }) => items.slice(0, 1));
}

/** Stable, with null keys last in either direction. */
export function sortBy<List>(over: List, keyOf: KeyOf<List>, direction = 1): ItemOf<List>[] {
  return asList(over)
    .map((item, index) => ({ item, key: keyOf(item, index) }))
    .sort((a, b) => compare(a.key, b.key) * (a.key === null || b.key === null ? 1 : direction))
    .map(({ item }) => item);
}

export function sortDescendingBy<List>(over: List, keyOf: KeyOf<List>): ItemOf<List>[] {
  return sortBy(over, keyOf, -1);
}

/** Nulls are left out. */
export function min<List>(over: List): ItemOf<List> | null {
  let least: ItemOf<List> | null = null;
  for (const item of asList(over)) if (compare(item, least) < 0) least = item;
  return least;
}

/** Nulls are left out. */
export function max<List>(over: List): ItemOf<List> | null {
  let most: ItemOf<List> | null = null;
  for (const item of asList(over))
    if (compare(item, most) * (most === null ? -1 : 1) > 0) most = item ?? most;
  return most;
}

/** A list's element, counted from the end if the index is negative. */
export function elementAt<List>(value: List, index: number): ItemOf<List> | null {
  return Array.isArray(value) ? (value.at(index) ?? null) : null;
}

/** An object's member, and never a list's element. */
export function memberNamed(value: unknown, name: string): unknown {
  return isRecord(value) ? ownValue(value, name) : null;
}

export function reverse<List>(over: List): ItemOf<List>[] {
  spend(asList(over).length);
  return [...asList(over)].reverse();
}

/** One level. A null in place of a list counts as an empty one. */
export function flatten<List>(over: List): ItemOf<ItemOf<List>>[] {
  const lists = asList(over).map((inner) => asList(inner));
  spend(lists.reduce((total, inner) => total + 4 + 4 * inner.length, 0));
  const all: ItemOf<ItemOf<List>>[] = [];
  for (const inner of lists) for (const item of inner) all.push(item);
  return all;
}

export function entries(value: unknown): { key: string; value: unknown }[] {
  if (value !== null && !isRecord(value)) return expected("an object", value);
  const members = Object.entries(value ?? {});
  spend(1 + 16 * members.length);
  return members.map(([key, inner]) => ({ key, value: inner ?? null }));
}

export function fromEntries(over: unknown): Record<string, unknown> {
  const built: Record<string, unknown> = {};
  for (const entry of asList(over)) {
    const name = isRecord(entry) ? filingName(ownValue(entry, "key")) : undefined;
    if (name === undefined) return expected("an object with a key and a value", entry);
    setMember(built, name, memberNamed(entry, "value"));
  }
  return built;
}

/** One level deep. Later objects win, and nulls are left out. */
export function merge(objects: unknown): Record<string, unknown> {
  return fromEntries(asList(objects).flatMap(entries));
}

/** A list or an object without its nulls. */
export function compact(value: unknown): unknown {
  if (!Array.isArray(value)) {
    return value === null ? null : fromEntries(entries(value).filter((entry) => entry.value !== null));
  }
  spend(value.length);
  return value.filter((item) => item !== null);
}
