import { type Benchmark, ms, race, run, SPECMILL } from "./measure.ts";

export const startUp: Benchmark = async () => {
  const { ours, node, help } = await race(21, {
    ours: (dir) => run([...SPECMILL, "--version"], dir),
    help: (dir) => run([...SPECMILL, "--help"], dir),
    node: (dir) => run([process.execPath, "-e", ""], dir),
  });
  const peer = `empty Node: ${ms(node)}`;
  return [
    {
      what: "specmill --version",
      ours: `${ms(ours)} (${(ours / node).toFixed(2)}×)`,
      peer,
      target: "within 1.5×",
      met: ours <= 1.5 * node,
    },
    { what: "specmill --help", ours: ms(help), peer },
  ];
};
