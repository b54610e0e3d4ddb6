const WRITTEN = Symbol("written");
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/**
 * A number as it was written, where a JavaScript number would change it. It has no members, so a path finds nothing
 * in it. `stringifyExactJson` writes it as a number.
 */
export class ExactNumber {
  readonly [WRITTEN]: string;

  constructor(written: string) {
    this[WRITTEN] = written;
  }

  toString(): string {
    return this[WRITTEN];
  }

  /** `JSON.stringify` cannot write a long number, so there it is text, which at least keeps the digits. */
  toJSON(): string {
    return rawNumbers.mark === undefined ? this[WRITTEN] : rawNumbers.marked(this[WRITTEN]);
  }
}

/** While `stringifyExactJson` runs, each exact number is written after this mark, so that it can take the quotes off. */
export const rawNumbers = {
  mark: undefined as string | undefined,
  count: 0,
  marked(written: string): string {
    this.count++;
    return this.mark + jsonSpelling(written);
  },
};

export function isNumber(value: unknown): value is number | bigint | ExactNumber {
  return typeof value === "number" || typeof value === "bigint" || value instanceof ExactNumber;
}

/** YAML also has `+1`, `.5`, `1.` and `0x1F`. */
export function jsonSpelling(written: string): string {
  if (/^0[xo]/.test(written)) return String(BigInt(written));
  return written
    .replace(/^\+/, "")
    .replace(/^(-?)0*(?=\d)/, "$1")
    .replace(/^(-?)\./, "$10.")
    .replace(/\.(?!\d)/, "");
}

/** The value is `sign` × 0.`digits` × 10 ** `power`. */
function partsOf(written: string): { sign: number; digits: string; power: number } {
  const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL.exec(jsonSpelling(written)) ?? [];
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: "", power: 0 };
  let end = all.length;
  while (all[end - 1] === "0") end--;
  const power = whole.length - first + Number(exponent);
  return { sign: sign === "-" ? -1 : 1, digits: all.slice(first, end), power };
}

/** -1, 0 or 1, on every digit. Each side is a finite number or the text of one. */
export function compareNumbers(left: unknown, right: unknown): number {
  const [a, b] = [partsOf(String(left)), partsOf(String(right))];
  if (a.sign !== b.sign) return Math.sign(a.sign - b.sign);
  const order = Math.sign(a.power - b.power) || Number(a.digits > b.digits) - Number(a.digits < b.digits);
  return order * a.sign || 0;
}

export function isWhole(value: number | bigint | ExactNumber): boolean {
  const { digits, power } = partsOf(String(value));
  return digits.length <= power || digits === "";
}

/** The same text for numbers of the same value, however they are written. */
export function numberKey(value: number | ExactNumber): string {
  const { sign, digits, power } = partsOf(String(value));
  return `${sign < 0 ? "-" : ""}0.${digits}e${power}`;
}

/** Whether a JavaScript number would come back with other digits. `1.50` and `1e3` lose none. */
export function losesDigits(written: string): boolean {
  const read = Number(written);
  if (String(read) === written) return false;
  return !Number.isFinite(read) || /^-?[1-9]\d{21,}$/.test(written) || compareNumbers(written, read) !== 0;
}

/** A plain number, unless that would lose digits. */
export function exactly(written: string): number | ExactNumber {
  return losesDigits(written) ? new ExactNumber(jsonSpelling(written)) : Number(written);
}
