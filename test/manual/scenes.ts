import { existsSync, readFileSync } from "node:fs";
import { greetings } from "../support/greetings.ts";
import { pages, snippetsOf } from "./snippets.ts";

/** What a page takes for granted, so that its commands can be run as they are written. `examples/` is always there. */
export interface Scene {
  files?: Record<string, string>;
  /** The page's own snippets, by the name of the file that each is saved as. */
  saved?: Record<string, string>;
  /** Run before the page's commands, and after them. The latter try the saved snippets. */
  before?: string[];
  after?: string[];
  /** Whether its store must be PostgreSQL. */
  onPostgres?: boolean;
  /** The snippets that another test covers, each with that test. */
  elsewhere?: Record<string, string>;
}

/** These lines are only parsed, and each test's name says why. */
export const NOT_RUN: [RegExp, string][] = [
  [/--model (anthropic|ollama)/, "it would ask a real model"],
  [/^npm ci/, "CI begins with it, and test/packed.slow.test.ts runs what follows it in a fresh copy"],
  [/npm test --/, "it runs this suite"],
  [/@huggingface/, "it is 475 MB, and src/memory/embeddings/local.slow.test.ts uses this repository's copy"],
];

/** A description is run with no model, as far as its request for one, unless its replies are recorded beside it. */
export function needsModel(line: string): boolean {
  const [, folder] = /specmill build (examples\/[\w-]+)( |$)/.exec(line) ?? [];
  if (folder) return !existsSync(`${folder}/.specmill/replies.jsonl`);
  return /specmill build "(?!.*--model)/.test(line);
}

const example = (path: string): string => readFileSync(`examples/${path}`, "utf8");
const QUICKLY = "--yes --verify static";

const json = {
  "json.abnf": 'JSON-text = value\nvalue = 1*DIGIT / "[" [ value *( "," value ) ] "]"\n',
  "good/list.json": "[1,[]]",
  "bad/comma.json": "[1,]",
  "data.json": "[[2]]",
};

const trading = {
  domain_name: "Trading",
  entities: [
    { name: "Portfolio", attributes: { name: "string", active: "bool" } },
    {
      name: "Order",
      attributes: { symbol: "string", quantity: "int", price: "number", timestamp: "datetime" },
      relationships: ["belongs_to Portfolio"],
    },
  ],
  domain_events: ["OrderPlaced"],
};

export const scenes: Record<string, Scene> = {
  "docs/api-test.md": {
    files: { "openapi.yaml": example("bookshop/openapi.yaml"), ".env": "API_TOKEN=staff-token\n" },
    saved: { "authors.yaml": "yaml 1" },
    after: ["specmill test authors.yaml --base-url http://127.0.0.1:3000"],
  },
  "docs/architecture.md": {
    elsewhere: {
      "mermaid 1": "test/manual/architecture.test.ts",
      "plain 1": "test/manual/architecture.test.ts",
      "plain 2": "test/manual/architecture.test.ts",
      "plain 3": "test/manual/architecture.test.ts",
      "plain 4": "test/manual/architecture.test.ts",
      "plain 5": "test/manual/architecture.test.ts",
    },
  },
  "docs/backend.md": { elsewhere: { "mill 1": "src/tools/backend/model/resolve/resolve.test.ts" } },
  "docs/cli.md": {
    elsewhere: Object.fromEntries(
      ["bash 1", "zsh 1", "fish 1"].map((id) => [id, "src/cli/completion/shells.slow.test.ts"]),
    ),
  },
  "docs/evals.md": {
    files: {
      "dates.abnf": example("dates.abnf"),
      "terse-architect.md": "Design it briefly.\n",
      "export.jsonl": `${JSON.stringify({ version: 1, text: "Dates are ISO 8601." })}\n`,
    },
    saved: { "suite.yaml": "yaml 1", "variants.yaml": "yaml 2" },
    after: [
      `echo 'tests: [{ input: dates.abnf, agent: analyst, assert: [{ type: delivered }] }]' >> variants.yaml`,
      "specmill eval variants.yaml --model host",
    ],
  },
  "docs/grammars.md": {
    files: {
      "uri.abnf": 'URI = 1*ALPHA ":" *VCHAR\n',
      "sample.txt": "urn:isbn:1",
      "query.bnf": '<query> ::= "FIND" <name> <number>\n<name> ::= [a-z]+\n<number> ::= [0-9]+\n',
    },
  },
  "docs/import.md": {
    files: {
      "db/structure.sql": "CREATE TABLE products (id serial PRIMARY KEY, name text NOT NULL);\n",
      "models/customer.compose": "model Customer:\n  name: text\n",
      "rules/post.py": "def postage(grams):\n    return 2 + grams // 100\n",
    },
    saved: { "shop.compose": "plain 1" },
    after: ["specmill check shop.compose"],
  },
  "docs/language.md": { files: json },
  "docs/mapping.md": {
    files: {
      "in.json": example("mapping/reservations.in.json"),
      "out.json": example("mapping/reservations.out.json"),
      "reservations.mapping.json": example("mapping/reservations.mapping.json"),
    },
    elsewhere: { "json 1": "src/tools/mapping/execute/reference.test.ts" },
  },
  "docs/mcp.md": {
    saved: { "mcp.json": "json 1" },
    after: [
      `$(node -p 'const { command, args } = require("./mcp.json").mcpServers.specmill; [command, ...args].join(" ")')`,
    ],
  },
  "docs/models.md": {
    files: {
      "reply.json": JSON.stringify({
        ...greetings.analyst,
        requirements: [{ text: "Has rules.", examples: [] }],
      }),
    },
    saved: { "specmill.config.json": "json 1" },
  },
  "docs/operating.md": { saved: { "specmill.config.json": "json 1" }, onPostgres: true },
  "docs/semantics.md": {
    files: {
      "sum.txt": "let a = 1 + 2 show a",
      "sum.out": "3\n",
      "trading.ddd.json": JSON.stringify(trading),
    },
    saved: { "Sums.g4": "antlr 1", "semantics.ts": "ts 1", "orders.txt": "plain 1" },
    before: [
      `specmill build Sums.g4 semantics.ts --example sum.txt=sum.out --out languages/sums ${QUICKLY}`,
      "mkdir shared && cp Sums.g4 shared/ && cp semantics.ts shared/sums.semantics.ts",
    ],
    after: [
      `specmill build trading.ddd.json --kind language --out trading ${QUICKLY} && specmill parse trading orders.txt`,
    ],
  },
  "docs/server.md": { files: {} },
  "docs/targets.md": { files: json },
};

/** The manual's programs. test/packed.slow.test.ts compiles and runs each against the installed package. */
export const programs = pages.flatMap((page) =>
  snippetsOf(page)
    .filter(({ id, language }) => language === "ts" && !Object.values(scenes[page]?.saved ?? {}).includes(id))
    .map(({ id, code }) => ({ page, id, code, file: `manual/${`${page}-${id}`.replace(/\W/g, "-")}.ts` })),
);
