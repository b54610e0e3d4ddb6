/** A guess that errs on the high side: four letters or spaces to a token, and a token for anything else. */
export function estimateTokens(text: string): number {
  const others = text.replace(/[A-Za-z ]+/g, "").length;
  return others + Math.ceil((text.length - others) / 4);
}
