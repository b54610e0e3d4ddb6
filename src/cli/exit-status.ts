import type { Failure, Result } from "../graph/result.ts";

export const EXIT = {
  done: 0,
  checkFailed: 1,
  badInput: 2,
  waiting: 3,
  unavailable: 4,
  interrupted: 130,
} as const;

export const EXIT_FOR: Record<Failure["cause"], number> = {
  check: EXIT.checkFailed,
  error: EXIT.checkFailed,
  input: EXIT.badInput,
  unavailable: EXIT.unavailable,
  interrupted: EXIT.interrupted,
};

export function exitStatusOf(result: Result): number {
  if (result.status === "failed") return EXIT_FOR[result.failure.cause];
  if (result.status === "waiting") return EXIT.waiting;
  return result.checks.some(({ finding }) => finding) ? EXIT.checkFailed : EXIT.done;
}
