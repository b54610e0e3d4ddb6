import { unescape as percentDecode } from "node:querystring";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { freeName } from "../../core/free-name.ts";
import { asRecord, asText, memberOf } from "../document/members.ts";
import { mapSchema, modernise, type Schema } from "./json-schema.ts";
import { problems } from "./problems.ts";

/** Follows the references within one document, and names each schema that one leads to. */
export class References {
  readonly #root: unknown;
  readonly #report: (problem: Diagnostic) => void;
  readonly #names = new Map<string, string>();
  readonly #taken = new Set<string>();
  readonly #told = new Set<string>();

  constructor(root: unknown, report: (problem: Diagnostic) => void) {
    this.#root = root;
    this.#report = report;
  }

  /** A parameter, a response or the like. */
  follow(given: unknown): Record<string, unknown> {
    let value = asRecord(given);
    for (const seen = new Set(); typeof value.$ref === "string" && !seen.has(value); ) {
      seen.add(value);
      value = asRecord(this.#target(value.$ref));
    }
    return value;
  }

  schema(given: unknown): Schema {
    return mapSchema(asRecord(given), ({ $ref, ...rest }) => {
      const name = this.name(asText($ref));
      return modernise(name === undefined ? rest : { $ref: name, ...rest });
    });
  }

  name(reference: string | undefined): string | undefined {
    if (reference === undefined || this.#target(reference) === undefined) return undefined;
    const name =
      this.#names.get(reference) ??
      freeName(keysOf(reference).at(-1) || "root", (one) => this.#taken.has(one));
    this.#names.set(reference, name);
    this.#taken.add(name);
    return name;
  }

  /** Every schema that has been named, and those that they lead to, which the loop reaches as they are added. */
  named(): Map<string, Schema> {
    const schemas = new Map<string, Schema>();
    for (const [reference, name] of this.#names) schemas.set(name, this.schema(this.#target(reference)));
    return schemas;
  }

  #target(reference: string): unknown {
    const local = reference.startsWith("#");
    const target = reference.startsWith("#/") ? keysOf(reference).reduce(memberOf, this.#root) : undefined;
    if (target === undefined && !this.#told.has(reference)) {
      this.#told.add(reference);
      this.#report((local ? problems.brokenReference : problems.outsideReference)(reference));
    }
    return target;
  }
}

function keysOf(reference: string): string[] {
  const keys = reference.split("/").slice(1);
  return keys.map((key) => percentDecode(key).replaceAll("~1", "/").replaceAll("~0", "~"));
}
