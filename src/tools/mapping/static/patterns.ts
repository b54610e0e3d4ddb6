import { spend } from "./meter.ts";
import { findMatch, machineFor } from "./pattern-machine.ts";
import { asText, orNull } from "./values.ts";

function groupText(subject: string, marks: number[], group: number): string | null {
  const start = marks[2 * group];
  return start === undefined ? null : subject.slice(start, marks[2 * group + 1]);
}

/** Whether the pattern is found anywhere in the text. It takes linear time, whatever the two are. */
export function matches(value: unknown, pattern: unknown): boolean {
  return value !== null && findMatch(machineFor(asText(pattern)), asText(value)) !== undefined;
}

/** The first group of the first match, or all of the match if no group took part. */
export const extract = orNull((value, pattern: unknown) => {
  const subject = asText(value);
  const marks = findMatch(machineFor(asText(pattern)), subject);
  return marks ? (groupText(subject, marks, 1) ?? groupText(subject, marks, 0)) : null;
});

/** In the replacement, `$0` is the match, `$1` to `$9` are its groups, and `$$` is a dollar sign. */
export const replaceMatches = orNull((value, pattern: unknown, replacement: unknown) => {
  const [subject, template] = [asText(value), asText(replacement)];
  const machine = machineFor(asText(pattern));
  let result = "";
  let copied = 0;
  for (let marks = findMatch(machine, subject); marks; ) {
    const found = marks;
    const [start = 0, end = 0] = found;
    spend(4 + template.length);
    result += subject.slice(copied, start);
    result += template.replace(/\$([\d$])/g, (_, name: string) =>
      name === "$" ? name : asText(groupText(subject, found, Number(name)) ?? ""),
    );
    copied = end;
    const skip = end > start ? 0 : (subject.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
    marks = findMatch(machine, subject, end + skip);
  }
  return result + subject.slice(copied);
});
