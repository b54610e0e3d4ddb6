import type { Resource, Route, RouteName } from "../api/api.ts";
import type { Column, Entity, Link, LinkRelation, Reads } from "../model/domain.ts";
import type { TemporalKind } from "../syntax/field-types.ts";

// What a route does, as steps in one transaction: authorise, lock, check, write, publish. Their order is decided
// here, so a target prints one statement for each step and nothing else.

export interface Operation {
  resource: Resource;
  route: Route;
  /** A `read` sees one snapshot. A `write` may be run again after a deadlock. */
  transaction: "read" | "write";
  steps: Step[];
}

export type Operations = Map<Entity, Operation[]>;

/** A row at one point of an operation: as it was stored, as it is about to be, and as it was saved. */
export type RowState = "before" | "draft" | "saved";

/** Where the service takes a value from. */
export type Value =
  | { from: "clock"; kind: TemporalKind }
  | { from: "randomUuid" }
  | { from: "sequence"; prefix: string }
  /** The caller's id. If it is `required`, someone who is not signed in is refused. */
  | { from: "caller"; required: boolean }
  | { from: "constant"; value: string }
  /** The state that a move asks for. */
  | { from: "requestedState" };

export interface Assignment {
  column: Column;
  value: Value;
}

export interface Event {
  name: string;
  /** It is published only if the move is to this state. */
  ifState?: string;
}

export type WriteName = Exclude<RouteName, "list" | "get">;

/** A lock on the rows that have certain values in one column. */
export interface Lock {
  /** The table and the column. */
  name: string;
  exclusive: boolean;
  /** SQL that gives those values, where `$1` is a JSON object of the step's `inputs`. Without it, there is one lock. */
  keys?: string;
}

/** A value of the request, under its member's name. */
export interface LockInput {
  source: Column | Link;
  from: "path" | "body" | "caller";
}

export type Step =
  /** Takes all of these locks in one order, and again until their keys stay the same. It comes first. */
  | { step: "lockLookups"; write: WriteName; locks: Lock[]; inputs: LockInput[] }
  /** A page of the rows that the caller may read. It is the answer. */
  | { step: "readPage" }
  /** One row that the caller may read, or 404. It is the answer. */
  | { step: "readRow" }
  /** Locks the row, as `before`. 404 if the caller may not do this to it, and 412 if `If-Match` is stale. */
  | { step: "lockRow"; authorise: "update" | "move" | "delete" }
  /** 400 unless the body refers to a row that the caller may read. */
  | { step: "checkReference"; column: Column; target: Entity; to: Column; onlyIfChanged: boolean }
  /** 400 or 403 unless a transition that the caller may take, and whose guard holds, leads to the requested state. */
  | { step: "checkTransition"; state: Column; reads: Reads }
  /** The `draft` of a new row: `defaults`, then the body's columns, then `values`. */
  | { step: "draftRow"; defaults: Assignment[]; values: Assignment[] }
  /** The changes to `before`: the body's columns if `fromBody`, then `values`. Applied to it, they give the `draft`. */
  | { step: "draftChanges"; fromBody: boolean; values: Assignment[] }
  /** 400 if a rule is broken. `scope` says which are checked: all, or those that read what changed, or one column. */
  | { step: "checkRules"; row: Exclude<RowState, "before">; reads: Reads; scope: "all" | "changed" | Column }
  /** Waits for every other transaction that has locked the same values of the draft. With no column, for any. */
  | { step: "lockValues"; columns: Column[] }
  | { step: "insert" }
  | { step: "update" }
  /** Links the saved row to exactly the rows that the body names. */
  | { step: "link"; relation: LinkRelation; onlyIfGiven: boolean }
  /** The view of a row, for the answer and for events. */
  | { step: "view"; row: Exclude<RowState, "draft"> }
  | { step: "delete" }
  /** Commits, with these events, whose data is the view. The answer is that view, if the route has a result. */
  | { step: "commit"; events: Event[] };

export type StepOf<Name extends Step["step"]> = Extract<Step, { step: Name }>;
