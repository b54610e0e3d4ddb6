import type { ZodType } from "zod";
import type { Choice } from "../core/decision.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import { fingerprint } from "../core/fingerprint.ts";
import type { Picture } from "../core/source.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { type Call, type CallChoice, type Reply, totalUsage } from "../core/usage.ts";
import { type Budget, budgetProblem } from "./budget.ts";
import {
  type Completion,
  type CompletionRequest,
  HOST,
  type JsonSchema,
  type Message,
  type Model,
} from "./model.ts";
import { parseReply } from "./parse-reply.ts";
import { problems } from "./problems.ts";
import { replySchema } from "./reply-schema.ts";

const TRIES_PER_MODEL = 3;

export interface Question<T> {
  prompt: { name: string; version: string };
  /** What is asked, as a JSON value. It keys the reply, so it leaves out wording and whatever was recalled. */
  about: unknown;
  /** Called only if a model has to be asked. */
  render(): Promise<{ system: string; user: string }>;
  schema: ZodType<T>;
  /** Shown with the question. `about` must stand for them. */
  pictures?: Picture[];
}

export interface Answer<T> {
  value: T;
  /** Stands for this reply in the `about` of later questions. */
  id: string;
  model: string;
  /** `name@version` */
  prompt: string;
}

export interface HostRequest {
  key: string;
  prompt: string;
  schema: JsonSchema;
  /** What was wrong with the last reply. */
  problems: string[];
}

/** What asking needs of the run that it is part of. */
export interface Asking extends Pick<CompletionRequest, "signal" | "config" | "onText"> {
  node: string;
  frozen: boolean;
  budget: Budget;
  choose(): Promise<Model[] | typeof HOST>;
  /** A reply that the run has used, has paid for, or has in its lock. */
  known(key: string): Promise<Reply | undefined>;
  /** Marks a reply as used, so that it goes into the lock. */
  use(reply: Reply): void;
  calls(): Promise<Call[]>;
  record(call: Call): Promise<void>;
  decide(choice: CallChoice): void;
  waitForHost(request: HostRequest): string;
}

/** Gets a valid reply: from the lock, else from each model in turn, which is told what was wrong with its last. */
export function ask<T>(question: Question<T>, run: Asking): Promise<Answer<T>> {
  return new Conversation(question, run).answer();
}

/** A conversation as one text, for a host. */
export function flatten(messages: Message[]): string {
  return messages
    .flatMap(({ role, content, pictures = [] }) => [
      role === "assistant" ? `## Your last reply\n\n${content}` : content,
      ...pictures.map(
        ({ file }) => `## A picture that is part of the request\n\nOpen ${JSON.stringify(file)}.`,
      ),
    ])
    .join("\n\n");
}

class Conversation<T> {
  readonly #question: Question<T>;
  readonly #run: Asking;
  #turn = 0;
  readonly #choices: CallChoice[] = [];
  #rejected: { reply: Reply; problems: string[] } | undefined;

  constructor(question: Question<T>, run: Asking) {
    this.#question = question;
    this.#run = run;
  }

  async answer(): Promise<Answer<T>> {
    for (let reply = await this.#known(); reply; reply = await this.#known()) {
      const answer = this.#judge(reply);
      if (answer) return answer;
    }
    if (this.#run.frozen) throw new SpecmillError("input", problems.notInLock(this.#question.prompt.name));
    const models = await this.#run.choose();
    return models === HOST ? this.#askHost() : this.#askEach(models);
  }

  async #askHost(): Promise<Answer<T>> {
    for (;;) {
      await this.#checkBudget();
      const prompt = flatten(await this.#messages());
      const problems = this.#rejected?.problems ?? [];
      const text = this.#run.waitForHost({ key: this.#key(), prompt, schema: this.#schema(), problems });
      const answer = this.#judge(
        await this.#record(HOST, { text, inputTokens: 0, outputTokens: 0, cost: null }, 0),
      );
      if (answer) return answer;
    }
  }

