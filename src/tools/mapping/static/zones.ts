import { spend } from "./meter.ts";
import { asText, expected } from "./values.ts";

export const DAY_MS = 86_400_000;

/** `Z`, `+02`, `+0200` or `+02:00`, in milliseconds ahead of UTC. */
export function readOffset(written: string): number | undefined {
  if (/^(z|utc)$/i.test(written)) return 0;
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::(\d\d))?)?$/.exec(written) ?? [];
  if (!sign) return undefined;
  return (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * (sign === "-" ? -1000 : 1000);
}

const zoneClocks = new Map<string, Intl.DateTimeFormat>();

function clockOf(timeZone: string): Intl.DateTimeFormat {
  const known = zoneClocks.get(timeZone);
  if (known) return known;
  spend(5000);
  try {
    const clock = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    if (zoneClocks.size >= 600) zoneClocks.clear();
    zoneClocks.set(timeZone, clock);
    return clock;
  } catch {
    return expected('a time zone such as "Europe/Paris" or "+02:00"', timeZone);
  }
}

/** How far a zone's clocks are ahead of UTC at an instant. */
export function offsetAt(time: number, zone: unknown): number {
  const name = asText(zone);
  const fixed = readOffset(name);
  if (fixed !== undefined) return fixed;
  spend(50);
  const [, offset = ""] = clockOf(name).format(time).replace("\u2212", "-").split("GMT");
  return readOffset(offset) ?? 0;
}

/** When a zone's clocks show `wall`: the first time if they show it twice, and later if they skip it. */
export function instantAt(wall: number, zone: unknown): number {
  const before = offsetAt(wall - DAY_MS, zone);
  if (offsetAt(wall - before, zone) === before) return wall - before;
  const after = offsetAt(wall + DAY_MS, zone);
  return offsetAt(wall - after, zone) === after ? wall - after : wall - before;
}
