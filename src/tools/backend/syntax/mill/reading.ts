import { closest } from "../../../../core/closest.ts";
import type { Diagnostic, Place } from "../../../../core/diagnostic.ts";
import type { Source } from "../../../../core/source.ts";
import { anchors } from "../anchors.ts";
import type { CommentSpec, Literal } from "../spec.ts";
import type { Typo } from "../typo.ts";
import { typoOf } from "../typo.ts";
import { isOneOf } from "../vocabulary.ts";
import { problems } from "./problems.ts";
import { all, commentsOf, firstLeaf, type Leaf, leaves, type Tree, textOf, tokens, wordOf } from "./tree.ts";

const MAX_EXCERPT_LENGTH = 2000;

/** An unknown word that `check --fix` can mend. */
export type Misspelling = Diagnostic & { typo: Typo };

interface Slot {
  at: string;
  line: number;
  /** What a `///` comment here describes. */
  described?: { description?: string };
}

/** What is gathered while one file's tree is read: places, problems, and where comments can hang. */
export class Reading {
  readonly diagnostics: Diagnostic[] = [];
  readonly typos: Misspelling[] = [];
  readonly places = new Map<string, Place>();
  readonly #slots: Slot[] = [];
  readonly #source: Source;
  readonly #lines: string[];

  constructor(source: Source) {
    this.#source = source;
    this.#lines = source.text.split("\n");
  }

  /** A declaration that is printed on a line of its own. */
  declare(at: string, node: Tree | Leaf, described?: Slot["described"]): void {
    this.mark(at, node);
    this.#slots.push({ at, line: firstLeaf(node).line, ...(described && { described }) });
  }

  close(at: string, block: Tree): void {
    this.declare(anchors.end(at), tokens(block).at(-1) ?? block);
  }

  mark(at: string, node: Tree | Leaf): void {
    this.places.set(at, this.#placeOf(node));
  }

  expression(at: string, tree: Tree): string {
    this.mark(anchors.part(at, "expression"), tree);
    return textOf(tree);
  }

  report(problem: Diagnostic, node: Tree | Leaf): void {
    this.diagnostics.push({ ...problem, ...this.#placeOf(node) });
  }

  /** The word, if it is one of those that are known. */
  known<Word extends string>(node: Tree, what: string, words: readonly Word[]): Word[] {
    const word = wordOf(node);
    if (isOneOf(words, word)) return [word];
    this.unknown(node, word, what, words);
    return [];
  }

  unknown(node: Tree | Leaf, word: string, what: string, words: readonly string[]): void {
    const diagnostic = { ...problems.unknownWord(word, what, words), ...this.#placeOf(node) };
    const { typo } = typoOf(word, closest(word, words));
    this.diagnostics.push(diagnostic);
    if (typo) this.typos.push({ ...diagnostic, typo });
  }

  /** Hangs each comment on the declaration that it is beside or above. `end` takes those after the last. */
  comments(end: string): CommentSpec[] {
    const slots = this.#slots.toSorted((a, b) => a.line - b.line);
    const comments: CommentSpec[] = [];
    let next = 0;
    for (const { text, line, beside } of commentsOf(this.#source.text)) {
      while ((slots[next]?.line ?? Infinity) < line + Number(beside)) next++;
      const slot = slots[beside ? next - 1 : next];
      if (slot?.described && /^\/\/\/(?!\/)/.test(text)) {
        const { description } = slot.described;
        slot.described.description =
          (description === undefined ? "" : `${description}\n`) + text.replace(/^\/\/\/ ?/, "");
        continue;
      }
      const apart = !beside && slot && this.#lines[line + text.split("\n").length - 1]?.trim() === "";
      comments.push({
        at: slot?.at ?? end,
        text: text.trimEnd() + (apart ? "\n" : ""),
        ...(beside && { beside }),
      });
    }
    return comments;
  }

  #placeOf(node: Tree | Leaf): Place {
    const { line, column } = firstLeaf(node);
    const excerpt = this.#lines[line - 1] ?? "";
    return {
      file: this.#source.name,
      line,
      column,
      ...(excerpt.length <= MAX_EXCERPT_LENGTH && { excerpt }),
    };
  }
}

export function namesOf(names: Tree | undefined): string[] {
  return all(names, "name").map(wordOf);
}

/** A number that JSON could not hold digit for digit stays text. */
export function literalOf(literal: Tree): Literal {
  if (tokens(literal, "NUMBER").length > 0) {
    const text = leaves(literal)
      .map((leaf) => leaf.text)
      .join("");
    return String(Number(text)) === text ? Number(text) : text;
  }
  const { text } = firstLeaf(literal);
  return text === "true" || text === "false" ? text === "true" : wordOf(literal);
}

/** Adds to a list that is left out while it is empty. */
export function append<Owner extends { [K in Key]?: unknown[] | undefined }, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  item: NonNullable<Owner[Key]>[number],
): number {
  const list: unknown[] = owner[key] ?? [];
  Object.assign(owner, { [key]: list });
  return list.push(item) - 1;
}
