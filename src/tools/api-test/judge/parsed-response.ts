import { longNumbersIn, parseWith } from "../../../core/exact-json.ts";
import { ExactNumber } from "../../../core/exact-number.ts";
import { memberOf } from "../../document/members.ts";
import type { HttpResponse } from "../http/message.ts";
import { StepError } from "../values/step-error.ts";
import type { Variables } from "../values/template.ts";
import type { Found } from "./compare.ts";
import { fillPath, select } from "./json-path.ts";

interface Body {
  exact: unknown;
  hasLongNumber: boolean;
}

/** A response, whose body is parsed once and only if a step looks at it. */
export class ParsedResponse {
  readonly response: HttpResponse;
  #parsed: Body | null | undefined;

  constructor(response: HttpResponse) {
    this.response = response;
  }

  get isJson(): boolean {
    return this.#parse() !== null;
  }

  get exact(): unknown {
    return this.#json().exact;
  }

  get hasLongNumber(): boolean {
    return this.#json().hasLongNumber;
  }

  header(name: string): string | undefined {
    const value = memberOf(this.response.headers, name.toLowerCase());
    return value === undefined ? undefined : [value].flat().join(", ");
  }

  async find(template: string, variables: Variables): Promise<Found> {
    const label = fillPath(template, variables);
    const { exact, hasLongNumber } = this.#json();
    const { singular, locations } = await select(label, exact, hasLongNumber);
    return { label, singular, values: locations.map((keys) => keys.reduce(memberOf, exact)) };
  }

  #json(): Body {
    const parsed = this.#parse();
    if (parsed) return parsed;
    const what = this.response.text === "" ? "empty" : (this.header("content-type") ?? "of no stated type");
    throw new StepError(`The body is not JSON: it is ${/json/.test(what) ? `malformed ${what}` : what}.`);
  }

  #parse(): Body | null {
    if (this.#parsed !== undefined) return this.#parsed;
    const { text } = this.response;
    try {
      const long = longNumbersIn(text);
      const exact = parseWith(text, long, (written) => new ExactNumber(written));
      this.#parsed = { exact, hasLongNumber: long.length > 0 };
    } catch {
      this.#parsed = null;
    }
    return this.#parsed;
  }
}
