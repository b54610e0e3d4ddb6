import { reachOf, transitionReach } from "../model/access.ts";
import type { Entity, Transition, Workflow } from "../model/domain.ts";
import { ADMIN, PUBLIC } from "../syntax/vocabulary.ts";
import { refusalOf, type TestCase } from "./test-case.ts";

export function workflowTests(entity: Entity, roles: string[]): TestCase[] {
  const { workflow } = entity;
  if (!workflow) return [];
  return workflow.transitions
    .flatMap((transition) => {
      const twins = workflow.transitions.filter(
        ({ from, to }) => from === transition.from && to === transition.to,
      );
      const allowed = roles.filter((role) => transitionReach(entity, transition, role) !== "none");
      const denied = [PUBLIC, ...roles].filter((role) =>
        twins.every((twin) => transitionReach(entity, twin, role) === "none"),
      );
      // Someone who reaches only their own rows needs one.
      const able = allowed.filter(
        (role) =>
          transitionReach(entity, transition, role) === "all" || reachOf(entity, "create", role) !== "none",
      );
      // The admin's row is hidden from these, so a refusal there says nothing of who may move it.
      const owners = denied.filter(
        (role) =>
          reachOf(entity, "create", role) !== "none" &&
          transitionReach(entity, { ...transition, by: [role] }, role) === "own",
      );
      return [
        ...[ADMIN, ...able].map((role) => moved(entity, transition, role, role === ADMIN ? denied : [])),
        ...owners.map((role) => refusedToOwner(entity, transition, role)),
        ...(transition.guard && twins.length === 1 ? [guarded(entity, transition)] : []),
      ];
    })
    .concat(workflow.states.flatMap((state) => illegal(entity, workflow, state)));
}

function moved(entity: Entity, transition: Transition, role: string, denied: string[]): TestCase {
  const { from, to } = transition;
  return {
    name: `${entity.name}: ${role} moves it from ${from} to ${to}${denied.length > 0 ? `, and ${denied.join(", ")} cannot` : ""}`,
    arrange(world) {
      const by = transitionReach(entity, transition, role) === "own" ? role : ADMIN;
      const row = world.move(world.advance(world.create(entity, { by }), from), transition, { by: role });
      return (script) => {
        script.prepare(row);
        for (const other of denied) {
          script.send(
            `${other} tries`,
            other,
            script.endpoint("move", row),
            { status: [refusalOf(other), 404] },
            { body: script.bodyOf(row) },
          );
        }
        // Links and related rows that this role cannot see are not in its answer.
        script.play(
          row,
          role === ADMIN
            ? undefined
            : { status: 200, body: { [entity.workflow?.column.member ?? ""]: script.bodyOf(row).state } },
        );
      };
    },
  };
}

function refusedToOwner(entity: Entity, { from, to }: Transition, role: string): TestCase {
  return {
    name: `${entity.name}: ${role} cannot move its own from ${from} to ${to}`,
    arrange(world) {
      const own = world.advance(world.create(entity, { by: role }), from);
      const attempt = world.move(own, { from, to }, { by: role, refused: true });
      return (script) => void script.play(attempt, refusalOf(role));
    },
  };
}

function guarded(entity: Entity, transition: Transition): TestCase {
  const { from, to, guard } = transition;
  return {
    name: `${entity.name}: stays ${from} and does not become ${to} unless ${guard?.text}`,
    arrange(world) {
      const row = world.move(world.advance(world.create(entity), from), transition, { passes: false });
      return (script) => void script.play(row, 400);
    },
  };
}

function illegal(entity: Entity, { states, transitions }: Workflow, state: string): TestCase[] {
  const barred = states.filter(
    (to) => !transitions.some((transition) => transition.from === state && transition.to === to),
  );
  if (barred.length === 0) return [];
  return [
    {
      name: `${entity.name}: cannot go from ${state} to ${barred.join(", ")}`,
      arrange(world) {
        const row = world.advance(world.create(entity), state);
        const tries = barred.map((to) => world.move(row, { from: state, to }, { refused: true }));
        return (script) => {
          for (const attempt of tries) script.play(attempt, 400);
        };
      },
    },
  ];
}
