import { once } from "node:events";
import { readdirSync, utimesSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratch } from "../../../../test/support/folders.ts";
import { testMill } from "../../../../test/support/word-list.ts";
import { subjectOf } from "./subject.ts";

const grammar = (name, body = "'a'") => `grammar ${name};\ns : ${body} EOF ;\n`;
const COLLECTION = {
  "tiny/TinyParser.g4": "parser grammar TinyParser;\noptions { tokenVocab = TinyLexer; }\ns : A+ EOF ;\n",
  "tiny/TinyLexer.g4": "lexer grammar TinyLexer;\nA : 'a' ;\n",
  "pick/Pick.g4": grammar("Pick", "missing"),
  "pick/Pick9.g4": grammar("Pick9"),
  "pick/Pick10.g4": grammar("Pick10", "'b'"),
  "pick/Pick11.g4": grammar("Pick11", "'b' {run();}"),
  "acts/Acts.g4": grammar("Acts", "'a' {console.log(1);}"),
};

/** GitHub's trees, contents, licence and code search endpoints, as its REST documentation gives them. */
async function gitHub({ limited = false } = {}) {
  const repositories = {
    "antlr/grammars-v4": COLLECTION,
    "someone/rare": { "src/Rare.g4": grammar("Rare") },
  };
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://x");
    const send = (status, body, headers = {}) =>
      response.writeHead(status, headers).end(JSON.stringify(body));
    const encoded = (text) => ({
      encoding: "base64",
      content: Buffer.from(text).toString("base64").replace(/.{60}/g, "$&\n"),
    });
    requests.push(pathname);
    if (!request.headers["user-agent"]) return send(403, { message: "A User-Agent is required" });
    if (limited) return send(403, { message: "API rate limit exceeded" }, { "x-ratelimit-remaining": "0" });
    if (pathname === "/search/code") {
      if (request.headers.authorization !== "Bearer secret")
        return send(401, { message: "Requires authentication" });
      const items = searchParams.get("q").includes("filename:rare")
        ? [{ path: "src/Rare.g4", repository: { full_name: "someone/rare" } }]
        : [];
      return send(200, { total_count: items.length, incomplete_results: false, items });
    }
    const [, name, what, path] = /^\/repos\/([^/]+\/[^/]+)\/(git\/trees|contents|license)\/?(.*)$/.exec(
      pathname,
    );
    const files = repositories[name];
    if (what === "git/trees")
      return send(200, {
        truncated: false,
        tree: Object.keys(files).map((file) => ({ path: file, type: "blob" })),
      });
    if (what === "license" && files === COLLECTION)
      return send(200, { ...encoded("Some terms.\n*/ s : 'injected' ;"), license: { spdx_id: "MIT" } });
    if (what === "contents" && files[path])
      return send(200, {
        ...encoded(files[path]),
        sha: "abc123",
        html_url: `https://github.example/${name}/${path}`,
      });
    return send(404, { message: "Not Found" });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests, server };
}

async function design(name, search, { home = scratch(), ...options } = {}) {
  const mill = await testMill({ search, home, model: "host" });
  const result = await mill.start({ input: { text: `a parser for ${name}` }, ...options });
  return { result, files: result.spec?.grammar.map(({ file }) => file), log: await mill.log(result.run) };
}

describe("a request for a known language", () => {
  it("finds a split grammar, keeps its source and licence, and asks no model", async () => {
    const { result, files } = await design("Tiny", { github: { url: (await gitHub()).url } });
    expect(result).toMatchObject({ waiting: { for: "design" }, usage: { calls: 0 } });
    expect(files).toEqual(["TinyParser.g4", "TinyLexer.g4"]);
    expect(result.spec.grammar[0].text).toMatch(
      /^\/\/ From https:.*TinyParser.g4 \(blob abc123\)[\s\S]*\(MIT\)[\s\S]*\/\/ Some terms/,
    );
  });

  it("takes the newest sound one with no code, unless the user's samples say otherwise", async () => {
    const github = { url: (await gitHub()).url };
    const { files, log } = await design("pick", { github });
    expect(files).toEqual(["Pick10.g4"]);
    expect(log[0].alternatives.join()).toMatch(/Pick\.g4 \(The rule "missing"/);
    expect((await design("pick", { github }, { accept: { text: "a" } })).files).toEqual(["Pick9.g4"]);
  });

  it("prefers the user's folders, and searches all code last", async () => {
    const { url, requests } = await gitHub();
    const search = {
      folders: [scratch({ "ours/tiny.abnf": "s = 1*%x61\n" })],
      github: { url, token: "secret" },
    };
    expect((await design("Tiny", search)).files).toEqual(["tiny.abnf"]);
    expect(requests).toEqual([]);
    expect((await design("Rare", search)).result.spec.grammar[0].text).toContain("has no licence file");
  });

  it("caches for a day", async () => {
    const [{ url, requests }, home] = [await gitHub(), scratch()];
    const counted = async () => {
      await design("Tiny", { github: { url } }, { home });
      return requests.splice(0).length;
    };
    expect([await counted(), await counted()]).toEqual([4, 0]);
    for (const file of readdirSync(join(home, "search"))) utimesSync(join(home, "search", file), 0, 0);
    expect(await counted()).toBe(4);
  });

  it("goes on with the model when GitHub is rate-limited, away, or has nothing", async () => {
    const [limited, away, empty] = [await gitHub({ limited: true }), await gitHub(), await gitHub()];
    away.server.close();
    const outcomes = [];
    for (const { url } of [limited, away, empty]) {
      const { result, log } = await design("Unheard", { github: { url, token: "secret" } });
      outcomes.push([result.waiting.node, log[0].reason]);
    }
    expect(outcomes).toEqual([
      ["analyst", expect.stringContaining("rate limit")],
      ["analyst", expect.stringContaining("cannot be reached")],
      ["analyst", expect.stringContaining("None of that name")],
    ]);
    expect(limited.requests).toHaveLength(1);
  });

  it("does not run a found grammar's code under --yes", async () => {
    const { result } = await design(
      "Acts",
      { github: { url: (await gitHub()).url } },
      { yes: true, accept: { text: "a" } },
    );
    expect(result.checks.find(({ name }) => name.startsWith("accepts"))).toMatchObject({ status: "skipped" });
  });
});

it.each([
  ["a parser for SQLite", "SQLite"],
  ["Build me a parser for the C++ language.", "C++"],
  ["an ISO 8601 parser", "ISO 8601"],
  ["a parser for our invoices", undefined],
  ["a parser for dates, like 2026-01-31", undefined],
  ["a language for trading rules", undefined],
])("the subject of %j is %j", (request, subject) => expect(subjectOf(request)).toBe(subject));
