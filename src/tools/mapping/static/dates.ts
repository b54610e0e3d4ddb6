import { spend } from "./meter.ts";
import { asChoice, asInteger, expected, orNull, ValueError } from "./values.ts";
import { DAY_MS, instantAt, offsetAt, readOffset } from "./zones.ts";

/** Milliseconds since 1970. A date has no time of day and no zone, and is held as its midnight in UTC. */
export interface Moment {
  time: number;
  isDate: boolean;
}

/** Year, month, day, hour, minute, second and millisecond as a time in UTC; NaN if there is none such. */
export function wallTime(fields: number[]): number {
  const [year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0] = fields;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const exists = date.getUTCMonth() === month - 1 && hour < 24 && minute < 60 && second < 60;
  return exists ? date.setUTCHours(hour, minute, second, millisecond) : Number.NaN;
}

const ISO_MOMENT =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(Z|[+-][\d:]{2,5})?)?$/i;

/** A time with no offset of its own is read in `zone`. */
export function readMoment(value: unknown, zone: unknown = "UTC"): Moment {
  spend(30);
  const parts = (typeof value === "string" && ISO_MOMENT.exec(value)) || [];
  const [, year, month, day, hour, minute = 0, second = 0, fraction = "", offset] = parts;
  const fields = [year, month, day, hour ?? 0, minute, second, fraction.padEnd(3, "0").slice(0, 3)];
  const wall = wallTime(fields.map(Number));
  const time = offset ? wall - (readOffset(offset) ?? Number.NaN) : wall;
  if (Number.isNaN(time)) return expected('a date such as "2024-03-01" or "2024-03-01T09:30:00Z"', value);
  return { time: hour && !offset ? instantAt(wall, zone) : time, isDate: !hour };
}

export function inCalendar(time: number): number {
  if (time >= -62_167_219_200_000 && time < 253_402_300_800_000) return time;
  throw new ValueError("The date is outside the years 0 to 9999.");
}

export function writeMoment({ time, isDate }: Moment): string {
  return new Date(inCalendar(time)).toISOString().slice(0, isDate ? 10 : undefined);
}

const UNIT_MS = { milliseconds: 1, seconds: 1000, minutes: 60_000, hours: 3_600_000 };

export function asUnit(value: unknown) {
  return asChoice(value, ["milliseconds", "seconds", "minutes", "hours", "days", "weeks", "months", "years"]);
}

/** The 31st becomes the last day of a shorter month. */
function addMonths(wall: number, months: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  return date.setUTCDate(Math.min(day, date.getUTCDate()));
}

function wallOf({ time, isDate }: Moment, zone: unknown): number {
  return isDate ? time : time + offsetAt(time, zone);
}

function instantOf({ time, isDate }: Moment, zone: unknown): number {
  return isDate ? instantAt(time, zone) : time;
}

/** Days and longer units keep the time of day in `zone`, and leave a date a date. */
export const dateAdd = orNull((value, amount: unknown, unit: unknown, zone: unknown = "UTC") => {
  const [moment, count, name] = [readMoment(value, zone), asInteger(amount), asUnit(unit)];
  if (name !== "days" && name !== "weeks" && name !== "months" && name !== "years") {
    return writeMoment({ time: instantOf(moment, zone) + count * UNIT_MS[name], isDate: false });
  }
  const wall = inCalendar(
    name === "days" || name === "weeks"
      ? wallOf(moment, zone) + count * DAY_MS * (name === "weeks" ? 7 : 1)
      : addMonths(wallOf(moment, zone), count * (name === "years" ? 12 : 1)),
  );
  return writeMoment({ time: moment.isDate ? wall : instantAt(wall, zone), isDate: moment.isDate });
});

/** Whole units from one to the other, negative if `to` is earlier. Days and longer go by the clocks of `zone`. */
export function dateDiff(from: unknown, to: unknown, unit: unknown, zone: unknown = "UTC"): number {
  const [first, second, name] = [readMoment(from, zone), readMoment(to, zone), asUnit(unit)];
  if (name !== "days" && name !== "weeks" && name !== "months" && name !== "years") {
    return Math.trunc((instantOf(second, zone) - instantOf(first, zone)) / UNIT_MS[name]) || 0;
  }
  const [start, end] = [wallOf(first, zone), wallOf(second, zone)];
  if (name === "days" || name === "weeks") {
    return Math.trunc((end - start) / DAY_MS / (name === "weeks" ? 7 : 1)) || 0;
  }
  const monthOf = (wall: number) => new Date(wall).getUTCFullYear() * 12 + new Date(wall).getUTCMonth();
  const months = monthOf(end) - monthOf(start);
  const overshoots = (addMonths(start, months) - end) * months > 0;
  return Math.trunc((overshoots ? months - Math.sign(months) : months) / (name === "years" ? 12 : 1)) || 0;
}

/** -1, 0 or 1, whatever offsets the two are written with. */
export function dateCompare(first: unknown, second: unknown): number {
  return Math.sign(readMoment(first).time - readMoment(second).time);
}
