import { ValueError } from "./expressions.js";
import { Problem } from "./problem.js";

/** What a rule knows besides the row. It is passed in, so that rules stay pure. */
export interface Circumstances {
  now: string;
  /** In UTC. */
  today: string;
  /** The id of the user who makes the request. */
  caller: string | null;
}

export interface Rule<Facts> {
  message: string;
  /** An update that changes none of these is not held to the rule. */
  reads: string[];
  holds(row: Facts, circumstances: Circumstances): boolean;
}

/** Refuses the row if it breaks a rule. For an update, `changed` names the fields that differ. */
export function enforce<Facts>(
  rules: Rule<Facts>[],
  row: Facts,
  circumstances: Circumstances,
  changed?: string[],
): void {
  const broken = rules
    .filter(({ reads }) => !changed || reads.length === 0 || reads.some((field) => changed.includes(field)))
    .filter((rule) => !rule.holds(row, circumstances));
  if (broken.length === 0) return;
  const errors = broken.map(({ message, reads }) => ({
    pointer: reads[0] ? `#/${reads[0]}` : "#",
    detail: message,
  }));
  throw new Problem(400, broken.map(({ message }) => message).join("; "), errors);
}

/** The fields to which an update gives another value. */
export function changedBy(changes: object, row: object): string[] {
  return Object.entries(changes)
    .filter(([field, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(row, field)))
    .map(([field]) => field);
}

/** A computed value that cannot be held is null, so that one row cannot make a whole list unreadable. */
export function unlessOutOfRange<Value>(compute: () => Value): Value | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ValueError) return null;
    throw error;
  }
}
