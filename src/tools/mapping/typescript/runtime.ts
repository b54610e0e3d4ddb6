import casts from "../static/casts.ts?raw";
import collections from "../static/collections.ts?raw";
import comparison from "../static/comparison.ts?raw";
import dateFormats from "../static/date-formats.ts?raw";
import dates from "../static/dates.ts?raw";
import decimals from "../static/decimals.ts?raw";
import jsonPath from "../static/json-path.ts?raw";
import numbers from "../static/numbers.ts?raw";
import patternMachine from "../static/pattern-machine.ts?raw";
import patternSyntax from "../static/pattern-syntax.ts?raw";
import patterns from "../static/patterns.ts?raw";
import text from "../static/text.ts?raw";
import values from "../static/values.ts?raw";
import zones from "../static/zones.ts?raw";

interface Declaration {
  name: string;
  source: string;
  needs: string[];
}

const FILES = [
  ...[values, comparison, decimals, numbers, text, casts, collections],
  ...[patternSyntax, patternMachine, patterns, jsonPath, zones, dates, dateFormats],
];

/** The files are formatted, so a declaration starts in the first column, after its comment. */
const DECLARATION_START = /^(?<!\*\/\n)(?=\/\*\*|export |function |const |class |type |interface )/m;
const DECLARED_NAME = /^(?:export )?(?:function|const|class|type|interface) (\w+)/m;
const NOT_CODE = /\/\*\*[\s\S]*?\*\/|^\s*\/\/ .*|"(?:[^"\\\n]|\\.)*"(?=[,;)\] \n])/gm;
const ENGINE_ONLY = /^ *(?:spend\(|if \((?:needsDigits\(|\w+ instanceof ExactNumber\))).*;\n/gm;

function declarationsOf(file: string): Declaration[] {
  const [head = "", ...parts] = `\n${file}`.replace(ENGINE_ONLY, "").split(DECLARATION_START);
  const nameOf = (source: string) => DECLARED_NAME.exec(source)?.[1] ?? "";
  const imported = [...head.matchAll(/\{([^}]*)\}/g)].flatMap(
    ([, names = ""]) => names.match(/\w+\b(?! \w)/g) ?? [],
  );
  const inView = new Set([...imported, ...parts.map(nameOf)]);
  return parts.map((source) => {
    const words = source.replace(NOT_CODE, "").match(/(?<![\w$]|[^.]\.)\w+/g) ?? [];
    return { name: nameOf(source), source: source.trim(), needs: words.filter((word) => inView.has(word)) };
  });
}

const declarations = new Map(FILES.flatMap(declarationsOf).map((found) => [found.name, found]));

/** Every name at the top of the runtime. Generated code must not give them to anything else. */
export const runtimeNames: ReadonlySet<string> = new Set(declarations.keys());

/**
 * A TypeScript module with no imports that exports these functions, `ValueError`, and no more than they need.
 * It is cut from the very files that the engine runs, less the lines that count steps or handle long numbers.
 */
export function runtimeModule(uses: Iterable<string>): string {
  const asked = new Set(["ValueError", ...uses]);
  const needed = new Set(asked);
  for (const name of needed) {
    const found = declarations.get(name);
    if (!found) throw new Error(`The mapping runtime has no ${name}.`);
    for (const inner of found.needs) needed.add(inner);
  }
  const kept = [...declarations.values()].filter(({ name }) => needed.has(name));
  const isType = (source: string) => /^(export )?(type|interface) /m.test(source);
  const sources = kept.map(({ name, source }) =>
    asked.has(name) || isType(source) ? source : source.replace(/^export /m, ""),
  );
  return `${sources.join("\n\n")}\n`;
}
