import { describe, expect, it } from "vitest";
import { readExample } from "../../../../test/support/mappings.ts";
import { fingerprint } from "../../../core/fingerprint.ts";
import { compileConfig, evaluate, execute, validateConfig } from "../../../mapping.ts";
import { digestOf } from "../compile/compile.ts";

const sample = readExample("reservations.mapping.json");
const v = (name) => ({ $var: name });
const xs = { $ref: "$.xs" };
const each = (to) => ({ $map: { over: xs, as: "x", to } });
const doubling = (start, to) => ({ $reduce: { over: xs, as: "x", into: "t", start, to } });

/** As a server's is after a while: it then reads members by other code. */
function busy(mapping, input, options) {
  const compiled = compileConfig(
    { $let: { vars: { w: { $sum: { over: { $ref: "$.warm" } } } }, in: mapping } },
    options,
  );
  try {
    execute(compiled, { warm: new Array(30_000).fill(1) }, options);
  } catch {
    // Then it stays as it is.
  }
  return execute(compiled, input, options);
}

describe.each([
  ["evaluate", evaluate],
  ["execute", (mapping, input, options) => execute(compileConfig(mapping, options), input, options)],
  ["a busy execute", busy],
])("%s", (_, run) => {
  it("maps the example", () => {
    expect(run(sample, readExample("reservations.in.json"))).toStrictEqual(
      readExample("reservations.out.json"),
    );
  });

  it("reads nothing inherited, and takes __proto__ for an ordinary key", () => {
    const inherited = [{}, [], "text", Object.create({ secret: 1 })];
    const reads = ["secret", "constructor", "__proto__", "length"].flatMap((key) => [
      v(`x.${key}`),
      { $get: { from: v("x"), key } },
    ]);
    expect(new Set(run(each(reads), { xs: inherited }).flat())).toEqual(new Set([null]));
    const input = JSON.parse('{"xs": [{"k": "__proto__", "__proto__": 1}]}');
    const mapping = [{ ["__proto__"]: { a: 1 } }, { $index: { over: xs, by: "k" } }, { $merge: xs }];
    const item = '{"k":"__proto__","__proto__":1}';
    expect(JSON.stringify(run(mapping, input))).toBe(`[{"__proto__":{"a":1}},{"__proto__":${item}},${item}]`);
  });

  it("names the place, the value and the item of a type error", () => {
    expect(() => run({ a: each({ $sum: { over: [v("x")] } }) }, { xs: [1, "2"] })).toThrow(
      '.a.$map.to.$sum: Expected a number, but got "2". (For x at index 1.)',
    );
    expect(() => run(xs, { xs: [Number.NaN] })).toThrow("got NaN");
  });

  it.each([
    ["too-many-steps", { $length: each(each(each(1))) }],
    ["too-many-steps", doubling("a", { $concat: [v("t"), v("t")] })],
    ["too-many-steps", doubling([1], { $flatten: { over: [v("t"), v("t")] } })],
    ["too-many-steps", doubling("99", { $decimalMul: [v("t"), v("t")] })],
    ["too-many-steps", { $eq: [doubling(1, [v("t"), v("t")]), doubling(1, [v("t"), v("t")])] }],
    ["too-many-steps", { $ref: "$.xs[?$.xs[?$.xs[?@ > 1]]]" }],
    ["too-many-steps", { $padStart: { value: "", width: 1e12 } }],
    ["output-too-large", doubling(1, [v("t"), v("t")])],
    ["output-too-large", each({ all: { $ref: "$" } })],
    ["too-deep", doubling(1, [[[[v("t")]]]])],
  ])("stops a runaway with %s: %j", (code, mapping) => {
    const limits = { steps: 200_000, outputSize: 200_000 };
    expect(() => run(mapping, { xs: new Array(400).fill(1) }, { limits })).toThrow(`[mapping/${code}]`);
  });

  it("is not hung by a pattern, wherever it stands", () => {
    const [pattern, text] = ["^(a+)+$", `${"a".repeat(200)}!`];
    const mapping = [
      each({ $matches: { value: v("x"), pattern } }),
      { $ref: `$.xs[?search(@, '${pattern}')]` },
    ];
    expect(run(mapping, { xs: [text] })).toEqual([[false], []]);
    const inputSchema = {
      properties: { xs: { items: { pattern } } },
      patternProperties: { [pattern]: false },
    };
    expect(() => run(xs, { xs: ["a", text], [text]: 1 }, { inputSchema })).toThrow("its schema at $.xs[1]");
    expect(run(xs, { [text]: 1 }, { inputSchema })).toBe(null);
    expect(() => run(xs, { aa: 1 }, { inputSchema })).toThrow("its schema at $.aa");
    expect(() => run(xs, {}, { outputSchema: { type: "array" } })).toThrow("The output does not fit");
  });

  it("runs custom operations, and says which one failed", () => {
    const operations = { $twice: (n) => n * 2, $broken: () => JSON.parse("{") };
    expect(run(each({ $twice: v("x") }), { xs: [2] }, { operations })).toEqual([4]);
    expect(() => run({ $broken: 1 }, {}, { operations })).toThrow("The custom operation $broken failed");
  });
});

