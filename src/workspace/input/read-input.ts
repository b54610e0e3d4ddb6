import { existsSync } from "node:fs";
import { basename, dirname, join, posix, resolve } from "node:path";
import type { SpecFiles } from "../../core/blueprint.ts";
import { looksBinary } from "../../core/decode.ts";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { normaliseText, type Sample, type Source } from "../../core/source.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { readDelivery } from "../delivery-record.ts";
import { isPicture, readPicture } from "./picture.ts";
import { problems } from "./problems.ts";
import { isFolder, limits, listFiles, notesOnEncoding, readTextFile } from "./text-file.ts";
import { assertWithin } from "./within.ts";

/** A file or folder to read, or text. Text is never taken for a path. */
export type Input = { path: string } | { text: string; name?: string };

/** An input with the output that it must give, or a folder of such pairs. */
export type Example = string | { input: Input; output: Input };

const PAIRED = /(^|[./])(in|out)(\.\w+)$/;

export interface Given {
  sources: Source[];
  samples: Sample[];
  diagnostics: Diagnostic[];
  /** Set if the input was one folder: its absolute path, and what Specmill delivered there, if anything. */
  folder?: { path: string; kind?: string; target?: string };
  /** Whether a source is from a delivery whose code nobody has seen. */
  unseenCode?: boolean;
}

/** Reads all that the user gave. Throws with every problem, if there is any. */
export async function readInput(inputs: {
  input: Input[];
  accept?: Input[];
  reject?: Input[];
  examples?: Example[];
  /** Folders that every file must be in. */
  within?: string[];
  /** The names of files that a source needs. Those that are beside it are read too. */
  companions?(source: Source): string[];
}): Promise<Given> {
  const reading = new Reading(inputs.within);
  for (const input of inputs.input) await reading.collecting(() => reading.input(input));
  await reading.collecting(() => reading.companions(inputs.companions));
  for (const expect of ["accept", "reject"] as const) {
    for (const input of inputs[expect] ?? []) await reading.collecting(() => reading.samples(input, expect));
  }
  for (const example of inputs.examples ?? []) await reading.collecting(() => reading.example(example));
  if (reading.errors.length > 0) throw new SpecmillError("input", reading.errors);
  return inputs.input.length === 1 ? reading.given : { ...reading.given, folder: undefined };
}

function checked(source: Source): Source {
  const file = source.path ?? source.name;
  const text = normaliseText(source.text);
  if (looksBinary(text)) throw new SpecmillError("input", { ...problems.binary(), file });
  if (text.trim() === "") throw new SpecmillError("input", { ...problems.empty(), file });
  return { ...source, text };
}

class Reading {
  readonly given: Given = { sources: [], samples: [], diagnostics: [] };
  readonly errors: Diagnostic[] = [];
  readonly #within: string[] | undefined;
  readonly #delivered = new Set<Source | undefined>();
  #sampleBytes = 0;

  constructor(within: string[] | undefined) {
    this.#within = within;
  }

  async collecting(read: () => Promise<void>): Promise<void> {
    try {
      await read();
    } catch (error) {
      if (!(error instanceof SpecmillError)) throw error;
      this.errors.push(...error.diagnostics);
    }
  }

  async input(input: Input): Promise<void> {
    if ("text" in input)
      return this.#add(checked({ name: basename(input.name ?? "input"), text: input.text }));
    await assertWithin(input.path, this.#within);
    if (await isFolder(input.path)) await this.#folder(input.path);
    else if (isPicture(input.path)) this.#add(await readPicture(input.path));
    else {
      await this.#file(input.path);
      this.#replaceSpecFile(basename(input.path));
      const beside = await readDelivery(dirname(resolve(input.path))).catch(() => ({ unseenCode: true }));
      this.given.unseenCode ||= beside?.unseenCode;
    }
  }

  async companions(namesFor: (source: Source) => string[] = () => []): Promise<void> {
    const { sources } = this.given;
    // The loop also visits the sources that it adds.
    for (const source of sources) {
      for (const name of source.path === undefined ? [] : namesFor(source)) {
        if (name.startsWith("./")) {
          await this.#inProject(source, name);
          continue;
        }
        const path = join(dirname(source.path ?? ""), basename(name));
        if (!sources.some((other) => basename(other.name) === basename(name)) && existsSync(path))
          await this.#file(path);
      }
    }
  }

  /** A source's name is its path from the project's folder, and so is that of the file which it needs. */
  async #inProject(from: Source, relative: string): Promise<void> {
    const project = join(dirname(from.path ?? ""), posix.relative(`/${posix.dirname(from.name)}`, "/"));
    const name = posix.join(posix.dirname(from.name), relative);
    const path = join(project, name);
    await assertWithin(path, [project]);
    if (!this.given.sources.some((other) => other.name === name) && existsSync(path))
      await this.#file(path, name);
  }