  async #askEach(models: Model[]): Promise<Answer<T>> {
    const failures: Diagnostic[] = [];
    for (const [index, model] of models.entries()) {
      const reason = failures.at(-1)?.message ?? model.reason;
      this.#decide({
        summary: `${index === 0 ? "Ask" : "Fall back to"} ${model.name}`,
        reason,
        picksModel: true,
      });
      const outcome = await this.#askOne(model);
      if (!Array.isArray(outcome)) return outcome;
      failures.push(...outcome);
    }
    throw new SpecmillError("unavailable", models.length > 0 ? failures : problems.none(this.#run.node));
  }

  async #askOne(model: Model): Promise<Answer<T> | Diagnostic[]> {
    const { signal, config, onText } = this.#run;
    const onRetry = (choice: Choice): void => this.#decide(choice);
    for (let tries = 0; tries < TRIES_PER_MODEL; tries++) {
      await this.#checkBudget();
      const request = {
        question: { key: this.#key(), prompt: this.#prompt(), retry: this.#turn > 0 },
        messages: await this.#messages(),
        schema: this.#schema(),
        signal,
        config,
        onText,
        onRetry,
      };
      const started = performance.now();
      let completion: Completion;
      try {
        completion = await model.complete(request);
      } catch (error) {
        if (error instanceof SpecmillError) return error.diagnostics;
        throw error;
      }
      const answer = this.#judge(await this.#record(model.name, completion, performance.now() - started));
      if (answer) return answer;
      if (completion.stop === "refusal") return [problems.refused(model.name, completion.text.slice(0, 300))];
    }
    return [problems.invalidReplies(model.name, TRIES_PER_MODEL, inWords(this.#rejected?.problems ?? []))];
  }

  #decide(choice: CallChoice): void {
    this.#choices.push(choice);
    this.#run.decide(choice);
  }

  #judge(reply: Reply): Answer<T> | undefined {
    this.#run.use(reply);
    const parsed = parseReply(reply, this.#question.schema);
    if (parsed.ok) {
      return {
        value: parsed.value,
        id: fingerprint([reply.key, reply.text]),
        model: reply.model,
        prompt: reply.prompt,
      };
    }
    this.#run.decide({ summary: `Turned down a reply of ${reply.model}`, reason: inWords(parsed.problems) });
    this.#rejected = { reply, problems: parsed.problems };
    this.#turn++;
    return undefined;
  }

  async #messages(): Promise<Message[]> {
    const { system, user } = await this.#question.render();
    const { pictures } = this.#question;
    const messages: Message[] = [
      {
        role: "system",
        content: `${system}\n\nReply with one JSON object that matches the schema, and nothing else.`,
      },
      { role: "user", content: user, ...(pictures?.length ? { pictures } : {}) },
    ];
    if (!this.#rejected || this.#rejected.reply.stop === "refusal") return messages;
    const { reply, problems } = this.#rejected;
    // A cut-off reply is long and of no use, and providers refuse an empty message.
    if (!reply.stop && reply.text.trim() !== "") messages.push({ role: "assistant", content: reply.text });
    const list = problems.map((problem) => `- ${problem}`).join("\n");
    return [
      ...messages,
      { role: "user", content: `## What was wrong with your last reply\n\n${list}\n\nReply again, in full.` },
    ];
  }

  async #record(model: string, { text, stop, ...usage }: Completion, elapsed: number): Promise<Reply> {
    const reply = { key: this.#key(), prompt: this.#prompt(), model, text, ...(stop ? { stop } : {}) };
    await this.#run.record({
      node: this.#run.node,
      reply,
      ...usage,
      milliseconds: Math.round(elapsed),
      choices: this.#choices.splice(0),
    });
    return reply;
  }

  async #checkBudget(): Promise<void> {
    const calls = await this.#run.calls();
    // A host's reply is replayed when its node runs again, and is not a further call.
    if (calls.some((call) => call.reply.key === this.#key())) return;
    const problem = budgetProblem(this.#run.budget, totalUsage(calls));
    if (problem) throw new SpecmillError("unavailable", problem);
  }

  #known(): Promise<Reply | undefined> {
    return this.#run.known(this.#key());
  }

  #prompt(): string {
    return `${this.#question.prompt.name}@${this.#question.prompt.version}`;
  }

  #key(): string {
    return keyOf(this.#question.prompt, this.#question.about, this.#turn);
  }

  #schema(): JsonSchema {
    return replySchema(this.#question.schema).json;
  }
}

function inWords(problems: string[]): string {
  return `${problems.map((problem) => problem.replace(/\.$/, "")).join("; ")}.`;
}

/** What a reply is filed under. `turn` counts the times that the model was asked again. */
export function keyOf({ name }: { name: string }, about: unknown, turn = 0): string {
  return fingerprint([name, about, turn]);
}
