/** `name`, or else the first of its numbered forms that is not taken: by default `name (2)`, `name (3)`… */
export function freeName(
  name: string,
  isTaken: (candidate: string) => boolean,
  numbered = (n: number): string => `${name} (${n})`,
): string {
  let free = name;
  for (let n = 2; isTaken(free); n++) free = numbered(n);
  return free;
}
