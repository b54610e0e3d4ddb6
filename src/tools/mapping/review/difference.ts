import { count } from "../../../core/count.ts";
import { pathText } from "../program/problems.ts";
import { equal } from "../static/comparison.ts";
import { isRecord, preview } from "../static/values.ts";

const MAX_SHOWN = 12;

/** Where two JSON values differ, a line for each place. The order of members does not count. */
export function differences(wanted: unknown, got: unknown): string[] {
  const found: string[] = [];
  let total = 0;
  const note = (keys: (string | number)[], what: () => string): void => {
    if (++total <= MAX_SHOWN) found.push(`${pathText(keys)}: ${what()}`);
  };
  const visit = (left: unknown, right: unknown, keys: (string | number)[]): void => {
    const [ours, theirs] = [membersOf(left), membersOf(right)];
    if (!ours || !theirs || Array.isArray(left) !== Array.isArray(right)) {
      if (!equal(left, right)) note(keys, () => contrast(left, right));
      return;
    }
    for (const [key, value] of ours) {
      if (theirs.has(key)) visit(value, theirs.get(key), [...keys, key]);
      else note([...keys, key], () => `missing; expected ${preview(value)}`);
    }
    for (const [key, value] of theirs) {
      if (!ours.has(key)) note([...keys, key], () => `not expected; got ${preview(value)}`);
    }
  };
  visit(wanted, got, []);
  return total > MAX_SHOWN ? [...found, `… and ${count(total - MAX_SHOWN, "more difference")}`] : found;
}

/** Long texts are shown from near where they part. */
function contrast(wanted: unknown, got: unknown): string {
  let from = 0;
  if (typeof wanted === "string" && typeof got === "string") while (wanted[from] === got[from]) from++;
  const shown = (value: unknown) => preview(from > 40 ? `…${String(value).slice(from - 20)}` : value);
  return `expected ${shown(wanted)}, but got ${shown(got)}`;
}

function membersOf(value: unknown): Map<string | number, unknown> | undefined {
  if (Array.isArray(value)) return new Map(value.entries());
  return isRecord(value) ? new Map(Object.entries(value)) : undefined;
}
