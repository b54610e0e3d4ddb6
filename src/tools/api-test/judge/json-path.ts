import type { JSONValue } from "json-p3";
import { exactly } from "../../../core/exact-number.ts";
import { memberOf } from "../../document/members.ts";
import { withStandIns } from "../../document/stand-ins.ts";
import { toJson, toText } from "../values/json.ts";
import { fillText, type Variables } from "../values/template.ts";

export interface Selection {
  /** Whether the path can match one value at most. */
  singular: boolean;
  /** The keys that lead to each match. */
  locations: (string | number)[][];
}

const PLAIN = /^\$(?:\.[A-Za-z_]\w*|\[(?:0|[1-9]\d{0,8})\])*$/;
const LITERAL =
  /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<![\w.])-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.]))/;

/** Applies an RFC 9535 JSONPath, and throws if it is none. Most are plain, and need not load the library. */
export async function select(path: string, root: unknown, hasLongNumber = false): Promise<Selection> {
  if (!PLAIN.test(path)) {
    const { jsonpath } = await import("json-p3");
    const run = (text: string, value: unknown): Selection => {
      const query = jsonpath.compile(text);
      return { singular: query.singularQuery(), locations: query.query(value as JSONValue).locations() };
    };
    // Only a filter looks at numbers.
    if (!path.includes("?") || !(hasLongNumber || /\d[\d.]{15}/.test(path))) return run(path, root);
    const parts = path
      .split(LITERAL)
      .map((part, at) => (at % 2 === 1 && !/^['"]/.test(part) ? exactly(part) : part));
    const held = { root, parts };
    return withStandIns(held, () => run(parts.join(""), held.root));
  }
  const keys = (path.match(/\w+/g) ?? []).map((key) => (/^\d/.test(key) ? Number(key) : key));
  const found = keys.reduce(
    (value, key) => (Array.isArray(value) === (typeof key === "number") ? memberOf(value, key) : undefined),
    root,
  );
  return { singular: true, locations: found === undefined ? [] : [keys] };
}

/** A path in which each variable is a literal, or a part of the quoted one that it stands in. */
export function fillPath(path: string, variables: Variables): string {
  return fillText(path, variables, (value, offset) => {
    const [quote] =
      /['"]/.exec(path.slice(0, offset).replace(/(['"])(?:\\.|(?!\1)[^\\])*(\1|\\?$)/g, unclosed)) ?? [];
    if (quote === undefined) return toJson(value);
    const escaped = JSON.stringify(toText(value)).slice(1, -1);
    return quote === '"' ? escaped : escaped.replace(/\\.|'/g, (part) => SINGLE_QUOTED[part] ?? part);
  });
}

const SINGLE_QUOTED: Record<string, string> = { "'": "\\'", '\\"': '"' };

function unclosed(_: string, open: string, close: string): string {
  return open === close ? "" : open;
}
