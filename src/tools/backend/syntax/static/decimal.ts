/** More digits than anyone means, and far fewer than PostgreSQL can hold. */
export const MOST_DIGITS = 1000;

const NUMBER = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d{1,3}))?$/;

/** A number or its text, written out with no exponent and no leading zeros. Null if it is neither. */
export function plainDecimal(value: number | string): string | null {
  const [, sign, whole, fraction = "", exponent = "0"] = NUMBER.exec(String(value)) ?? [];
  if (whole === undefined) return null;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, Math.max(point, 1)).replace(/^0+(?=\d)/, "");
  const after = digits.slice(Math.max(point, 1));
  return `${/[1-9]/.test(digits) ? sign : ""}${before}${after && `.${after}`}`;
}

/** How many digits count on each side of the point. */
export function digitsOf(decimal: string): { before: number; after: number } {
  const [whole = "", fraction = ""] = decimal.replace(/^-?0*/, "").split(".");
  return { before: whole.length, after: fraction.replace(/0+$/, "").length };
}

/** Negative, zero or positive, as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: string, b: string): number {
  const places = Math.max(...[a, b].map((decimal) => decimal.split(".")[1]?.length ?? 0));
  const scaled = (decimal: string): bigint => {
    const [whole, fraction = ""] = decimal.split(".");
    return BigInt(whole + fraction.padEnd(places, "0"));
  };
  return Math.sign(Number(scaled(a) - scaled(b)));
}
