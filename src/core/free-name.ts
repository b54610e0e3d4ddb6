/** `name`, or else the first of `name (2)`, `name (3)`… that is not taken. */
export function freeName(name: string, isTaken: (candidate: string) => boolean): string {
  let free = name;
  for (let n = 2; isTaken(free); n++) free = `${name} (${n})`;
  return free;
}
