import type { Check } from "../../../src/core/check.ts";
import { Code } from "./code.tsx";
import { Icon } from "./icon.tsx";
import { Some } from "./some.tsx";

const ORDER = ["failed", "skipped", "passed"] as const;

/** Failures first. */
export function Checks({ checks, max = 8 }: { checks: Check[]; max?: number }) {
  const sorted = ORDER.flatMap((wanted) => checks.filter(({ status }) => status === wanted));
  return (
    <Some items={sorted} max={max} className="findings">
      {({ name, status, detail }) => (
        <>
          <Icon name={status} said />
          <div>
            <p>{name}</p>
            {detail &&
              (status === "failed" ? <Code text={detail} /> : <p className="quiet as-typed">{detail}</p>)}
          </div>
        </>
      )}
    </Some>
  );
}

export function tallyOf(checks: Check[]): string {
  return ORDER.toReversed()
    .map((wanted) => [checks.filter(({ status }) => status === wanted).length, wanted])
    .flatMap(([amount, word]) => (amount ? `${amount} ${word}` : []))
    .join(", ");
}
