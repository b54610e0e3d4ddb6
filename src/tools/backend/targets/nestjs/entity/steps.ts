import type { Entity } from "../../../model/domain.ts";
import type { Assignment, Event, Operation, Step, StepOf } from "../../../operations/operation.ts";
import { counterOf } from "../../../sql/tables.ts";
import type { TemporalKind } from "../../../syntax/field-types.ts";
import {
  type Code,
  commas,
  imported,
  lines,
  literal,
  object,
  type Part,
  type Parts,
  tallObject,
  ts,
} from "../../typescript/code.ts";
import { propertyOf } from "../names.ts";
import { constantOf, platform } from "../symbols.ts";
import { repositoryOf } from "./related.ts";

/** What the statements of one operation share. */
interface Scope extends Operation {
  entity: Entity;
  /** The spread of the body's columns. */
  body: string;
  events: Event[];
}

const PRINTERS: { [Name in Step["step"]]: (step: StepOf<Name>, scope: Scope) => Parts } = {
  readPage: () => "return repository.pageOfViews(query);",
  readRow: () => "return repository.versionedView(await repository.row(key), include);",
  lockLookups({ write, inputs }, { entity }) {
    const values = inputs.map(({ source, from }) => {
      const value =
        from === "caller" ? "caller.id" : `${from === "path" ? "key" : "input"}.${propertyOf(source)}`;
      return `${source.member}: ${value}`;
    });
    return ts`await ${platform.lock}(session, ${constantOf(entity, "Locks")}.${write}, ${object(values)});`;
  },
  lockRow({ authorise }, { entity }) {
    const access = constantOf(entity, "Access");
    const grants =
      authorise === "move" ? ts`${platform.grantsToMove}(caller, ${access})` : ts`${access}.${authorise}`;
    return ts`const ${authorise === "delete" ? "row" : "before"} = await repository.lockedRow(key, ${grants}, ifMatch);`;
  },
  checkReference({ column, target, to, onlyIfChanged }) {
    const property = propertyOf(column);
    const check = ts`await ${repositoryOf(target, "session")}.require(${literal(column.member)}, ${literal(propertyOf(to))}, input.${property});`;
    return onlyIfChanged ? ts`if (input.${property} !== before.${property}) { ${check} }` : check;
  },
  checkTransition({ state, reads }, { entity }) {
    const row = reads.relations.size > 0 ? "await repository.situation(before)" : "before";
    const move = tallObject(
      `from: before.${propertyOf(state)}`,
      "to: state",
      `row: ${row}`,
      "caller",
      "circumstances",
    );
    return ts`${platform.allowMove}(${constantOf(entity, "Transitions")}, ${constantOf(entity, "Access")}, ${move});`;
  },
  draftRow: ({ defaults, values }, { entity, body }) =>
    ts`const draft = ${tallObject(assignments(defaults, entity), body, assignments(values, entity))};`,
  draftChanges: ({ fromBody, values }, { entity, body, steps }) => [
    ts`const changes = ${object(fromBody && body, assignments(values, entity))};`,
    steps.some(readsDraft) && "const draft = { ...before, ...changes };",
  ],
  checkRules({ row, reads, scope }, { entity }) {
    const variable = row === "draft" ? "draft" : "row";
    const changed =
      scope === "changed"
        ? ts`${platform.changedBy}(input, before)`
        : scope !== "all" && literal([propertyOf(scope)]);
    const facts = reads.relations.size > 0 ? `await repository.facts(${variable})` : variable;
    return ts`${platform.enforce}(${commas(constantOf(entity, "Rules"), facts, "circumstances", changed)});`;
  },
  lockValues: ({ columns }) =>
    ts`await repository.takeTurn(${commas(columns.map((column) => `draft.${propertyOf(column)}`))});`,
  insert: () => "const row = await repository.insert(draft);",
  update: () => "const row = await repository.update(before, changes);",
  link({ relation: { link, target }, onlyIfGiven }, { entity }) {
    const keys = propertyOf(link);
    const parameters = commas(
      ts`${constantOf(entity, "Links")}.${keys}`,
      literal(link.member),
      `row.${propertyOf(link.near.key)}`,
      keys,
    );
    const relink = ts`await ${repositoryOf(target, "session")}.relink(${parameters});`;
    return onlyIfGiven ? ts`if (${keys}) { ${relink} }` : relink;
  },
  // With no event to share it with, the view is made where it is returned.
  view: (_step, { route, events }) =>
    events.length > 0 &&
    `const ${route.result ? "result" : "{ view }"} = await repository.versionedView(row);`,
  delete: () => "await repository.delete(row);",
  commit({ events }, { route }) {
    const hasEvents = events.length > 0;
    const result = !route.result
      ? "result: undefined"
      : hasEvents
        ? "result"
        : "result: await repository.versionedView(row)";
    const published = events.map((event) => eventCode(event, route.result ? "result.view" : "view"));
    return ts`return ${object(result, hasEvents && ts`events: [${commas(published)}]`)};`;
  },
};

/** The statements inside an operation's transaction. */
export function stepsCode(operation: Operation): Code {
  const { steps, resource } = operation;
  const links = steps.flatMap((step) => (step.step === "link" ? propertyOf(step.relation.link) : []));
  const scope: Scope = {
    ...operation,
    entity: resource.entity,
    body: links.length > 0 ? "...given" : "...input",
    events: steps.flatMap((step) => (step.step === "commit" ? step.events : [])),
  };
  const print = <Name extends Step["step"]>(name: Name, step: StepOf<Name>): Parts =>
    PRINTERS[name](step, scope);
  return lines(
    steps.some(readsGlobals) && "const { circumstances } = session;",
    links.length > 0 && ts`const ${object(links, "...given")} = input;`,
    steps.map((step) => print(step.step, step)),
  );
}

function readsDraft(step: Step): boolean {
  return (
    (step.step === "checkRules" && step.row === "draft") ||
    (step.step === "lockValues" && step.columns.length > 0)
  );
}

function readsGlobals(step: Step): boolean {
  const values = [...("defaults" in step ? step.defaults : []), ...("values" in step ? step.values : [])];
  return (
    step.step === "checkRules" ||
    step.step === "checkTransition" ||
    values.some(({ value }) => value.from === "clock")
  );
}

function eventCode({ name, ifState }: Event, data: string): string {
  const event = `{ name: ${literal(name)}, data: ${data} }`;
  return ifState === undefined ? event : `...(state === ${literal(ifState)} ? [${event}] : [])`;
}

const CLOCK: Record<TemporalKind, string> = {
  datetime: "circumstances.now",
  date: "circumstances.today",
  time: "circumstances.now.slice(11, 19)",
};

function assignments(all: Assignment[], entity: Entity): Code[] {
  return all.map((one) => ts`${propertyOf(one.column)}: ${valueCode(one, entity)}`);
}

function valueCode({ column, value }: Assignment, entity: Entity): Part {
  switch (value.from) {
    case "clock":
      return CLOCK[value.kind];
    case "randomUuid":
      return ts`${imported("node:crypto", "randomUUID")}()`;
    case "sequence":
      return `await repository.nextInSequence(${literal(counterOf(entity, column))}, ${literal(value.prefix)})`;
    case "caller":
      return value.required ? ts`${platform.signedIn}(caller).id` : "caller.id";
    case "constant":
      return `${literal(value.value)} as const`;
    case "requestedState":
      return "state";
  }
}
