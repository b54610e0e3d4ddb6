import { resolve } from "node:path";
import { expect, it } from "vitest";
import { commandIn } from "./support/cli.ts";
import { readFiles } from "./support/folders.ts";

it.each(["trading-rules", "search-queries", "alarms"])(
  "examples/%s replays with no model, to the same bytes",
  async (name) => {
    const build = async (...flags: string[]) => {
      const { specmill, cwd } = commandIn();
      const result = (
        await specmill("build", resolve("examples", name), "--frozen", "--yes", "--json", ...flags)
      ).json();
      return { result, files: readFiles(cwd) };
    };
    const { result, files } = await build();
    expect(result).toMatchObject({ status: "delivered", usage: { calls: 0 } });
    expect(new Set(result.checks.map(({ status }) => status))).toEqual(new Set(["passed"]));
    expect(result.requirements.filter(({ checks }) => checks.length === 0)).toEqual([]);
    expect((await build("--verify", "static")).files).toEqual(files);
  },
);

it.each(["trading-signals", "calculator", "state-machine"])(
  "examples/%s replays to a language whose programs run",
  async (name) => {
    const flags = ["--frozen", "--yes", "--allow-native", "--json"];
    const result = (await commandIn().specmill("build", resolve("examples", name), ...flags)).json();
    expect(result).toMatchObject({ status: "delivered", usage: { calls: 0 } });
    expect(result.checks.filter(({ status }) => status === "failed")).toEqual([]);
    expect(result.checks).toContainEqual({ name: "the language's tests pass", status: "passed" });
  },
);
