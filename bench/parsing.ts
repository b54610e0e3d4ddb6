import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { inCorpus, NO_CORPUS } from "./corpus.ts";
import { type Benchmark, inScratch, ms, peakMemory, type Row, race, run, SPECMILL } from "./measure.ts";

type Parse = (text: string) => boolean;

const CORE_RULES = 'DIGIT = %x30-39\nHEXDIG = DIGIT / "A" / "B" / "C" / "D" / "E" / "F"\n';

/** The parser that is generated from RFC 8259's ABNF, beside one from a tokenised .g4, and apg-js on the same ABNF. */
export const parsing: Benchmark = async () => {
  const abnf = inCorpus("json/json.abnf");
  if (!abnf) return NO_CORPUS;
  return inScratch(async (dir) => {
    const converted = await generated(abnf, join(dir, "converted"));
    const tokenised = await generated(resolve("bench/Tokenised.g4"), join(dir, "tokenised"));
    const apg = apgParser(`${readFileSync(abnf, "utf8")}\n${CORE_RULES}`);
    const accepting = (parse: Parse, text: string) => () => {
      if (!parse(text)) throw new Error("A parser rejected the benchmark's input.");
    };
    const [small, large] = [records(100_000), records(1_000_000)];
    const spaces = (size: number): string => `[${" ".repeat(size / 2)}1${" ".repeat(size / 2)}]`;
    const times = await race(7, {
      small: accepting(converted, small),
      large: accepting(converted, large),
      tokenised: accepting(tokenised, large),
      apg: accepting(apg, large),
      fewSpaces: accepting(converted, spaces(100_000)),
      manySpaces: accepting(converted, spaces(1_000_000)),
    });
    const [idle = 0, less = 0, more = 0] = ["1", small, large].map((text) => {
      writeFileSync(join(dir, "input.json"), text);
      const program = `(await import("./converted/dist/index.js")).parse((await import("node:fs")).readFileSync("input.json", "utf8"))`;
      return peakMemory([process.execPath, "--input-type=module", "-e", program], dir);
    });
    const growth = (what: string, from: number, to: number, show: (amount: number) => string): Row => ({
      what: `${what}, 100 KB to 1 MB`,
      ours: `${show(from)} to ${show(to)} (${(to / from).toFixed(1)}×)`,
      target: "linear: within 15×",
      met: to / from <= 15,
    });
    const beside = (peer: string, time: number, max: number): Row => ({
      what: "Parse 1 MB of JSON",
      ours: `${ms(times.large)} (${(times.large / time).toFixed(1)}×)`,
      peer: `${peer}: ${ms(time)}`,
      target: `within ${max}×`,
      met: times.large <= max * time,
    });
    return [
      beside("a tokenised .g4", times.tokenised, 3),
      beside("apg-js, building its AST", times.apg, 1),
      growth("Time", times.small, times.large, ms),
      growth("Time on runs of spaces", times.fewSpaces, times.manySpaces, ms),
      growth("Memory above idle", less - idle, more - idle, (megabytes) => `${megabytes.toFixed(0)} MB`),
    ];
  });
};

async function generated(grammar: string, out: string): Promise<Parse> {
  run([...SPECMILL, "build", grammar, "--yes", "--verify", "static", "--out", out], ".", {
    SPECMILL_HOME: `${out}-home`,
  });
  symlinkSync(resolve("node_modules"), join(out, "node_modules"));
  run([process.execPath, "node_modules/typescript/bin/tsc"], out);
  const { parse } = createRequire(import.meta.url)(join(out, "dist/index.js"));
  return (text) => parse(text).ok;
}

/** With a node for every rule, as our tree has. */
function apgParser(abnf: string): Parse {
  const { apgApi, apgLib } = createRequire(import.meta.url)("apg-js");
  const api = new apgApi(abnf.replaceAll("\n", "\r\n"));
  api.generate();
  if (api.errors.length > 0) throw new Error(api.errorsToAscii());
  const grammar = api.toObject();
  const parser = new apgLib.parser();
  parser.ast = new apgLib.ast();
  for (const { name } of grammar.rules) parser.ast.callbacks[name] = true;
  return (text) => parser.parse(grammar, 0, text).success;
}

/** Indented records of about this many characters. */
function records(size: number): string {
  const record = (id: number) => ({
    id,
    name: `Customer number ${id}`,
    active: id % 3 === 0,
    balance: id * 1.25,
    tags: ["new", "priority"],
    address: { street: `${id} Long Street`, note: null },
  });
  const count = Math.round(size / JSON.stringify([record(1000)], null, 2).length);
  return JSON.stringify(
    Array.from({ length: count }, (_, id) => record(id)),
    null,
    2,
  );
}
