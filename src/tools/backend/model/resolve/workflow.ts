import { closest } from "../../../../core/closest.ts";
import { anchors } from "../../syntax/anchors.ts";
import { pascalCase } from "../../syntax/names.ts";
import { isOneOf } from "../../syntax/vocabulary.ts";
import { transitionReach } from "../access.ts";
import type { Transition } from "../domain.ts";
import type { Draft } from "./draft.ts";
import type { Namespace, Problems } from "./findings.ts";
import type { Formulas } from "./formulas.ts";
import { isGrantee } from "./grants.ts";
import { problems } from "./problems.ts";

const CHANGES = ["create", "update", "delete"] as const;

export function resolveWorkflow(
  { entity, fields }: Draft,
  roles: string[],
  formulas: Formulas,
  found: Problems,
): void {
  const [column, second] = entity.columns.filter(({ origin }) => origin === "state");
  const field = fields.find(({ name }) => name === column?.name);
  if (second) found.add(second.at, problems.moreThanOne(entity.name, "workflow"));
  if (!column || !field) return;

  const transitions = (field.transitions ?? []).flatMap(
    ({ from, to, by: given, when }, index): Transition[] => {
      const at = anchors.part(field.at, "transition", index);
      const by = given?.length ? given : undefined;
      for (const role of by ?? []) {
        if (
          isGrantee(role, roles, at, found) &&
          transitionReach(entity, { from: "", to, by }, role) === "none" &&
          roles.includes(role)
        ) {
          found.add(
            at,
            problems.badGrant(
              entity.name,
              `${role} may move it to "${to}", but may neither read nor update it`,
            ),
          );
        }
      }
      const guard = when === undefined ? undefined : formulas.guard(entity, when, at);
      return from.map((state) => ({ from: state, to, by, guard }));
    },
  );
  const states = column.values ?? [];
  const [initial = ""] = states;
  const reached = new Set([initial]);
  for (const state of reached) for (const { from, to } of transitions) if (from === state) reached.add(to);
  for (const state of states.filter((name) => !reached.has(name))) {
    const index = field.transitions?.findIndex(({ from, to }) => to === state || from.includes(state));
    const at = anchors.part(field.at, "transition", index);
    const problem = problems.unreachableState(field.label, state, initial);
    // Either spelling may be the wrong one, so this is not mended unasked.
    const twin = closest(state, reached);
    found.add(at, problem, twin === undefined ? {} : { hint: `Is it the same as "${twin}"?` });
  }
  entity.workflow = { column, states, transitions };
}

export function resolveEvents({ entity, spec }: Draft, names: Namespace, found: Problems): void {
  const states = entity.workflow?.states ?? [];
  spec.events?.forEach(({ name, on }, index) => {
    const at = anchors.part(entity.name, "event", index);
    // One event may have several occasions.
    if (!entity.events.some((event) => event.name === name))
      names.claim(`The event ${name} of ${entity.name}`, at, [`the name ${pascalCase(name)}`]);
    if (isOneOf(CHANGES, on)) entity.events.push({ name, on });
    else if (states.includes(on)) entity.events.push({ name, on: { state: on } });
    else found.unknown(at, problems.unknownState(name, on), on, [...CHANGES, ...states]);
  });
}
