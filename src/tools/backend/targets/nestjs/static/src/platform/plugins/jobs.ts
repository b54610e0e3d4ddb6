import {
  type BeforeApplicationShutdown,
  Global,
  Injectable,
  Module,
  type OnModuleInit,
} from "@nestjs/common";
import PgBoss from "pg-boss";
import type { PostgresDriver } from "typeorm/driver/postgres/PostgresDriver.js";
import { Database } from "../database/database.js";
import { logger } from "../logger.js";

const USUAL: PgBoss.SendOptions = { retryLimit: 5, retryDelay: 5, retryBackoff: true };

/**
 * Work for later, kept in the service's own database. Call it from an event's handler, or from
 * `onApplicationBootstrap` on, but never inside a transaction: the job would not be rolled back with it.
 */
@Injectable()
export class Jobs implements OnModuleInit, BeforeApplicationShutdown {
  readonly #boss: PgBoss;

  constructor(database: Database) {
    const { master: pool } = database.source.driver as PostgresDriver;
    this.#boss = new PgBoss({ db: { executeSql: (text, values) => pool.query(text, values) } });
    this.#boss.on("error", (error) => logger.error({ err: error }, "The job queue failed"));
  }

  async onModuleInit(): Promise<void> {
    await this.#boss.start();
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.#boss.stop({ close: false, wait: true });
  }

  /** `startAfter` delays it. One whose handler throws is tried five more times, ever later. */
  async send(queue: string, data: object, options: PgBoss.SendOptions = {}): Promise<void> {
    await this.#boss.createQueue(queue);
    await this.#boss.send(queue, data, { ...USUAL, ...options });
  }

  /** Sends a job again and again, at the times of a cron expression in UTC. */
  async schedule(queue: string, cron: string, data: object = {}): Promise<void> {
    await this.#boss.createQueue(queue);
    await this.#boss.schedule(queue, cron, data, USUAL);
  }

  async work<Data>(queue: string, handler: (data: Data) => Promise<void>): Promise<void> {
    await this.#boss.createQueue(queue);
    await this.#boss.work<Data>(queue, async (jobs) => {
      for (const { data } of jobs) await handler(data);
    });
  }
}

@Global()
@Module({ providers: [Jobs], exports: [Jobs] })
export class JobsPlugin {}
