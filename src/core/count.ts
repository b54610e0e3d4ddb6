/** `1 file`, `2 files`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  // The first use of a locale takes 25 ms.
  const digits = amount < 1000 && Number.isInteger(amount) ? amount : amount.toLocaleString("en-US");
  return `${digits} ${amount === 1 ? noun : plural}`;
}
