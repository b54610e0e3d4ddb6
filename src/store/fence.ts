import { AsyncLocalStorage } from "node:async_hooks";
import { SpecmillError } from "../core/specmill-error.ts";
import { problems } from "./problems.ts";

/** A claim that a write depends on. The engine tests it in the write's own transaction. */
export interface Fence {
  run: string;
  holder: string;
}

const current = new AsyncLocalStorage<{ engine: object; fence?: Fence }>();
const WRITE = /^(insert into|update|delete from|with) "(?!specmill_claims")/;

/** Refuses each write to this engine that `work` makes once another holder has taken the run. */
export async function behindFence<T>(engine: object, fence: Fence, work: () => Promise<T>): Promise<T> {
  const cell: { engine: object; fence?: Fence } = { engine, fence };
  try {
    return await current.run(cell, work);
  } finally {
    // Background work that began here, such as updating a vector index, may outlive the claim and must
    // not be refused.
    cell.fence = undefined;
  }
}

/** The claim that this statement depends on, if it is a write and is made for a run. */
export function fenceOf(engine: object, sql: string): Fence | undefined {
  const cell = current.getStore();
  return cell?.engine === engine && WRITE.test(sql) ? cell.fence : undefined;
}

export function takenOver({ run }: Fence): SpecmillError {
  return new SpecmillError("unavailable", problems.takenOver(run));
}

export function isTakenOver(error: unknown): boolean {
  return error instanceof SpecmillError && error.diagnostics.some(({ code }) => code === "store/taken-over");
}
