import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { createProgram } from "../../src/cli/program.ts";
import { leavesOf, refusalOf, wordsOf } from "../support/usage.ts";
import { programs, scenes } from "./scenes.ts";
import { callsIn, commandsOf, pages, proseOf, snippetsOf } from "./snippets.ts";

const commands = createProgram(() => {}).commands;
const flags = new Set(commands.flatMap(leavesOf).flatMap(({ options }) => options.map(({ long }) => long)));
/** Commander's own flags, and that of `npm run eval`. */
const FOREIGN = ["--help", "--version", "--brief"];

const anchorsOf = (page: string): string[] =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each([...pages, "CONTRIBUTING.md"])("%s", (page) => {
  it("calls only commands that exist, with flags that they take", () => {
    const refused = commandsOf(page)
      .flatMap(callsIn)
      .map((call) => ({ call, refusal: refusalOf(wordsOf(call.replace("<command>", "build"))) }))
      // A sentence may name a command without its arguments.
      .filter(({ refusal }) => refusal && !/missing/i.test(refusal.code));
    expect(refused.map(({ call, refusal }) => `${call}: ${refusal.message}`)).toEqual([]);
    const named = [...proseOf(page).matchAll(/`(--[a-z-]+)/g)].map(([, flag]) => flag);
    expect(named.filter((flag) => !flags.has(flag) && !FOREIGN.includes(flag))).toEqual([]);
  });

  it("links only to files and headings that exist", () => {
    const links = [
      ...proseOf(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)]+)\)/g),
    ];
    const broken = links.filter(([, link]) => {
      const [path, anchor] = link.split("#");
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([, link]) => link)).toEqual([]);
  });

  it("has no snippet that no test tries", () => {
    const { saved = {}, elsewhere = {} } = scenes[page] ?? {};
    const tried = [
      ...Object.values(saved),
      ...Object.keys(elsewhere),
      ...programs.filter((program) => program.page === page).map(({ id }) => id),
    ];
    const ids = snippetsOf(page).flatMap(({ id, language }) => (/^(sh|console)$/.test(language) ? [] : id));
    expect(ids.sort(), "Give it a place in test/manual/scenes.ts").toEqual(tried.sort());
    expect(Object.values(elsewhere).filter((test) => !existsSync(test))).toEqual([]);
  });
});

it("the README lists every page, and docs/cli.md every command", () => {
  const readme = readFileSync("README.md", "utf8");
  expect(pages.filter((page) => page !== "README.md" && !readme.includes(`](${page})`))).toEqual([]);
  const table = proseOf("docs/cli.md").split("\n## ")[0];
  expect(
    commands.map((one) => one.name()).filter((name) => !new RegExp(`\`${name}[ \`]`).test(table)),
  ).toEqual([]);
});
