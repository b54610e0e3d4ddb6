/** Text with nothing in it that could move a terminal's cursor or reorder what is shown. Line breaks stay. */
export function visible(text: string): string {
  return text.replace(
    /(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Any text as one line of Markdown prose, with no links, images or HTML. */
export function plainLine(text: string): string {
  return visible(text.trim().replace(/\s+/g, " ")).replace(
    /<(?=[a-z/!?])|\](?=[(:])|^(?:[#>~]|``)/gi,
    "\\$&",
  );
}

export function inlineCode(text: string): string {
  return `\`${visible(text.replace(/\s+/g, " ")).replaceAll("`", "'")}\``;
}
