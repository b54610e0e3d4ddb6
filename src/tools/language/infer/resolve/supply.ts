import type { Report } from "../../../../core/blueprint.ts";
import { closest, didYouMean } from "../../../../core/closest.ts";
import { LIMITS } from "../../grammar/limits.ts";
import { located, problems } from "../../grammar/problems.ts";
import {
  type Expr,
  keyOf,
  mapBodies,
  nodesOf,
  type Origin,
  optionsOf,
  type Rules,
  ref,
  transform,
} from "../../grammar/tree.ts";
import { LINE_END_PARTS, SHARED, type WellKnown, wellKnown } from "../../grammar/well-known.ts";

/** A rule, or a part of one, that has no formal definition and is not well known. */
export interface Gap {
  /** The undefined name, or the rule that holds the prose. */
  name: string;
  at: Origin;
  prose?: string;
  /** Names a defined rule with nearly this name. */
  hint?: string;
  /** It is more likely a typing mistake than a rule that was left out. */
  isTypo?: boolean;
}

const CHAR = /^char(?:acter)?$/i;

/** Whether two names differ in at most two adjacent characters. SIGNED and UNSIGNED count as different words. */
function differsByLittle(one: string, other: string): boolean {
  if (/^\p{Lu}+$/u.test(one) && one.slice(2) === other) return false;
  const shared = (a: string[], b: string[]) => [...a, ""].findIndex((character, at) => character !== b[at]);
  const [a, b] = [[...one], [...other]];
  return shared(a, b) + shared(a.toReversed(), b.toReversed()) >= Math.max(a.length, b.length) - 2;
}

/** Defines the well-known rules that the source leaves out or describes in words, and lists what is left. */
export function supplyRules(
  written: Rules,
  isAbnf: boolean,
  isUsed: (name: string) => boolean,
  report: Report,
) {
  const nodes = [...written.values()].flatMap(({ body }) => nodesOf(body));
  const isSql = nodes.some((node) => node.type === "text" && node.text === "SELECT");
  const hasSingleQuotes = nodes.some(
    (node) =>
      (node.type === "text" && node.text.includes("'")) ||
      (node.type === "ref" && /char|rune/i.test(node.name)),
  );
  // Alone, either of CR and LF stands for a line end. Together they are its two characters.
  const spellsLineEnd = ["cr", "lf"].every((name) =>
    nodes.some((node) => node.type === "ref" && node.name.toLowerCase() === name),
  );
  // Beside `string` or `integer` in a choice, `char` is a literal and not just any character.
  const isNamed = (pattern: RegExp) => (node: Expr) => node.type === "ref" && pattern.test(node.name);
  const hasCharLiteral = nodes
    .map(optionsOf)
    .some((options) => options.some(isNamed(CHAR)) && options.some(isNamed(/^(?:string|int|float|bool)/i)));
  const meaningOf = (words: string) =>
    (spellsLineEnd ? LINE_END_PARTS.get(words.toLowerCase()) : undefined) ??
    wellKnown(hasCharLiteral && CHAR.test(words) ? "char literal" : words, isSql, hasSingleQuotes);
  const added: Rules = new Map();
  const gaps: Gap[] = [];
  const seen = new Set<string>();
  const shared = new Map<string, string>();
  const mentioned = new Set(nodes.flatMap((node) => (node.type === "ref" ? [node.name] : [])));
  const add = (name: string, body: Expr, at: Origin, meaning: string) =>
    added.set(name, {
      name,
      body,
      at,
      comments: [`Not defined by the source: ${meaning}.`],
      notes: [],
      made: "supplied",
    });

  /** Many names mean an identifier. They share one token, called by the first name if that is a plain one. */
  const share = (known: WellKnown, at: Origin, own?: string): Expr => {
    const key = keyOf(known.body);
    let name = shared.get(key) ?? own ?? known.shared ?? "";
    if (!shared.has(key)) {
      while (name !== own && (written.has(name) || mentioned.has(name) || added.has(name))) name += " token";
      add(name, known.body, at, known.meaning);
      shared.set(key, name);
    }
    return ref(name);
  };
  const bodyFor = (known: WellKnown, name: string, at: Origin, own?: string): Expr => {
    if (isUsed(name)) report(located(problems.suppliedRule(name, known.meaning), at));
    if (known.shared) return share(known, at);
    return transform(known.body, (node) => {
      const token = node.type === "ref" ? SHARED.get(node.name) : undefined;
      return token ? share(token, at, known.sure && node === known.body ? own : undefined) : node;
    });
  };

  const rules = mapBodies(written, (body, rule) =>
    transform(body, (node) => {
      if (node.type === "prose") {
        const known = meaningOf(node.text) ?? (node === body && !isAbnf ? meaningOf(rule.name) : undefined);
        if (known?.sure) return bodyFor(known, rule.name, node.at);
        gaps.push({ name: rule.name, at: node.at, prose: node.text });
      } else if (node.type === "ref" && !written.has(node.name) && !seen.has(node.name)) {
        const { name, at = rule.at } = node;
        seen.add(name);
        const candidates =
          gaps.length > LIMITS.errors ? [] : [...written.keys()].filter((other) => other !== rule.name);
        const known = isAbnf || gaps.length > LIMITS.errors ? undefined : meaningOf(name);
        const meant = closest(name, candidates);
        const isTypo = meant !== undefined && (!mentioned.has(meant) || differsByLittle(name, meant));
        if (known && (known.sure || !isTypo)) {
          const supplied = bodyFor(known, name, at, name);
          if (!added.has(name)) add(name, supplied, at, known.meaning);
        } else gaps.push({ name, at, isTypo, hint: didYouMean(name, meant === undefined ? [] : [meant]) });
      }
      return node;
    }),
  );
  return {
    rules: new Map([...rules, ...added]),
    gaps,
    supplied: seen.size - gaps.filter(({ prose }) => prose === undefined).length,
  };
}
