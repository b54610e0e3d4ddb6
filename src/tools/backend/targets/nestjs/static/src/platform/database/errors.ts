import { QueryFailedError, QueryRunnerAlreadyReleasedError } from "typeorm";
import { Problem } from "../logic/problem.js";

interface Failure {
  /** PostgreSQL's SQLSTATE. */
  code: string;
  constraint?: string;
}

export function failureOf(error: unknown): Failure | undefined {
  return error instanceof QueryFailedError && "code" in error.driverError
    ? (error.driverError as Failure)
    : undefined;
}

/** A deadlock or a serialisation failure, which the same work will probably not meet again. */
export function isTransient(error: unknown): boolean {
  return /^(40001|40P01)$/.test(failureOf(error)?.code ?? "");
}

/** A migration's own `RAISE EXCEPTION`, whose message is for whoever runs the service. */
export function isRaised(error: unknown): error is Error {
  return failureOf(error)?.code === "P0001";
}

/** PostgreSQL is shutting down, starting or full, or the network has no way to it. */
const OUTAGE_CODE =
  /^(08[0-9]{3}|57P0[1-3]|53300|E(CONN(REFUSED|RESET)|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|(HOST|NET)UNREACH))$/;
/** The driver gives these no code. */
const OUTAGE_MESSAGE =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect)/;

/** A connection was lost or refused, so the same request may well succeed later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = "", syscall } = error as NodeJS.ErrnoException;
  return (
    error instanceof QueryRunnerAlreadyReleasedError ||
    syscall === "connect" ||
    OUTAGE_CODE.test(code) ||
    OUTAGE_MESSAGE.test(error.message)
  );
}

/** What to tell the client, if the database refused for a reason that lies in the request. */
export function problemOfQuery(error: unknown): Problem | undefined {
  const code = failureOf(error)?.code ?? "";
  if (code === "23505") return new Problem(409, "A row with these values exists already.");
  if (code === "23P01") return new Problem(409, "This overlaps another row.");
  if (code === "23503" && error instanceof QueryFailedError) {
    return error.query.startsWith("DELETE")
      ? new Problem(409, "Other rows still refer to this one.")
      : new Problem(400, "A row that this one refers to does not exist.");
  }
  if (code === "54000") return new Problem(400, "A value is too long to be indexed.");
  if (code === "22000") return new Problem(400, "A period must not end before it starts.");
  if (/^2[23]/.test(code)) return new Problem(400, "The database cannot store one of these values.");
  return isTransient(error)
    ? new Problem(409, "Other requests changed the same rows. Try again.")
    : undefined;
}
