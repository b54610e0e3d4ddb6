import { toNumber } from "./casts.ts";
import { inCalendar, readMoment, wallTime, writeMoment } from "./dates.ts";
import { spend } from "./meter.ts";
import { asText, expected, orNull, preview, ValueError } from "./values.ts";
import { instantAt, offsetAt, readOffset } from "./zones.ts";

const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
const DAY_NAMES = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const FORMAT_FIELD = /^(YYYY|YY|M{1,4}|DD?|d{3,4}|HH?|hh?|mm|ss|SSS|A|Z)$/;

/** A format as its fields and the text between them. */
export function formatParts(format: unknown): { field?: string; literal: string }[] {
  const written = asText(format);
  if (written.length > 200) return expected("a format of at most 200 characters", format);
  spend(8 * written.length);
  if (written === "unix" || written === "unix-ms") return [];
  return (written.match(/\[[^\]]*\]|([a-zA-Z])\1*|./gs) ?? []).map((token) => {
    if (FORMAT_FIELD.test(token)) return { field: token, literal: "" };
    if (token === "T" || !/^[a-zA-Z]/.test(token)) return { literal: token.replace(/^\[(.*)\]$/s, "$1") };
    throw new ValueError(
      `"${token}" is not part of a date format. Use YYYY, MM, DD, HH, mm, ss, SSS or Z, and put words in [brackets].`,
    );
  });
}

function writeField(field: string, wall: Date, offset: number): string {
  const digits = (value: number, width = field.length) => String(value).padStart(width, "0");
  const named = (name = "") => (field.length === 3 ? name.slice(0, 3) : name);
  const minutes = Math.trunc(Math.abs(offset) / 60_000);
  switch (field.charAt(0)) {
    case "Y":
      return digits(wall.getUTCFullYear() % 10 ** field.length);
    case "M":
      return field.length > 2 ? named(MONTH_NAMES[wall.getUTCMonth()]) : digits(wall.getUTCMonth() + 1);
    case "D":
      return digits(wall.getUTCDate());
    case "d":
      return named(DAY_NAMES[wall.getUTCDay()]);
    case "H":
      return digits(wall.getUTCHours());
    case "h":
      return digits(wall.getUTCHours() % 12 || 12);
    case "m":
      return digits(wall.getUTCMinutes());
    case "s":
      return digits(wall.getUTCSeconds());
    case "S":
      return digits(wall.getUTCMilliseconds());
    case "A":
      return wall.getUTCHours() < 12 ? "AM" : "PM";
    default:
      return `${offset < 0 ? "-" : "+"}${digits(Math.trunc(minutes / 60), 2)}:${digits(minutes % 60, 2)}`;
  }
}

/** An instant as the clocks of `zone` show it. A date is the same in every zone. */
export const formatDate = orNull((value, format: unknown, zone: unknown = "UTC") => {
  const { time, isDate } = readMoment(value, zone);
  const instant = isDate ? instantAt(time, zone) : time;
  if (format === "unix" || format === "unix-ms") return Math.floor(instant / (format === "unix" ? 1000 : 1));
  const offset = offsetAt(instant, zone);
  const wall = new Date(inCalendar(isDate ? time : time + offset));
  return formatParts(format)
    .map(({ field, literal }) => (field ? writeField(field, wall, offset) : literal))
    .join("");
});

/** The start of `rest` that a field stands for, and its value. */
function readField(field: string, rest: string): [string, number] | undefined {
  const names =
    field === "A" ? ["AM", "PM"] : /^MMM/.test(field) ? MONTH_NAMES : /^d/.test(field) && DAY_NAMES;
  if (names) {
    const words = names.map((name) => (field.length === 3 ? name.slice(0, 3) : name).toLowerCase());
    const word = words.find((candidate) => rest.toLowerCase().startsWith(candidate));
    return word === undefined ? undefined : [word, words.indexOf(word) + 1];
  }
  if (field === "Z") {
    const [written = ""] = /^(Z|[+-]\d\d(:?\d\d)?)/i.exec(rest) ?? [];
    const offset = readOffset(written);
    return offset === undefined ? undefined : [written, offset];
  }
  const [digits = ""] = /^\d+/.exec(rest.slice(0, Math.max(2, field.length))) ?? [];
  const century = field !== "YY" ? 0 : Number(digits) < 69 ? 2000 : 1900;
  return digits.length < field.length ? undefined : [digits, century + Number(digits)];
}

/** Gives `YYYY-MM-DD` if the format has no hour, and otherwise the instant in UTC. */
export const parseDate = orNull((value, format: unknown = null, zone: unknown = "UTC") => {
  if (format === null) return writeMoment(readMoment(value, zone));
  if (format === "unix" || format === "unix-ms") {
    const time = Math.round(Number(toNumber(value)) * (format === "unix" ? 1000 : 1));
    return writeMoment({ time, isDate: false });
  }
  const refuse = () => expected(`a date in the format ${preview(format)}`, value);
  const read: Record<string, number> = {};
  let rest = typeof value === "number" ? String(value) : asText(value);
  if (rest.length > 400) return refuse();
  for (const { field, literal } of formatParts(format)) {
    const [taken, amount] = field ? (readField(field, rest) ?? refuse()) : [literal, 0];
    if (field) read[field.charAt(0)] = amount;
    else if (!rest.startsWith(literal)) return refuse();
    rest = rest.slice(taken.length);
  }
  const { Y = Number.NaN, M = 1, D = 1, H, h, A = 1, m = 0, s = 0, S = 0, Z } = read;
  const hour = h === undefined ? H : h >= 1 && h <= 12 ? (h % 12) + 12 * (A - 1) : Number.NaN;
  const wall = wallTime([Y, M, D, hour ?? 0, m, s, S]);
  if (rest !== "" || Number.isNaN(wall)) return refuse();
  if (hour === undefined) return writeMoment({ time: wall, isDate: true });
  return writeMoment({ time: Z === undefined ? instantAt(wall, zone) : wall - Z, isDate: false });
});
