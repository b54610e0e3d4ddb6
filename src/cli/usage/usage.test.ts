import { describe, expect, it } from "vitest";
import { leavesOf, refusalOf, wordsOf } from "../../../test/support/usage.ts";
import { pathTo, placeJsonFlag } from "../command-tree.ts";
import { createProgram } from "../program.ts";

const commands = leavesOf(createProgram(() => {}));
const options = commands.flatMap((command) => command.options);
const flagsOf = (name) => commands.find((one) => one.name() === name).options.map(({ long }) => long);

describe("the commands agree:", () => {
  it.each(commands.map((command) => [pathTo(command), command]))(
    "%s takes --json, and its examples parse",
    (path, command) => {
      let help = "";
      command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
      const examples = help.split("Examples:\n")[1].trim().split("\n");
      expect(help).toContain("--json");
      for (const example of examples) {
        expect(example).toContain(path);
        expect(refusalOf(wordsOf(example).slice(1))?.message).toBeUndefined();
      }
    },
  );

  it("a flag has the same letter and the same sort of value wherever it is", () => {
    const forms = new Set(options.map(({ flags }) => flags));
    const longs = [...forms].map((flags) => /--[\w-]+/.exec(flags)[0]);
    // `sample --reject` asks for what `build --reject` is given, and only `eval --filter` is a regular expression.
    expect(longs.filter((long, index) => longs.indexOf(long) !== index).sort()).toEqual([
      "--filter",
      "--reject",
    ]);
  });

  it.each([
    ["status --json", "status --json", true],
    ["--json status a", "status --json a", true],
    ["memory --json add -- a", "memory add --json -- a", true],
    ["memory --json", "memory", true],
    ["recall -- --json", "recall -- --json", false],
  ])("%s is read as %s", (given, read, json) => {
    const program = createProgram(() => {});
    expect(placeJsonFlag(program, given.split(" "))).toEqual({ words: read.split(" "), json });
  });

  it("the list of commands keeps each name apart from its arguments", () => {
    expect(createProgram(() => {}).helpInformation()).toMatch(
      /^ {2}build <input[\s\S]*^ {2}help \[command]/m,
    );
  });

  it("a count is a whole number", () => {
    const counts = options.filter(({ flags }) => /<(n|bytes)>/.test(flags));
    expect(counts.length).toBeGreaterThan(10);
    for (const { flags, parseArg } of counts) expect(() => parseArg("1.5", undefined), flags).toThrow();
  });

  it("change and heal take every flag of build that is not about its input", () => {
    expect(flagsOf("heal")).toEqual(flagsOf("change"));
    expect(flagsOf("build").filter((flag) => !flagsOf("change").includes(flag))).toEqual(
      "--out --kind --target --name --accept --reject --example --watch --start --convention".split(" "),
    );
  });
});
