import { existsSync } from "node:fs";
import { join } from "node:path";
import { fingerprint } from "../core/fingerprint.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { flatten } from "../models/ask.ts";
import { type Completion, type CompletionRequest, HOST, type Model, type Models } from "../models/model.ts";
import { limits, readTextFile } from "../workspace/input/text-file.ts";
import { readCached, writeWhole } from "./json-files.ts";
import { problems } from "./problems.ts";
import { isOf, type Recording, type RepetitionId } from "./recordings.ts";
import type { Exchange, PendingPrompt } from "./results.ts";

export interface ReplySources {
  /** With these, no model is asked. */
  recordings?: Recording[];
  cacheFolder: string;
  /** By default, the replies of models that are given by name are cached. */
  cache: boolean | undefined;
  /** The folder through which the host gets prompts and gives replies. */
  replies: string;
}

/** What the cache tells models apart by. */
export interface Identity {
  settings: string;
  /** A model that is an object can change in ways that cannot be seen. */
  passedIn: boolean;
}

type Timed = Completion & { milliseconds: number };

/**
 * Records one repetition's exchanges with its models. It wraps each model, and answers from
 * recordings, the cache or the host where it can.
 */
export class Transcript {
  readonly exchanges: Exchange[] = [];
  readonly recorded: Recording[] = [];
  readonly pending: PendingPrompt[] = [];
  /** The time that the replies which were not asked for again first took. */
  savedMilliseconds = 0;
  readonly #repetition: RepetitionId;
  readonly #sources: ReplySources;

  constructor(repetition: RepetitionId, sources: ReplySources) {
    this.#repetition = repetition;
    this.#sources = sources;
  }

  wrap(models: Models, identity: Identity): Models {
    return {
      choose: async (node, run, signal) => {
        const { recordings } = this.#sources;
        if (recordings)
          return [
            this.#model(this.#repetition.provider, async (request) => this.#replay(recordings, request)),
          ];
        const chosen = await models.choose(node, run, signal);
        if (chosen === HOST) return [this.#model(HOST, (request) => this.#fromHost(request))];
        return chosen.map((model) =>
          this.#model(model.name, (request) => this.#cached(model, identity, request)),
        );
      },
    };
  }

  #model(name: string, get: (request: CompletionRequest) => Promise<Timed>): Model {
    return {
      name,
      reason: "It is this variant's model.",
      check: async () => undefined,
      complete: async (request) => {
        const { milliseconds, text, stop, inputTokens, outputTokens, cost } = await get(request);
        const completion = { text, stop, inputTokens, outputTokens, cost };
        const { key = "", prompt = "", retry = false } = request.question ?? {};
        this.exchanges.push({ prompt, model: name, asked: flatten(request.messages), reply: text, retry });
        this.recorded.push({
          version: 1,
          ...this.#repetition,
          prompt,
          model: name,
          key,
          ...completion,
          milliseconds,
        });
        return completion;
      },
    };
  }

  #replay(recordings: Recording[], { question }: CompletionRequest): Timed {
    const found = recordings.find(
      (recording) => recording.key === question?.key && isOf(this.#repetition, recording),
    );
    if (!found) throw new SpecmillError("unavailable", problems.notRecorded(question?.prompt ?? ""));
    this.savedMilliseconds += found.milliseconds;
    return found;
  }

  async #cached(model: Model, identity: Identity, request: CompletionRequest): Promise<Timed> {
    const { cacheFolder, cache = !identity.passedIn } = this.#sources;
    const file = cache && join(cacheFolder, `${this.#keyOf([model.name, identity], request)}.json`);
    const known = file ? await readCached<Timed>(file) : undefined;
    this.savedMilliseconds += known?.milliseconds ?? 0;
    if (known) return known;
    const started = performance.now();
    const timed = {
      ...(await model.complete(request)),
      milliseconds: Math.round(performance.now() - started),
    };
    if (file) await writeWhole(file, JSON.stringify(timed));
    return timed;
  }

  async #fromHost(request: CompletionRequest): Promise<Timed> {
    const name = request.question?.prompt.split("@")[0] ?? "";
    const id = `${name.replace(/[^\w-]/g, "_")}-${this.#keyOf(this.#repetition.provider, request).slice(0, 12)}`;
    const [promptFile, replyFile] = [
      join(this.#sources.replies, `${id}.prompt.md`),
      join(this.#sources.replies, `${id}.reply`),
    ];
    if (existsSync(replyFile)) {
      const { text } = await readTextFile(replyFile, limits.sampleBytes);
      return { text, inputTokens: 0, outputTokens: 0, cost: null, milliseconds: 0 };
    }
    const prompt = flatten(request.messages);
    await writeWhole(promptFile, `${prompt}\n\n## The schema\n\n${JSON.stringify(request.schema)}\n`);
    this.pending.push({ id, prompt, schema: request.schema, promptFile, replyFile });
    throw new SpecmillError("unavailable", problems.pending(name));
  }

  /** The whole prompt, unlike a lock's key: a changed word must be asked anew. So must a second try. */
  #keyOf(model: unknown, { messages, schema, question }: CompletionRequest): string {
    return fingerprint([model, this.#repetition.repeat, messages, schema, question?.key]);
  }
}
