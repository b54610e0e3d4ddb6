import { step } from "../../suite/step-schema.ts";
import type { Expectation, Extraction } from "../../suite/suite.ts";
import { parseForSuite } from "../../values/numbers.ts";

const TEXT = String.raw`["']([^"'\\]+)["']`;
const MEMBERS = String.raw`((?:\.[A-Za-z_]\w*|\[\d+\]|\[["'][\w -]+["']\])*)`;
const STORE = String.raw`pm\.(?:environment|collectionVariables|globals|variables)`;
const RESPONSE = String.raw`(?:pm\.response\.json\(\)|JSON\.parse\(responseBody\))`;
const IN_BODY = String.raw`(\w+|${RESPONSE})${MEMBERS}`;
const CHAIN = String.raw`(?:\.(?:to|be|have|is|deep))*`;

/** What only groups or prints. */
const NO_EFFECT = /^(\/\/.*|[})\s]*|console\.\w+\(.*\))$/;
const BLOCK_COMMENT = /^\s*\/\*[\s\S]*?\*\//gm;
const TEST_OPENING = /pm\.test\((["'`]).*?\1\s*,\s*(?:function\s*\(\)|\(\)\s*=>)\s*\{?/g;

/** The usual assertions of a Postman test script, read as text and never run. `lost` is every other statement. */
export function readScript(lines: string[]): { expect: Expectation; extract: Extraction[]; lost: string[] } {
  const expect: Expectation & Required<Pick<Expectation, "headers" | "paths">> = { headers: [], paths: [] };
  const extract: Extraction[] = [];
  const aliases = new Map<string, string>();
  const pathOf = (root = "", members = ""): string => {
    const start = /[.(]/.test(root) ? "$" : aliases.get(root);
    if (start === undefined) throw new SyntaxError();
    return start + members;
  };
  const literalIn = (code = ""): unknown => {
    const variable = new RegExp(String.raw`^${STORE}\.get\(${TEXT}\)$`).exec(code)?.[1];
    return variable ? `{{${variable}}}` : parseForSuite(code.replace(/^'([^"'\\]*)'$/, '"$1"'));
  };
  const onPath =
    (key: string) =>
    (root?: string, members?: string, code = "true") => {
      const path = pathOf(root, members);
      const comparison = { path, [key]: literalIn(code) };
      step.shape.expect.parse({ paths: [comparison] });
      if (!path.endsWith(".length")) expect.paths.push(comparison);
      else if (key === "equals")
        expect.paths.push({ path: path.slice(0, -7), length: Number(literalIn(code)) });
      else throw new SyntaxError();
    };
  const subject = String.raw`pm\.expect\(${IN_BODY}\)${CHAIN}`;
  const rules: [string, (...groups: (string | undefined)[]) => unknown][] = [
    [
      String.raw`(?:pm\.response${CHAIN}\.status|pm\.expect\(pm\.response\.code\)${CHAIN}\.(?:eql|equal))\((\d{3})\)`,
      (code) => Object.assign(expect, { status: Number(code) }),
    ],
    [
      String.raw`pm\.expect\(pm\.response\.code\)${CHAIN}\.oneOf\((\[[\d, ]+\])\)`,
      (codes) => Object.assign(expect, { status: literalIn(codes) }),
    ],
    [
      String.raw`tests\[.*\]\s*=\s*responseCode\.code\s*===?\s*(\d{3})`,
      (code) => Object.assign(expect, { status: Number(code) }),
    ],
    [
      String.raw`pm\.response${CHAIN}\.(ok|success)`,
      (word) => Object.assign(expect, { status: word === "ok" ? 200 : "2xx" }),
    ],
    [
      String.raw`pm\.response${CHAIN}\.header\(${TEXT}(?:,\s*${TEXT})?\)`,
      (name = "", equals) => expect.headers.push({ name, equals }),
    ],
    [
      String.raw`pm\.expect\(pm\.response\.responseTime\)${CHAIN}\.below\((\d+)\)`,
      (time) => Object.assign(expect, { responseTime: Number(time) }),
    ],
    [
      String.raw`pm\.expect\(pm\.response\.text\(\)\)${CHAIN}\.include\(${TEXT}\)`,
      (contains) => Object.assign(expect, { text: { contains } }),
    ],
    [
      String.raw`(?:var|let|const)\s+(\w+)\s*=\s*${IN_BODY}`,
      (name = "", root, members) => aliases.set(name, pathOf(root, members)),
    ],
    [
      String.raw`(?:${STORE}\.set|postman\.set(?:Environment|Global)Variable)\(${TEXT},\s*${IN_BODY}\)`,
      (name = "", root, members) => extract.push({ name, path: pathOf(root, members) }),
    ],
    [
      String.raw`${subject}\.property\(${TEXT}\)`,
      (root, members, name) => onPath("exists")(root, `${members}['${name}']`),
    ],
    [String.raw`${subject}\.(true|false|null)`, onPath("equals")],
    [String.raw`${subject}\.exist`, onPath("exists")],
    ...Object.entries({
      equals: "eql|equal",
      contains: "include|contain",
      length: "lengthOf|length",
      type: "an?",
      greaterThan: "above",
      lessThan: "below",
    }).map(([key, words]): (typeof rules)[number] => [
      String.raw`${subject}\.(?:${words})\((.+)\)`,
      onPath(key),
    ]),
  ];

  const statements = lines
    .join("\n")
    .replace(BLOCK_COMMENT, "")
    .replace(TEST_OPENING, "")
    .split(/\n|;\s*(?=pm\.|\}|$)/m);
  const isCarried = (statement: string): boolean =>
    rules.some(([pattern, carry]) => {
      const match = new RegExp(`^${pattern}$`).exec(statement);
      try {
        return match !== null && [carry(...match.slice(1))].length > 0;
      } catch {
        return false;
      }
    });
  const meaningful = statements
    .map((one) => one.trim().replace(/;$/, ""))
    .filter((one) => !NO_EFFECT.test(one));
  // What follows a branch or a loop may hold only sometimes, so it is not made to hold always.
  const branch = meaningful.findIndex((one) => /^(if|for|while|switch)\b|\.forEach\(/.test(one));
  const lost = meaningful.filter((one, index) => (branch >= 0 && index >= branch) || !isCarried(one));
  return { expect, extract, lost };
}
