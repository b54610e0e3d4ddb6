import type { Role } from "../../service.js";
import { Problem } from "./problem.js";

/** Who makes a request. */
export type Caller = { id: string; role: Role } | { id: null; role: "public" };

export type Grantee = Role | "public" | "authenticated";

/** Those who may act on all rows, and those who may act on their own. An admin may do everything. */
export interface Grants {
  all?: Grantee[];
  own?: Grantee[];
}

export type Action = "create" | "read" | "update" | "delete";
export type Policy = Record<Action, Grants>;
export type Reach = "all" | "own" | "none";

export function isAmong({ role }: Caller, grantees: Grantee[] = []): boolean {
  const covers = (grantee: Grantee): boolean =>
    grantee === role || grantee === "public" || (grantee === "authenticated" && role !== "public");
  return role === "admin" || grantees.some(covers);
}

export function reachOf(caller: Caller, { all, own }: Grants): Reach {
  if (isAmong(caller, all)) return "all";
  return isAmong(caller, own) ? "own" : "none";
}

/** For work that only a user can do. */
export function signedIn(caller: Caller): Extract<Caller, { id: string }> {
  if (caller.id === null) throw new Problem(401, "Sign in first.");
  return caller;
}
