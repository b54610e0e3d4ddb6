import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { outcomeOf } from "../../../test/support/mappings.ts";
import { evaluate } from "../../mapping.ts";
import { differences } from "../../tools/mapping/review/difference.ts";

/** A scripted answer to each request of evals/mapping.yaml, in its order. */
const answers = parse(`
- {name: {$join: {parts: [{$ref: $.FirstName}, {$ref: $.LastName}], sep: " "}}, email: {$lower: {$trim: {$ref: $.Email}}}, city: {$ref: $.Address.City}}
- $map: {over: {$ref: $.tickets}, as: t, to: {id: {$concat: [HD-, {$var: t.id}]}, state: {$enum: {value: {$var: t.status}, cases: {"2": open, "3": waiting, "4": done, "5": done}, default: other}}}}
- $compact: {$fromEntries: {over: {$map: {over: {$ref: $.fields}, as: f, to: {key: {$var: f.name}, value: {$var: f.value}}}}}}
- ${JSON.stringify(JSON.parse(readFileSync("examples/mapping/reservations.mapping.json", "utf8")))}
- $let:
    vars:
      net: {$decimalRound: {places: 2, value: {$decimalSum: {over: {$map: {over: {$ref: $.lines}, as: l, to: {$decimalMul: [{$var: l.price}, {$var: l.qty}]}}}}}}}
      tax: {$decimalRound: {places: 2, value: {$decimalMul: [{$var: net}, {$ref: $.rate}]}}}
    in: {net: {$var: net}, tax: {$var: tax}, gross: {$decimalAdd: [{$var: net}, {$var: tax}]}}
- $map: {over: {$ref: $}, as: e, to: {$let: {vars: {s: {$parseDate: {value: {$var: e.start}, format: unix}}}, in: {
    day: {$formatDate: {value: {$var: s}, format: YYYY-MM-DD, zone: America/New_York}},
    time: {$formatDate: {value: {$var: s}, format: "HH:mm", zone: America/New_York}},
    minutes: {$dateDiff: {from: {$var: s}, to: {$parseDate: {value: {$var: e.end}, format: unix}}, unit: minutes}}}}}}
- $sort: {as: r, by: [{$sub: [0, {$var: r.total}]}, {$var: r.region}], over: {$map: {as: g,
    over: {$group: {by: region, over: {$filter: {over: {$ref: $.sales}, as: s, where: {$not: {$var: s.refunded}}}}}},
    to: {region: {$var: g.key}, total: {$sum: {over: {$pluck: {over: {$var: g.items}, path: amount}}}}, count: {$length: {$var: g.items}}}}}}
- $flatMap: {over: {$ref: $.orders}, as: o, to: {$map: {over: {$var: o.items}, as: t, index: i, to: {order: {$var: o.id}, line: {$add: [{$var: i}, 1]}, sku: {$var: t.sku}}}}}
- date: {$parseDate: {value: {$ref: $.Datum}, format: DD.MM.YYYY}}
  cents: {$number: {$replaceMatches: {value: {$ref: $.Betrag}, pattern: "[.,]", with: ""}}}
  invoice: {$extract: {value: {$ref: $.Text}, pattern: "RE-[0-9]+"}}
- $fromEntries: {over: {$map: {over: {$sort: {over: {$ref: $}, as: r, by: {$parseDate: {value: {$var: r.at}}}}}, as: r, to: {key: {$var: r.sensor},
    value: {$round: {places: 1, value: {$enum: {value: {$var: r.unit}, cases: {F: {$div: [{$sub: [{$var: r.value}, 32]}, 1.8]}}, default: {$var: r.value}}}}}}}}}
- $slice: {start: 1, value: {$reduce: {over: {$ref: $.moves}, as: m, into: all, start: [{$ref: $.opening}], to: {$flatten: {over: [{$var: all},
    [{$add: [{$sum: {over: {$slice: {value: {$var: all}, start: -1}}}}, {$mul: [{$var: m.amount}, {$enum: {value: {$var: m.type}, cases: {debit: -1}, default: 1}}]}]}]]}}}}}
- $let:
    vars:
      sign: {$enum: {value: {$ref: $.type}, cases: {charge: 1, refund: -1}, default: {$fail: Unknown type.}}}
      code: {$upper: {$ref: $.data.currency}}
      n: {$mul: [{$var: sign}, {$ref: $.data.amount}]}
    in: {currency: {$var: code}, amount: {$if: {cond: {$in: [{$var: code}, [JPY, KRW]]}, then: {$decimal: {$var: n}}, else: {$decimalDiv: {value: {$var: n}, by: 100, places: 2}}}}}
`);

const { tests } = parse(readFileSync("evals/mapping.yaml", "utf8"));

it.each(tests.map((test, index) => [test.description, test, answers[index]]))(
  "the eval case %s can be passed, and not by a constant",
  (_, { assert, options }, answer) => {
    const json = (side) => JSON.parse(side.text ?? readFileSync(`evals/${side}`, "utf8"));
    const shown = (options?.examples ?? []).map(({ input, output }) => ({
      input: json(input),
      output: json(output),
    }));
    const faults = (mapping) =>
      [...shown.map((value) => ({ type: "maps", value })), ...assert].flatMap(({ type, value }) => {
        if (type === "maps") return differences(value.output, evaluate(mapping, value.input));
        return outcomeOf(() => evaluate(mapping, value)).error ? [] : ["not refused"];
      });
    expect(faults(answer)).toEqual([]);
    expect(faults({ $literal: shown[0]?.output ?? {} })).not.toEqual([]);
  },
);
