import { expect, it } from "vitest";
import { leavesOf } from "../../../test/support/usage.ts";
import { pathTo } from "../command-tree.ts";
import { createProgram } from "../program.ts";
import { complete } from "./complete.ts";

const program = createProgram(() => {});

async function offered(line: string) {
  const offer = await complete(program, line.split(" "));
  return Array.isArray(offer) ? offer.map(({ value }) => value).join(" ") : `:${offer}`;
}

it.each([
  ["bu", "build"],
  ["help ma", "map"],
  ["memory re", "reindex"],
  ["build --al", "--allow-native --allow-data-loss"],
  ["build ", ":files"],
  ["build a.abnf b.abnf ", ":files"],
  ["build -o ", ":folders"],
  ["build --out=", ":folders"],
  ["build --verify ", "run static"],
  ["build --verify=s", "--verify=static"],
  ["build --kind m", "mapping"],
  ["build --target java", "javascript java"],
  ["build --model h", "host"],
  ["build --name ", ""],
  ["build --name --verify ", ":files"],
  ["build -- --v", ":files"],
  ["change --model host ", ":folders"],
  ["change parser ", ""],
  ["heal clinic ", ":files"],
  ["memory list --type re", "repair remedy"],
  ["completion ", "bash zsh fish"],
  ["doctor ", ""],
])("completes %j with %j", async (line, expected) => {
  expect(await offered(line)).toBe(expected);
});

it("offers every flag of every command", async () => {
  for (const command of leavesOf(program)) {
    const flags = [...command.options.map(({ long }) => long), "--help"];
    expect(await offered(`${pathTo(command).replace("specmill ", "")} -`)).toBe(flags.join(" "));
  }
});