describe("validateConfig", () => {
  it("reports every problem with its path", () => {
    const { ok, issues } = validateConfig({
      a: { $mpa: 1 },
      b: [{ $filter: { over: { $ref: "$.[" }, as: "row", wher: 1 } }, each(v("y"))],
      c: { $dateAdd: { value: null, amount: 1, unit: "day", zone: "Mars/Base" } },
      d: { $matches: { value: "", pattern: "(?=a)" } },
      e: { $sun: { over: [] } },
    });
    expect(ok).toBe(false);
    expect(issues.map(({ code, path }) => `${code.slice(8)} ${path}`)).toEqual([
      "unknown-operation $.a.$mpa",
      "wrong-argument $.b[0].$filter.wher",
      "wrong-argument $.b[0].$filter",
      "bad-path $.b[0].$filter.over.$ref",
      "undeclared-variable $.b[1].$map.to.$var",
      "wrong-argument $.c.$dateAdd.unit",
      "wrong-argument $.c.$dateAdd.zone",
      "wrong-argument $.d.$matches.pattern",
      "unknown-operation $.e.$sun",
    ]);
    expect([0, 1, 8].map((index) => issues[index].hint)).toEqual(
      ["$map", "where", "$sum"].map((name) => `Did you mean "${name}"?`),
    );
  });

  it("refuses what is not JSON, or is too deep or too large, without throwing", () => {
    const cycle = [];
    cycle.push(cycle);
    const shared = new Array(30).fill(0).reduce((inner) => [inner, inner], 1);
    const codes = [undefined, { a: Number.NaN }, [() => 1], cycle, shared].map((config) =>
      validateConfig(config).issues[0].code.slice(8),
    );
    expect(codes).toEqual(["not-json", "not-json", "not-json", "too-deep", "too-large"]);
  });
});

describe("a compiled mapping", () => {
  it("has its source's fingerprint, and its constants folded", () => {
    expect(compileConfig(sample, { name: "n", compilerVersion: "7" }).meta).toMatchObject({
      compilerVersion: "7",
      fingerprintSha256: fingerprint(sample),
    });
    expect(
      JSON.parse(compileConfig({ $let: { vars: { a: 2 }, in: { $mul: [v("a"), 3] } } }).program).body,
    ).toEqual({ op: "literal", value: 6 });
  });

  it.each([
    (compiled) => Object.assign(compiled, { program: compiled.program.replace("booked", "hacked") }),
    (compiled) => Object.assign(compiled, { version: 2 }),
    (compiled) => Object.assign(compiled.meta, { compilerVersion: "99" }),
  ])("is refused once it is altered, even after it has run: %#", (alter) => {
    const compiled = compileConfig(sample);
    expect(execute(compiled, {})).toEqual([]);
    alter(compiled);
    expect(() => execute(compiled, {})).toThrow("[mapping/bad-compiled]");
  });

  it.each([
    { op: "var", variable: { slot: "__proto__" } },
    { op: "call", name: "constructor", args: [] },
    null,
  ])("is refused if it is forged: %j", (body) => {
    const forged = { version: 1, meta: {}, program: JSON.stringify({ body }) };
    expect(() => execute({ ...forged, meta: { checksumSha256: digestOf(forged) } }, {})).toThrow(
      "[mapping/bad-compiled]",
    );
  });

  it("shares no constant between results, and may run within itself", () => {
    const constant = compileConfig({ $literal: [[]] });
    execute(constant, null)[0].push(1);
    expect(execute(constant, null)).toEqual([[]]);
    const operations = { $again: (input) => execute(tree, input, { operations }) };
    const tree = compileConfig(each([{ $again: v("x") }, { $ref: "$.n" }]), { operations });
    expect(execute(tree, { n: 1, xs: [{ n: 2, xs: [{}] }] }, { operations })).toEqual([[[[[], 2]], 1]]);
  });
});

it.each([each(v("x.tags[0].name")), { $pluck: { over: xs, path: "tags[*]" } }])(
  "warns that brackets select nothing in the dotted path of %j",
  (mapping) => {
    expect(validateConfig(mapping)).toMatchObject({
      ok: true,
      issues: [{ code: "mapping/brackets-in-path" }],
    });
  },
);
