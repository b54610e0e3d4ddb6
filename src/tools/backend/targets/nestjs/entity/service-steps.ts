import type { Column, Entity } from "../../../model/domain.ts";
import type { Assignment, Operation, Step, Value } from "../../../operations/operation.ts";
import { counterOf } from "../../../sql/tables.ts";
import { enclosed, literal, object, tall } from "../code.ts";
import { constantOf } from "../layout.ts";
import { propertyOf } from "../names.ts";
import { repositoryOf } from "./related-code.ts";

const CLOCK = {
  datetime: "circumstances.now",
  date: "circumstances.today",
  time: "circumstances.now.slice(11, 19)",
};

/** The statements inside an operation's transaction. */
export function statementsOf({ resource: { entity }, route, steps }: Operation): string[] {
  const links = steps.flatMap((step) => (step.step === "link" ? propertyOf(step.relation.link) : []));
  const body = links.length > 0 ? "...given" : "...input";
  const access = constantOf(entity, "Access");
  const before = route.name === "delete" ? "row" : "before";
  const events = steps.flatMap((step) => (step.step === "commit" ? step.events : []));
  const needsDraft = steps.some(
    (step) =>
      (step.step === "checkRules" && step.row === "draft") ||
      (step.step === "lockValues" && step.columns.length > 0),
  );
  const assigned = ({ column, value }: Assignment): string =>
    `${propertyOf(column)}: ${valueCode(value, column, entity)}`;
  const statements = (step: Step): string[] => {
    switch (step.step) {
      case "readPage":
        return ["return repository.pageOfViews(query);"];
      case "readRow":
        return ["return repository.versionedView(await repository.row(key), include);"];
      case "lockRow": {
        const grants =
          step.authorise === "move" ? `grantsToMove(caller, ${access})` : `${access}.${step.authorise}`;
        return [`const ${before} = await repository.lockedRow(key, ${grants}, ifMatch);`];
      }
      case "checkReference": {
        const property = propertyOf(step.column);
        const check = `await ${repositoryOf(step.target, "session")}.require(${literal(step.column.member)}, ${literal(propertyOf(step.to))}, input.${property});`;
        return [
          step.onlyIfChanged ? `if (input.${property} !== before.${property}) {\n  ${check}\n}` : check,
        ];
      }
      case "checkTransition": {
        const row = step.reads.relations.size > 0 ? "await repository.situation(before)" : "before";
        const move = tall([
          `from: before.${propertyOf(step.state)}`,
          "to: state",
          `row: ${row}`,
          "caller",
          "circumstances",
        ]);
        return [`allowMove(${constantOf(entity, "Transitions")}, ${access}, ${move});`];
      }
      case "draftRow":
        return [
          `const draft = ${tall([...step.defaults.map(assigned), body, ...step.values.map(assigned)])};`,
        ];
      case "draftChanges":
        return [
          `const changes = ${object([...(step.fromBody ? [body] : []), ...step.values.map(assigned)])};`,
          ...(needsDraft ? ["const draft = { ...before, ...changes };"] : []),
        ];
      case "checkRules": {
        const { reads, scope } = step;
        const row = step.row === "draft" ? "draft" : "row";
        const changed =
          scope === "all"
            ? ""
            : scope === "changed"
              ? ", changedBy(input, before)"
              : `, [${literal(propertyOf(scope))}]`;
        return [
          `enforce(${constantOf(entity, "Rules")}, ${reads.relations.size > 0 ? `await repository.facts(${row})` : row}, circumstances${changed});`,
        ];
      }
      case "lockValues":
        return [
          `await repository.takeTurn(${step.columns.map((column) => `draft.${propertyOf(column)}`).join(", ")});`,
        ];
      case "lockLinked":
        return [
          `for (const linked of ${propertyOf(step.relation.link)}?.toSorted() ?? []) await repository.takeTurn(linked);`,
        ];
      case "insert":
        return ["const row = await repository.insert(draft);"];
      case "update":
        return ["const row = await repository.update(before, changes);"];
      case "link": {
        const { link, target } = step.relation;
        const keys = propertyOf(link);
        const relink = `await ${repositoryOf(target, "session")}.relink(${constantOf(entity, "Links")}.${keys}, ${literal(link.member)}, row.${propertyOf(link.near.key)}, ${keys});`;
        return [step.onlyIfGiven ? `if (${keys}) {\n  ${relink}\n}` : relink];
      }
      case "view":
        if (!route.result) return ["const { view } = await repository.versionedView(row);"];
        return events.length > 0 ? ["const result = await repository.versionedView(row);"] : [];
      case "delete":
        return ["await repository.delete(row);"];
      case "commit": {
        const items = events.map(({ name, ifState }) => {
          const event = `{ name: ${literal(name)}, data: ${route.result ? "result.view" : "view"} }`;
          return ifState === undefined ? event : `...(state === ${literal(ifState)} ? [${event}] : [])`;
        });
        const published = items.length > 0 ? [`events: ${enclosed("[", items, "]", 2, 16)}`] : [];
        if (!route.result) return [`return ${object(["result: undefined", ...published])};`];
        return [
          items.length > 0
            ? `return ${object(["result", ...published], 0, 16)};`
            : "return { result: await repository.versionedView(row) };",
        ];
      }
    }
  };
  return [
    ...(links.length > 0 ? [`const ${object([...links, "...given"])} = input;`] : []),
    ...steps.flatMap(statements),
  ];
}

function valueCode(value: Value, column: Column, entity: Entity): string {
  switch (value.from) {
    case "clock":
      return CLOCK[value.kind];
    case "randomUuid":
      return "randomUUID()";
    case "sequence":
      return `await repository.nextInSequence(${literal(counterOf(entity, column))}, ${literal(value.prefix)})`;
    case "caller":
      return value.required ? "signedIn(caller).id" : "caller.id";
    case "constant":
      return `${literal(value.value)} as const`;
    case "requestedState":
      return "state";
  }
}
