/** Something that was run, or that could not be. */
export interface Check {
  name: string;
  status: "passed" | "failed" | "skipped";
  /** The evidence of a failure, or the reason for a skip. */
  detail?: string;
  /** The ids of the requirements that it tests. */
  covers?: string[];
  /** What it exercises, such as an entity's name. A subject whose checks were all skipped is reported as never exercised. */
  subject?: string;
  /** The fault is in what the project examines, not in the project. So it is delivered, and not repaired. */
  finding?: true;
}

export function hasFailed(check: Check): boolean {
  return check.status === "failed";
}

/** A failure that stands in the way of delivery. */
export function blocksDelivery(check: Check): boolean {
  return hasFailed(check) && !check.finding;
}

/** `12 passed, 1 skipped` */
export function tallyChecks(checks: readonly Check[]): string {
  const parts = (["passed", "failed", "skipped"] as const).flatMap((status) => {
    const amount = checks.filter((check) => check.status === status).length;
    return amount > 0 ? [`${amount} ${status}`] : [];
  });
  return parts.join(", ") || "none";
}
