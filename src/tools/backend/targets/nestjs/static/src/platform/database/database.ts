import { EventEmitter } from "node:events";
import type { OnApplicationShutdown } from "@nestjs/common";
import { type DataSource, type EntityManager, MigrationExecutor } from "typeorm";
import type { Caller } from "../logic/access.js";
import type { Circumstances } from "../logic/rules.js";
import { StartError } from "../program.js";
import type { Settings } from "../settings.js";
import { createDataSource } from "./data-source.js";
import type { Embedded } from "./embedded.js";
import { isRaised, isTransient } from "./errors.js";

const MAX_ATTEMPTS = 5;

/** One transaction, on behalf of one caller. */
export interface Session {
  manager: EntityManager;
  caller: Caller;
  circumstances: Circumstances;
}

/** What a change gives: its result, and the events that are to follow once it is committed. */
export interface Outcome<Result> {
  result: Result;
  events?: { name: string; data: unknown }[];
}

export class Database extends EventEmitter<{ committed: [events: number] }> implements OnApplicationShutdown {
  readonly source: DataSource;
  readonly #embedded: Embedded | undefined;

  private constructor(source: DataSource, embedded: Embedded | undefined) {
    super();
    this.source = source;
    this.#embedded = embedded;
  }

  static async open({ DATABASE_URL, DATA_DIR }: Settings): Promise<Database> {
    const embedded = DATABASE_URL ? undefined : await (await import("./embedded.js")).openEmbedded(DATA_DIR);
    const source = createDataSource(
      embedded?.connection ?? { connectionString: DATABASE_URL, connectionTimeoutMillis: 30_000 },
    );
    await source.initialize().catch((error: NodeJS.ErrnoException) => {
      throw new StartError(`The database cannot be opened: ${error.message || error.code}`);
    });
    return new Database(source, embedded);
  }

  /** All its queries see the same moment, so a page agrees with its total. */
  read<Result>(caller: Caller, work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.source.transaction("REPEATABLE READ", (manager) => work(sessionOf(manager, caller)));
  }

  /** Commits the change and its events together, or neither. `work` may be run again, so it must have no other effect. */
  async write<Result>(caller: Caller, work: (session: Session) => Promise<Outcome<Result>>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        const { result, events = [] } = await this.source.transaction(async (manager) => {
          const outcome = await work(sessionOf(manager, caller));
          for (const { name, data } of outcome.events ?? []) {
            await manager.query('INSERT INTO "_outbox" ("name", "data") VALUES ($1, $2)', [
              name,
              JSON.stringify(data),
            ]);
          }
          return outcome;
        });
        this.emit("committed", events.length);
        return result;
      } catch (error) {
        if (attempt === MAX_ATTEMPTS || !isTransient(error)) throw error;
      }
    }
  }

  async migrate(): Promise<void> {
    await this.#migrating((executor) => executor.executePendingMigrations());
  }

  /** Takes back the last migration. */
  rollBack(): Promise<void> {
    return this.#migrating((executor) => executor.undoLastMigration());
  }

  async appliedMigrations(): Promise<string[]> {
    const applied = await this.#migrating((executor) => executor.getExecutedMigrations());
    return applied.map(({ name }) => name).reverse();
  }

  isReachable(): Promise<boolean> {
    return this.source.query("SELECT 1").then(
      () => true,
      () => false,
    );
  }

  async close(): Promise<void> {
    await this.source.destroy();
    await this.#embedded?.close();
  }

  onApplicationShutdown(): Promise<void> {
    return this.close();
  }

  /** Holds a lock, so that instances which start together migrate one after the other. */
  async #migrating<Result>(work: (executor: MigrationExecutor) => Promise<Result>): Promise<Result> {
    const runner = this.source.createQueryRunner();
    try {
      await runner.query("SELECT pg_advisory_lock(hashtext('migrations'))");
      return await work(new MigrationExecutor(this.source, runner));
    } catch (error) {
      if (!isRaised(error)) throw error;
      throw new StartError(`The migration stopped, and changed nothing. ${error.message}`);
    } finally {
      await runner.query("SELECT pg_advisory_unlock_all()").finally(() => runner.release());
    }
  }
}

function sessionOf(manager: EntityManager, caller: Caller): Session {
  const now = new Date().toISOString();
  return { manager, caller, circumstances: { now, today: now.slice(0, 10), caller: caller.id } };
}
