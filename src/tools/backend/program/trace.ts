import type { Domain, Entity } from "../model/domain.ts";
import { type SqlTable, tablesOf } from "../sql/tables.ts";
import { inWords } from "../syntax/names.ts";
import type { Target } from "./target.ts";

const MAX_PARTS = 8;

/** The parts of a spec that a service's log, or an answer of its, points to: by a constraint, a rule, a column, a file or a route. */
export function traceLog(domain: Domain, log: string, target: Target): string[] {
  const words = new Set(log.match(/[\p{L}\p{M}\p{N}_]+/gu));
  const tables = tablesOf(domain);
  const parts = domain.entities.flatMap((entity) => {
    const { name, table, route, rules, events, columns } = entity;
    const isMeant =
      words.has(table) ||
      [`/${encodeURI(route)}`, target.pathMarker(entity), `nother ${inWords(name)} `].some((mark) =>
        log.includes(mark),
      );
    const exact = [
      ...tables.filter((one) => one.entity === entity).flatMap((one) => constraintsIn(one, words)),
      ...rules
        .filter(({ message }) => log.includes(message))
        .map(({ message }) => `the rule ${JSON.stringify(message)} of ${name}`),
      ...events.filter((event) => words.has(event.name)).map((event) => `the event ${event.name} of ${name}`),
    ];
    const fields = columns.filter(
      ({ column, member, at }) =>
        at !== name && (words.has(column) || words.has(member)) && !isLogMember(member, log),
    );
    const loose = isMeant ? [...moveIn(entity, log), ...fields.map((field) => `${name}.${field.name}`)] : [];
    return exact.length + loose.length > 0 ? [...exact, ...loose] : isMeant ? [name] : [];
  });
  return [...new Set(parts)].slice(0, MAX_PARTS);
}

/** Every line of the service's log has these, whatever it is about. */
function isLogMember(word: string, log: string): boolean {
  return (
    /^(level|time|msg|method|path|status|type|title|detail|message|stack)$/.test(word) &&
    !log.includes(`#/${word}`) &&
    !log.includes(`column \\"${word}`)
  );
}

function constraintsIn({ entity, columns, constraints }: SqlTable, words: Set<string>): string[] {
  return constraints
    .filter(({ name }) => words.has(name))
    .map(({ kind, columns: names }) => {
      const fields = columns.filter(({ name }) => names.includes(name)).map(({ source }) => source.name);
      const what =
        { exclusion: "no overlap", foreign: "the reference", check: "the values of", primary: "the key" }[
          String(kind)
        ] ?? "unique";
      return `${what} (${fields.join(", ")}) of ${entity.name}`;
    });
}

function moveIn({ name, workflow }: Entity, log: string): string[] {
  return workflow && /\/state\b|no transition from|Moving to/.test(log)
    ? [`the workflow ${name}.${workflow.column.name}`]
    : [];
}
