import { type BeforeApplicationShutdown, Injectable, type OnApplicationBootstrap } from "@nestjs/common";
import { logger } from "../logger.js";
import { Database } from "./database.js";

const POLL_MILLISECONDS = 1000;
const MAX_ATTEMPTS = 12;
/** An event whose handler has not finished by then is handed out again, as its process may have died. */
const LEASE_SECONDS = 60;

export interface Delivery<Data> {
  /** The same each time that this event is delivered. */
  id: string;
  name: string;
  data: Data;
  /** From 1. */
  attempt: number;
}

type Handler<Data> = (event: Delivery<Data>) => Promise<void>;

const CLAIM = `
  WITH claimed AS (
    UPDATE "_outbox" SET "attempts" = "attempts" + 1, "due_at" = now() + make_interval(secs => $1)
    WHERE "id" = (
      SELECT "id" FROM "_outbox" WHERE "due_at" <= now() AND "attempts" < $2 AND "name" = ANY($3)
      ORDER BY "id" LIMIT 1 FOR UPDATE SKIP LOCKED
    )
    RETURNING "id", "name", "data", "attempts" AS "attempt"
  )
  SELECT * FROM claimed`;
const POSTPONE = `UPDATE "_outbox" SET "due_at" = now() + make_interval(secs => $2), "error" = $3 WHERE "id" = $1`;

/**
 * Hands each committed event to all of its handlers, at least once. If one throws, all get it again, ever later,
 * and after the last attempt it stays in the table `_outbox` with its error.
 */
@Injectable()
export class Outbox implements OnApplicationBootstrap, BeforeApplicationShutdown {
  readonly #handlers = new Map<string, Handler<never>[]>();
  #timer: NodeJS.Timeout | undefined;
  #draining: Promise<void> | undefined;

  constructor(private readonly database: Database) {}

  on<Data>(name: string, handler: Handler<Data>): void {
    this.#handlers.set(name, [...(this.#handlers.get(name) ?? []), handler]);
  }

  onApplicationBootstrap(): void {
    if (this.#handlers.size === 0) return;
    this.#timer = setInterval(() => this.#wake(), POLL_MILLISECONDS);
    this.database.on("committed", (events) => events > 0 && this.#wake());
  }

  async beforeApplicationShutdown(): Promise<void> {
    clearInterval(this.#timer);
    this.#timer = undefined;
    await this.#draining;
  }

  #wake(): void {
    this.#draining ??= this.#drain()
      .catch((error: unknown) => logger.error({ err: error }, "The outbox cannot be read"))
      .finally(() => {
        this.#draining = undefined;
      });
  }

  /** A handler that fails does not keep the event from the others. */
  async #deliver(event: Delivery<never>): Promise<void> {
    const handlers = this.#handlers.get(event.name) ?? [];
    for (const result of await Promise.allSettled(handlers.map(async (handler) => handler(event))))
      if (result.status === "rejected") throw result.reason;
  }

  async #drain(): Promise<void> {
    const { source } = this.database;
    while (this.#timer) {
      const [event] = await source.query<Delivery<never>[]>(CLAIM, [
        LEASE_SECONDS,
        MAX_ATTEMPTS,
        [...this.#handlers.keys()],
      ]);
      if (!event) return;
      try {
        await this.#deliver(event);
        await source.query('DELETE FROM "_outbox" WHERE "id" = $1', [event.id]);
      } catch (error) {
        logger.error(
          { err: error, event: event.name, id: event.id, attempt: event.attempt },
          "A handler failed",
        );
        await source.query(POSTPONE, [event.id, 2 ** event.attempt, String(error).replaceAll("\0", "")]);
      }
    }
  }
}