  async samples(input: Input, expect: Sample["expect"], { mayBeEmpty = false } = {}): Promise<void> {
    if ("text" in input) {
      const name = input.name ?? `${this.given.samples.length + 1}.txt`;
      return this.#addSample({ name, text: input.text, expect });
    }
    await assertWithin(input.path, this.#within);
    const many = await isFolder(input.path);
    const names = many ? await listFiles(input.path, { deep: true }) : [basename(input.path)];
    if (names.length === 0 && !mayBeEmpty) {
      this.given.diagnostics.push({ ...problems.noSamples(), file: input.path });
    }
    for (const name of names) {
      const path = many ? join(input.path, name) : input.path;
      await assertWithin(path, this.#within);
      this.#addSample({ name, text: await this.#sampleText(path), path, expect });
    }
  }

  async example(example: Example, { mayBeEmpty = false } = {}): Promise<void> {
    if (typeof example !== "string") {
      const input = await this.#side(example.input, "in");
      return this.#addSample({ ...input, expect: "accept", output: await this.#side(example.output, "out") });
    }
    await assertWithin(example, this.#within);
    const all = (await isFolder(example)) ? await listFiles(example, { deep: false }) : [];
    const inputs = new Set(
      all.filter((name) => PAIRED.test(name)).map((name) => name.replace(PAIRED, "$1in$3")),
    );
    if (inputs.size === 0 && !mayBeEmpty)
      throw new SpecmillError("input", { ...problems.noPairs(), file: example });
    for (const name of inputs) {
      const [input, output] = [join(example, name), join(example, name.replace(PAIRED, "$1out$3"))];
      await this.collecting(() => this.example({ input: { path: input }, output: { path: output } }));
    }
  }

  async #side(input: Input, side: "in" | "out"): Promise<Source> {
    if ("text" in input)
      return { name: input.name ?? `${this.given.samples.length + 1}.${side}`, text: input.text };
    await assertWithin(input.path, this.#within);
    return { name: basename(input.path), text: await this.#sampleText(input.path), path: input.path };
  }

  async #sampleText(path: string): Promise<string> {
    const { text, encoding } = await readTextFile(path, limits.sampleBytes);
    this.given.diagnostics.push(...notesOnEncoding(encoding, path));
    return text;
  }

  async #folder(folder: string): Promise<void> {
    const delivery = await readDelivery(resolve(folder));
    this.given.folder = { path: resolve(folder), kind: delivery?.kind, target: delivery?.target };
    this.given.unseenCode ||= delivery?.unseenCode;
    const layout: Partial<SpecFiles> = delivery?.specFiles ?? { accept: ["accept"], reject: ["reject"] };
    if (layout.sources) await this.#specFiles(folder, layout.sources);
    else await this.#looseFiles(folder);
    for (const expect of ["accept", "reject"] as const) {
      for (const path of (layout[expect] ?? []).map((below) => join(folder, below)).filter(existsSync)) {
        await this.samples({ path }, expect, { mayBeEmpty: true });
      }
    }
    for (const path of (layout.examples ?? []).map((below) => join(folder, below)).filter(existsSync)) {
      await this.example(path, { mayBeEmpty: true });
    }
  }

  async #specFiles(folder: string, paths: string[]): Promise<void> {
    for (const below of paths) {
      const path = join(folder, below);
      const inside = (await isFolder(path)) ? await listFiles(path, { deep: true }) : undefined;
      for (const name of inside?.map((file) => `${below}/${file}`) ?? [below]) {
        await this.#file(join(folder, name), name);
        this.#delivered.add(this.given.sources.at(-1));
      }
    }
  }

  /** A file that is given after a delivered folder takes the place of that folder's spec file of the same name. */
  #replaceSpecFile(name: string): void {
    const { sources } = this.given;
    const old = sources.find((source) => this.#delivered.has(source) && basename(source.name) === name);
    if (old) Object.assign(old, sources.pop(), { name: old.name });
  }

  /** A folder holds all sorts of things, so what is not text is passed over, not refused. */
  async #looseFiles(folder: string): Promise<void> {
    const before = this.given.sources.length;
    for (const name of await listFiles(folder, { deep: false })) {
      await this.#file(join(folder, name)).catch((error: unknown) => {
        if (!(error instanceof SpecmillError)) throw error;
        for (const problem of error.diagnostics) {
          this.given.diagnostics.push({ ...problem, severity: "info", hint: "It was passed over." });
        }
      });
    }
    if (this.given.sources.length === before) {
      throw new SpecmillError("input", { ...problems.nothingToRead(), file: folder });
    }
  }

  async #file(path: string, name = basename(path)): Promise<void> {
    await assertWithin(path, this.#within);
    const { text, encoding } = await readTextFile(path, limits.sourceBytes);
    this.#add(checked({ name, text, path }));
    this.given.diagnostics.push(...notesOnEncoding(encoding, path));
  }

  /** Diagnostics find their file by its name, so no two sources share one. */
  #add(source: Source): void {
    let name = source.name;
    const taken = new Set(this.given.sources.map((other) => other.name));
    for (let n = 2; taken.has(name); n++) name = `${n}-${source.name}`;
    this.given.sources.push({ ...source, name });
  }

  #addSample(sample: Sample): void {
    this.#sampleBytes += Buffer.byteLength(sample.text) + Buffer.byteLength(sample.output?.text ?? "");
    if (this.#sampleBytes > limits.allSampleBytes) {
      throw new SpecmillError("input", {
        ...problems.tooLarge(limits.allSampleBytes),
        file: "the set of samples",
      });
    }
    this.given.samples.push(sample);
  }
}
