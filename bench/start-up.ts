import { type Benchmark, ms, race, run, SPECMILL } from "./measure.ts";

const MAPPING = "examples/mapping/reservations";
const COMMANDS = [
  "--version",
  "--help",
  "status",
  `map ${MAPPING}.mapping.json ${MAPPING}.in.json`,
  "check examples/library.mill",
  "parse examples/dates.abnf examples/dates/accept/date.txt",
];
const ENTRIES = ["specmill/mapping", "specmill/api-test", "specmill/grammar", "specmill", "specmill/server"];
const NODE = "empty Node";

/** Each is a process, timed to its end. `status` makes a new store. */
export const startUp: Benchmark = async () => {
  const { [NODE]: node = 0, ...times } = await race<string>(11, {
    [NODE]: () => run([process.execPath, "-e", ""], "."),
    ...Object.fromEntries(
      COMMANDS.map((command) => [
        `specmill ${command.split(" ")[0]}`,
        (home: string) =>
          run([...SPECMILL, ...command.split(" ")], ".", { SPECMILL_HOME: home, SPECMILL_DATABASE_URL: "" }),
      ]),
    ),
    ...Object.fromEntries(
      ENTRIES.map((entry) => [
        `import "${entry}"`,
        () => run([process.execPath, "--input-type=module", "-e", `import "${entry}"`], "."),
      ]),
    ),
  });
  return Object.entries(times).map(([what, time]) => ({
    what,
    ours: `${ms(time)} (${(time / node).toFixed(2)}×)`,
    peer: `${NODE}: ${ms(node)}`,
    ...(what === "specmill --version" && { target: "within 1.5×", met: time <= 1.5 * node }),
  }));
};
