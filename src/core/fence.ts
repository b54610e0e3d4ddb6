/** Text in a Markdown code fence that nothing in the text can close. */
export function fence(text: string, label = ""): string {
  let longest = 2;
  for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  const bar = "`".repeat(longest + 1);
  return `${bar}${label}\n${text}\n${bar}`;
}
