const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, "0");
const SHORT: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

/** Everything but printable ASCII is escaped, so that no compiler's idea of an encoding or a line break matters. */
function quoteWith(text: string, spell: (character: string) => string): string {
  const wellFormed = Buffer.from(text).toString();
  return `"${wellFormed.replace(/[^ -~]|["\\]/gu, (character) => SHORT[character] ?? spell(character))}"`;
}

/** For Java and C#. Java reads `\u` before anything else, so line breaks and quotes must not be written so. */
export function quoteByUnit(text: string): string {
  return quoteWith(text, (character) =>
    character.replace(/./gs, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`),
  );
}

/** For Python and Go. */
export function quoteByCodePoint(text: string): string {
  return quoteWith(text, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`;
  });
}

/** For C++: octal, because a hexadecimal escape has no end, and with no trigraphs. */
export function quoteByByte(text: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  return quoteWith(text, (character) => [...Buffer.from(character)].map(octal).join("")).replace(
    /(?<=\?)\?/g,
    "\\?",
  );
}
