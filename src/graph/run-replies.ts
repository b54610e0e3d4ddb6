import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { CallChoice, Reply } from "../core/usage.ts";
import { LOCK_FILE, readLock } from "../models/lock.ts";
import { HOST } from "../models/model.ts";
import type { Store } from "../store/store.ts";
import type { Resources } from "./resources.ts";
import type { RunState, Settings } from "./state.ts";

/** The replies that one node can draw on, and those that it has used. */
export class RunReplies {
  readonly used: Reply[];
  readonly #state: RunState;
  readonly #store: Store;
  #locked: Promise<Reply[]> | undefined;

  constructor(state: RunState, { store, readsLocks }: Pick<Resources, "store" | "readsLocks">) {
    if (!readsLocks) this.#locked = Promise.resolve([]);
    this.used = [...state.replies];
    this.#state = state;
    this.#store = store;
  }

  /** From this run or a lock. */
  async recorded(key: string): Promise<Reply | undefined> {
    const inRun = this.#state.replies.find((reply) => reply.key === key);
    if (inRun) return inRun;
    return (await this.#lock()).find((reply) => reply.key === key);
  }

  async hasLock(): Promise<boolean> {
    return (await this.#lock()).length > 0;
  }

  #lock(): Promise<Reply[]> {
    this.#locked ??= readLocks(this.#state);
    return this.#locked;
  }

  /** Also one that was paid for by an attempt at this node that did not finish. `decide` hears what that attempt logged of it. */
  async known(key: string, decide?: (choice: CallChoice) => void): Promise<Reply | undefined> {
    const paid = await this.#store.calls.find(this.#state.run, key);
    // The host's replies come back through the interrupts, which must be met in the same order every time.
    if (!paid || paid.reply.model === HOST) return this.recorded(key);
    if (!this.used.some((reply) => reply.key === key))
      for (const choice of paid.choices ?? []) decide?.(choice);
    return paid.reply;
  }

  use(reply: Reply): void {
    if (!this.used.some(({ key }) => key === reply.key)) this.used.push(reply);
  }
}

async function readLocks(state: RunState): Promise<Reply[]> {
  const { out, inputFolder } = state.settings;
  const lockIn = (folder: string): Promise<Reply[]> => readLock(join(folder, ".specmill", LOCK_FILE));
  const own = await Promise.all([out, inputFolder].filter((folder) => folder !== undefined).map(lockIn));
  const candidates = state.structured ? [] : await candidateFolders(state.settings);
  // A neighbour's broken lock is no concern of this run.
  const nearby = await Promise.all(candidates.map((folder) => lockIn(folder).catch(() => [])));
  return [...own, ...nearby].flat();
}

/** A folder that is named after the spec cannot be known before the replies that give the spec. */
async function candidateFolders({ out, outIn, scope }: Settings): Promise<string[]> {
  // A folder does not say whose it is, so a run in a named scope looks at no neighbour.
  if (out !== undefined || outIn === undefined || scope !== "default") return [];
  const entries = await readdir(outIn, { withFileTypes: true }).catch(() => []);
  return entries
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(outIn, name))
    .sort();
}
