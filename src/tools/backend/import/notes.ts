import { type Diagnostic, formatDiagnostic, isError } from "../../../core/diagnostic.ts";
import { problems } from "./problems.ts";
import type { At, Tell } from "./tables.ts";

/** What an import has to say. A remark that holds for many parts is made once, at the first of them. */
export class Notes {
  failed = false;
  readonly #told = new Map<string, Diagnostic>();
  readonly #shared = new Map<string, { make(names: string[]): Diagnostic; names: Set<string>; at: At }>();

  readonly tell: Tell = (diagnostic, at) => {
    const placed = { ...diagnostic, ...at() };
    this.#told.set(formatDiagnostic(placed), placed);
    this.failed ||= isError(placed);
  };

  leftOut(what: string, at: At, why?: string): void {
    this.tell(problems.leftOut(what, why), at);
  }

  changed(what: string, how: string, at: At): void {
    this.tell(problems.changed(what, how), at);
  }

  syntax(what: string, at: At): void {
    this.tell(problems.syntax(what), at);
  }

  /** For what is no part of a service's design. */
  passedOver(what: string, name: string, at: At): void {
    this.share(what, (names) => problems.passedOver(what, names), name, at);
  }

  /** For what is kept in another form. */
  adapted(how: string, name: string, at: At): void {
    this.share(how, (names) => problems.adapted(how, names), name, at);
  }

  share(key: string, make: (names: string[]) => Diagnostic, name: string, at: At): void {
    const remark = this.#shared.get(key) ?? { make, names: new Set(), at };
    remark.names.add(name);
    this.#shared.set(key, remark);
  }

  /** In the order of the source. After an error, only the errors. */
  get all(): Diagnostic[] {
    const shared = [...this.#shared.values()].map(({ make, names, at }) => ({
      ...make([...names]),
      ...at(),
    }));
    const all = [...this.#told.values(), ...shared].filter((one) => !this.failed || isError(one));
    const files = [...new Set(all.map(({ file }) => file))];
    return all.toSorted(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0),
    );
  }
}
