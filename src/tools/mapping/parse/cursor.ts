import { didYouMean } from "../../../core/closest.ts";
import type { Diagnostic } from "../../../core/diagnostic.ts";
import { MAX_ARGUMENTS } from "../program/limits.ts";
import { problems } from "../program/problems.ts";
import { type Expression, literal, type Variable } from "../program/program.ts";
import { isRecord, ownValue, preview } from "../static/values.ts";

export type Keys = readonly (string | number)[];

/** Which half of a member is at fault. */
export type MemberPart = "key" | "value";

/** The variables in view, innermost first. */
export interface Scope {
  variable: Variable;
  outer: Scope | undefined;
}

export interface Parser {
  expression(cursor: Cursor): Expression;
  report(keys: Keys, problem: Diagnostic, part?: MemberPart): void;
  declare(name: string): Variable;
}

/** A value in a mapping, with where it is and which variables it can see. */
export class Cursor {
  readonly value: unknown;
  readonly keys: Keys;
  readonly scope: Scope | undefined;
  readonly parser: Parser;

  constructor(parser: Parser, value: unknown, keys: Keys, scope: Scope | undefined) {
    this.parser = parser;
    this.value = value;
    this.keys = keys;
    this.scope = scope;
  }

  has(key: string): boolean {
    return isRecord(this.value) && Object.hasOwn(this.value, key);
  }

  /** What is missing reads as null: it has been reported, or is optional. */
  at(key: string | number): Cursor {
    const value = typeof this.value === "object" && this.value ? ownValue(this.value, String(key)) : null;
    return new Cursor(this.parser, value, [...this.keys, key], this.scope);
  }

  seeing(...variables: (Variable | undefined)[]): Cursor {
    let { scope } = this;
    for (const variable of variables) if (variable) scope = { variable, outer: scope };
    return new Cursor(this.parser, this.value, this.keys, scope);
  }

  expression(): Expression {
    return this.parser.expression(this);
  }

  /** Gives a stand-in, so that parsing goes on and finds the other problems. */
  refuse(problem: Diagnostic, part?: MemberPart): Expression {
    this.parser.report(this.keys, problem, part);
    return literal(null);
  }

  wrong(wanted: string): Expression {
    const subject = `"${String(this.keys.at(-1)).slice(0, 60)}"`;
    return this.refuse(problems.wrongArgument(`${subject} takes ${wanted}, but got ${preview(this.value)}.`));
  }

  /** Checks that this is an object of these arguments. `?` marks an optional one. */
  takes(...signature: string[]): this {
    const names = signature.map((name) => name.replace("?", ""));
    const usage = `{${signature.join(", ")}}`;
    const operation = this.keys.at(-1);
    if (!isRecord(this.value) || Object.keys(this.value).some((key) => key.startsWith("$"))) {
      this.wrong(`an object ${usage}`);
      return this;
    }
    const absent = names.filter((name) => !this.has(name));
    for (const key of Object.keys(this.value).filter((given) => !names.includes(given))) {
      const hint = didYouMean(key, absent) ?? `It takes ${usage}.`;
      this.at(key).refuse(
        problems.wrongArgument(`${operation} has no argument ${preview(key)}.`, hint),
        "key",
      );
    }
    for (const name of absent.filter((wanted) => signature.includes(wanted))) {
      this.refuse(problems.wrongArgument(`${operation} needs "${name}".`, `It takes ${usage}.`));
    }
    return this;
  }

  /** The expressions of a list that is written out. */
  list(shape: "[a, b]" | "[a, …]", least = 1): Expression[] {
    const items = Array.isArray(this.value) ? this.value : undefined;
    const [fewest, most] = shape === "[a, b]" ? [2, 2] : [least, MAX_ARGUMENTS];
    if (!items || items.length < fewest || items.length > most) {
      this.wrong(shape === "[a, b]" ? "a list of two values" : `a list of ${fewest} to ${most} values`);
    }
    return (items ?? []).map((_, index) => this.at(index).expression());
  }

  /** The members of the argument `key`, whose names are the user's own. */
  members(key: string): [string, Cursor][] {
    const cursor = this.at(key);
    if (isRecord(cursor.value)) return Object.keys(cursor.value).map((name) => [name, cursor.at(name)]);
    if (this.has(key)) cursor.wrong("an object");
    return [];
  }

  /** Declares the variable that the argument `key` names. */
  variable(key: string): Variable {
    const { value } = this.at(key);
    const isName = typeof value === "string" && /^[^.]+$/.test(value);
    if (!isName && this.has(key)) this.at(key).wrong("a variable's name, with no dots");
    return this.parser.declare(isName ? value : "item");
  }

  /** `a.b` as its keys. */
  dotted(): string[] | undefined {
    const keys = typeof this.value === "string" ? this.value.split(".", MAX_ARGUMENTS + 1) : [""];
    const bracketed = keys.find((key) => /\[(-?\d+|\*)\]$/.test(key));
    if (bracketed) this.parser.report(this.keys, problems.bracketsInPath(preview(bracketed)));
    if (!keys.includes("") && keys.length <= MAX_ARGUMENTS) return keys;
    this.wrong('names joined by dots, such as "a.b"');
    return undefined;
  }
}
