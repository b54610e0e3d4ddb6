import { memberOf } from "../../document/members.ts";
import type { HttpResponse } from "../http/message.ts";
import { parseExactly } from "../values/json.ts";
import { StepError } from "../values/step-error.ts";
import type { Variables } from "../values/template.ts";
import type { Found } from "./compare.ts";
import { fillPath, select } from "./json-path.ts";

/** A response, whose body is parsed once and only if a step looks at it. */
export class ParsedResponse {
  readonly response: HttpResponse;
  #parsed: { plain: unknown; exact: unknown } | null | undefined;

  constructor(response: HttpResponse) {
    this.response = response;
  }

  get isJson(): boolean {
    return this.#parse() !== null;
  }

  /** As libraries want it, with every number a double. */
  get plain(): unknown {
    return this.#json().plain;
  }

  get exact(): unknown {
    return this.#json().exact;
  }

  header(name: string): string | undefined {
    const value = memberOf(this.response.headers, name.toLowerCase());
    return value === undefined ? undefined : [value].flat().join(", ");
  }

  async find(template: string, variables: Variables): Promise<Found> {
    const label = fillPath(template, variables);
    const { plain, exact } = this.#json();
    const { singular, locations } = await select(label, plain);
    return { label, singular, values: locations.map((keys) => keys.reduce(memberOf, exact)) };
  }

  #json(): { plain: unknown; exact: unknown } {
    const parsed = this.#parse();
    if (parsed) return parsed;
    const what = this.response.text === "" ? "empty" : (this.header("content-type") ?? "of no stated type");
    throw new StepError(`The body is not JSON: it is ${/json/.test(what) ? `malformed ${what}` : what}.`);
  }

  #parse(): { plain: unknown; exact: unknown } | null {
    if (this.#parsed !== undefined) return this.#parsed;
    const { text } = this.response;
    try {
      const plain = JSON.parse(text);
      this.#parsed = { plain, exact: /\d{16}/.test(text) ? parseExactly(text) : plain };
    } catch {
      this.#parsed = null;
    }
    return this.#parsed;
  }
}
