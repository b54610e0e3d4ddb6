import {
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  parseDocument,
  type Scalar,
  visit,
} from "yaml";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { numberProblems } from "../../core/exact-json.ts";
import { losesDigits } from "../../core/exact-number.ts";
import { placeOf, type Source } from "../../core/source.ts";
import { messageOf, SpecmillError } from "../../core/specmill-error.ts";
import { DOCUMENT_LIMITS, type Located, type NumberOptions } from "./located.ts";
import { problems } from "./problems.ts";

export interface YamlOptions extends NumberOptions {
  /** Whether a member means the characters that were written, as `1.10` may. `sibling` reads the others. */
  isText?(key: string, sibling: (key: string) => unknown): boolean;
}

const MAX_ERRORS = 10;
const NUMBER = /^(?:[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/;
/** Nobody pads an amount, and JSON has no such number: `01234` is a code, so it is text. */
const PADDED = /^[+-]?0\d/;

export function parseYaml(source: Source, { isText, readNumber }: YamlOptions): Located {
  // The library compares every key with every other, which is slow on a large map.
  const document = parseDocument(source.text, {
    prettyErrors: false,
    merge: true,
    uniqueKeys: false,
    logLevel: "error",
  });
  const errors = document.errors.slice(0, MAX_ERRORS).map(({ code, message, pos }) => ({
    ...(code === "RESOURCE_EXHAUSTION"
      ? problems.tooDeep(DOCUMENT_LIMITS.depth)
      : problems.syntax("YAML", code === "MULTIPLE_DOCS" ? "it holds more than one document." : message)),
    ...placeOf(source, pos[0]),
  }));
  if (errors.length > 0) throw new SpecmillError("input", errors);
  assertBounded(document.contents, source);
  if (isText) {
    visit(document, {
      Map(_, map) {
        for (const { key, value } of map.items) {
          if (isScalar(value) && value.source !== undefined && isText(String(key), (other) => map.get(other)))
            value.value = value.source;
        }
      },
    });
  }
  visit(document, {
    Scalar(role, node) {
      const { value, source: written } = node;
      // A tag or a YAML 1.1 directive says what is meant, and `.inf` has no digits.
      if (typeof value !== "number" || written === undefined || !NUMBER.test(written)) return;
      if (String(value) === written || (PADDED.test(written) && (node.tag || Number(written) !== value)))
        return;
      // A scalar would give its value's `toJSON`.
      node.toJSON = () => node.value;
      if (role === "key") node.value = keyText(node);
      else if (PADDED.test(written)) node.value = written;
      else if (readNumber) node.value = readNumber(written);
      else if (losesDigits(written))
        throw new SpecmillError("input", {
          ...numberProblems.longNumber(written),
          ...placeOf(source, offsetOf(node)),
        });
    },
  });
  try {
    return {
      value: document.toJS({ maxAliasCount: -1 }),
      placeOf: (path, part) => placeOf(source, offsetOf(nodeAt(document.contents, path, part))),
    };
  } catch (error) {
    throw new SpecmillError("input", { ...problems.syntax("YAML", messageOf(error)), file: source.name });
  }
}

function keyText({ value, source = "" }: Scalar): string {
  const keepsDigits =
    typeof value === "number" && NUMBER.test(source) && (PADDED.test(source) || losesDigits(source));
  return keepsDigits ? source : String(value);
}

function offsetOf(node: unknown): number {
  return (isNode(node) && node.range?.[0]) || 0;
}

function nodeAt(node: unknown, [first, ...rest]: PropertyKey[], part?: "key" | "value"): unknown {
  if (first === undefined) return node;
  const pair = isMap(node) ? node.items.find(({ key }) => String(key) === String(first)) : undefined;
  if (pair && part === "key" && rest.length === 0) return pair.key;
  const below = isSeq(node) ? node.items[Number(first)] : (pair?.value ?? pair?.key);
  return below ? nodeAt(below, rest, part) : node;
}

/** Measures the value that the aliases stand for, without making it. */
function assertBounded(root: unknown, source: Source): void {
  const anchors = new Map<string, { size: number; height: number; open: boolean }>();
  let aliased = 0;
  const refuse = (problem: Diagnostic, node: unknown): never => {
    throw new SpecmillError("input", { ...problem, ...placeOf(source, offsetOf(node)) });
  };
  const measure = (node: unknown, depth: number): { size: number; height: number } => {
    const own = { size: 1, height: 0, open: true };
    if (isAlias(node)) {
      const target =
        anchors.get(node.source) ??
        refuse(problems.syntax("YAML", `no anchor &${node.source} comes before this alias.`), node);
      if (target.open) refuse(problems.endlessAlias(node.source), node);
      aliased += target.size;
      if (aliased > DOCUMENT_LIMITS.aliased) refuse(problems.aliasBomb(DOCUMENT_LIMITS.aliased), node);
      Object.assign(own, target);
    } else if (isNode(node) && node.anchor) anchors.set(node.anchor, own);
    if (depth + own.height > DOCUMENT_LIMITS.depth) refuse(problems.tooDeep(DOCUMENT_LIMITS.depth), node);
    const keys = new Set<string>();
    for (const item of isCollection(node) ? node.items : []) {
      if (isPair(item) && isScalar(item.key) && item.key.source !== "<<") {
        const key = keyText(item.key);
        if (keys.has(key)) refuse(problems.duplicateKey(key), item.key);
        keys.add(key);
      }
      for (const below of isPair(item) ? [item.key, item.value] : [item]) {
        const { size, height } = measure(below, depth + 1);
        own.size += size;
        own.height = Math.max(own.height, height + 1);
      }
    }
    own.open = false;
    return own;
  };
  measure(root, 0);
}
