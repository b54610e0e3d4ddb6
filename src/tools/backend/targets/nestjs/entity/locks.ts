import type { Entity } from "../../../model/domain.ts";
import type { Lock, Operation } from "../../../operations/operation.ts";
import { type Code, commas, literal, tallObject, templateLiteral, ts } from "../../typescript/code.ts";
import { constantOf, platform } from "../symbols.ts";

/** What each write locks before it reads, if any does. */
export function locksCode(entity: Entity, operations: Operation[]): Code | undefined {
  const members = operations
    .flatMap(({ steps }) => steps)
    .flatMap((step) =>
      step.step === "lockLookups" ? ts`${step.write}: [${commas(step.locks.map(lockCode))}]` : [],
    );
  if (members.length === 0) return undefined;
  return ts`
    /**
     * What each write locks first, so that rules and guards over other rows hold under concurrent requests.
     * They follow from the spec's expressions, so change those and not this.
     */
    export const ${constantOf(entity, "Locks")} = ${tallObject(members)};`;
}

function lockCode({ name, exclusive, keys }: Lock): Code {
  return ts`${exclusive ? platform.exclusive : platform.shared}(${commas(literal(name), keys && templateLiteral(keys))})`;
}
