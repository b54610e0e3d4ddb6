import { tmpdir } from "node:os";

const DAY = 24 * 60 * 60 * 1000;

const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi;
const MOMENT = /\b\d{4}-\d\d-\d\d[T ]\d\d(?::|%3A)\d\d(?::|%3A)(\d\d(\.\d+)?)(?:Z|[+-]\d\d(?::?\d\d)?)?/g;

/** What a run makes up as it goes, with what stands for it. */
const FLEETING: [RegExp, string][] = [
  [/(?<=(?:\b127\.0\.0\.1|\blocalhost|\[::1\]):)\d{1,5}\b/g, "<port>"],
  // An id or a time in which a long body was cut off.
  [/(?<=")[\da-f][\da-fT:.-]{0,34}(?=… \()/g, ""],
  [/\beyJ[\w-]+\.[\w-]+\.[\w-]*/g, "<token>"],
  [/\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT/g, "<time>"],
  [/(?<=^\s{0,20}(?:etag|if-match|if-none-match|[\w-]{0,20}request-id|traceparent): ).+/gim, "<varies>"],
  [/(?<=^\s{0,20}(?:(?:x-)?ratelimit(?:-\w{1,20})?|retry-after): ).+/gim, "<varies>"],
  [/(?<=\(node:|\bpid"?[:= ] ?)\d+/g, "<pid>"],
  [/(?<=\()\d+(?:\.\d+)? ?ms(?=\))|(?<=\b(?:duration_ms|durationMs|ms)"?:? ?)\d+(?:\.\d+)?/g, "<duration>"],
  [/(?<=\.scratch-|\bspecmill_verify_)\w+/g, "<id>"],
];

/**
 * A check's evidence without what differs from one run to the next: ports, ids, times and temporary folders.
 * The same failure then reads the same, so a prompt that holds it can be cached.
 * Whatever is in `given`, the text of the checks themselves, was not made up, and stays.
 */
export function steadyEvidence(evidence: string, given = ""): string {
  const ids = new Map<string, string>();
  const unlessGiven = (found: string, placeholder: string): string =>
    found.length > 5 && given.includes(found) ? found : placeholder;
  const text = evidence
    .replace(temporaryFolders(), "<tmp>")
    .replace(UUID, (id) => {
      // Numbered, since it matters whether two ids are the same.
      if (!given.includes(id) && !ids.has(id)) ids.set(id, `<id-${ids.size + 1}>`);
      return ids.get(id) ?? id;
    })
    .replace(MOMENT, (moment, seconds: string, fraction = "") => {
      // A moment that was worked out from the check's own keeps their seconds, and is what the check is about.
      if (given.includes(moment) || (Number(fraction) > 0 && given.includes(`:${seconds}`))) return moment;
      const isNow = Math.abs(Date.parse(moment) - Date.now()) < DAY && Number(seconds) > 0;
      return isNow || Number(fraction) > 0 ? "<time>" : moment;
    });
  return FLEETING.reduce(
    (steady, [pattern, placeholder]) => steady.replace(pattern, (found) => unlessGiven(found, placeholder)),
    text,
  );
}

/** Ours, under the system's, which macOS also calls by a longer name. */
function temporaryFolders(): RegExp {
  const root = tmpdir().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`(?:file://)?(?:/private)?${root}[\\\\/]specmill-[^\\\\/\\s"':)]+`, "g");
}
