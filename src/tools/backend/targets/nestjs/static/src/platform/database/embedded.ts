import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { Duplex } from "node:stream";
import { PGlite } from "@electric-sql/pglite";
import { btree_gist } from "@electric-sql/pglite/contrib/btree_gist";
import type pg from "pg";
import { lockFolder } from "./folder-lock.js";

export interface Embedded {
  connection: pg.PoolConfig;
  close(): Promise<void>;
}

/** PostgreSQL inside this process. The usual driver talks to it, so the rest of the code cannot tell. */
export async function openEmbedded(dataDir: string): Promise<Embedded> {
  const folder = resolve(dataDir);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const unlock = lockFolder(folder);
  const database = await PGlite.create(join(folder, "postgres"), { extensions: { btree_gist } });
  return {
    // It has one session, so requests queue for one connection that is never closed.
    connection: {
      stream: () => new Wire(database),
      max: 1,
      idleTimeoutMillis: 0,
      user: "postgres",
      ssl: false,
    },
    async close() {
      await database.close();
      unlock();
    },
  };
}

/** Query, Sync and Flush: the messages after which the driver waits for an answer. */
const AWAITS_ANSWER = ["Q", "S", "H"];
const TERMINATE = "X";

/** Stands in for the driver's socket, so that no port is opened. Each write is one whole message. */
class Wire extends Duplex {
  readonly #database: PGlite;
  #pending: Buffer[] = [];

  constructor(database: PGlite) {
    super({ allowHalfOpen: false });
    this.#database = database;
  }

  connect(): void {
    process.nextTick(() => this.emit("connect"));
  }

  setNoDelay(): void {}

  ref(): void {}

  unref(): void {}

  override _read(): void {}

  override _write(message: Buffer, _encoding: string, done: (error?: Error) => void): void {
    const type = message.toString("latin1", 0, 1);
    // The first message alone has no type, and begins with its length.
    const isStartup = message[0] === 0;
    if (type !== TERMINATE) this.#pending.push(message);
    if (!isStartup && !AWAITS_ANSWER.includes(type)) {
      done();
      return;
    }
    const batch = Buffer.concat(this.#pending.splice(0));
    this.#database.execProtocolRaw(batch).then((answer) => {
      this.push(Buffer.from(answer));
      done();
    }, done);
  }

  override _final(done: () => void): void {
    this.push(null);
    done();
  }
}
