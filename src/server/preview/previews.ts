import type { Catalogue } from "../../agents/catalogue.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { problems } from "../problems.ts";
import { Previewer } from "./previewer.ts";
import type { Preview, RunDesign, Starter } from "./shapes.ts";
import type { Tasks, Versions } from "./tasks.ts";

type Asker = Parameters<Previewer["ask"]>[2];

/** What the page asks of blueprints, kept off the server's thread. No process starts until one is needed. */
export class Previews {
  readonly #catalogue: Catalogue;
  /** Kinds that a host passed as values, which no other process can be given. */
  readonly #onlyHere: string[];
  // Two, so that a review never waits for somebody's experiment.
  readonly #playground: Previewer;
  readonly #designs: Previewer;

  constructor(catalogue: Catalogue, own: readonly { kind: string }[], configured: boolean) {
    this.#catalogue = catalogue;
    this.#onlyHere = configured ? [] : own.map(({ kind }) => kind);
    const needsConfig = configured && own.length > 0;
    this.#playground = new Previewer({ seconds: 10, megabytes: 512, configured: needsConfig });
    this.#designs = new Previewer({ seconds: 60, megabytes: 2048, configured: needsConfig });
  }

  async starters(asker: Asker): Promise<Starter[]> {
    const all = await this.#playground.ask("starters", null, asker);
    return all.filter(({ kind }) => !this.#onlyHere.includes(kind));
  }

  async preview(given: Parameters<Tasks["preview"]>[0], asker: Asker): Promise<Preview> {
    this.#catalogue.entry(given.kind);
    if (this.#onlyHere.includes(given.kind)) throw new SpecmillError("input", problems.noPreview(given.kind));
    return this.#playground.ask("preview", given, asker);
  }

  async design(versions: Versions, asker: Asker): Promise<RunDesign> {
    if (!this.#onlyHere.includes(versions.kind)) return this.#designs.ask("design", versions, asker);
    return (await import("./tasks.ts")).tasksOf(this.#catalogue).design(versions);
  }

  async close(): Promise<void> {
    await Promise.all([this.#playground.close(), this.#designs.close()]);
  }
}
