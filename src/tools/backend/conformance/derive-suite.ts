import { freeName } from "../../../core/free-name.ts";
import type { Test, TestSuite } from "../../api-test/index.ts";
import { SERVICE_ROUTES } from "../api/api.ts";
import { apiOf } from "../api/resources.ts";
import { NoExample } from "../examples/search.ts";
import { emailOf, parentStates, World } from "../examples/world.ts";
import type { Domain, Entity } from "../model/domain.ts";
import { ADMIN } from "../syntax/vocabulary.ts";
import { accessTests } from "./access-tests.ts";
import { accountTests, request, signingIn } from "./account-tests.ts";
import { badInput } from "./input-tests.ts";
import { defaults, deletions, lifecycle } from "./row-tests.ts";
import { ruleTests } from "./rule-tests.ts";
import { idVariable, Script, tokenVariable } from "./script.ts";
import type { TestCase } from "./test-case.ts";
import { workflowTests } from "./workflow-tests.ts";

/** The suite must still be right when it has run for this long. */
const MAX_RUN_MILLISECONDS = 30 * 60_000;

/**
 * Every route, rule, transition and role of a domain, with what must be refused. It needs an empty service whose
 * admin is admin@example.com, and that admin's `password`. A test for which no rows can be found is skipped.
 * `subjects` is given the entity of each test that needs its rows, by the test's name.
 */
export function deriveSuite(domain: Domain, now: Date, subjects = new Map<string, string>()): TestSuite {
  const api = apiOf(domain);
  const roles = [ADMIN, ...domain.roles];
  const clocks = [now, new Date(now.getTime() + MAX_RUN_MILLISECONDS)].map((moment) => moment.toISOString());
  const variants = [undefined, ...parentStates(domain)];
  const names = new Set<string>();

  const testOf = ({ name: wanted, arrange, optional }: TestCase, entity: Entity): Test[] => {
    const name = freeName(wanted, (candidate) => names.has(candidate));
    names.add(name);
    let reason = "";
    for (const parentState of variants) {
      try {
        const world = new World({ clocks, roles, parentState });
        const act = arrange(world);
        world.solve();
        const script = new Script(world, api, roles);
        act(script);
        if (world.timeline.length > 0) subjects.set(name, entity.name);
        return [script.finish(name)];
      } catch (error) {
        if (!(error instanceof NoExample)) throw error;
        reason ||= error.message;
      }
    }
    subjects.set(name, entity.name);
    return optional ? [] : [{ name, skip: reason, steps: [request(SERVICE_ROUTES.health)] }];
  };
  const casesOf = (entity: Entity): TestCase[] => [
    lifecycle(entity),
    ...defaults(entity),
    badInput(entity),
    ...deletions(entity),
    ...ruleTests(entity),
    ...workflowTests(entity, domain.roles),
    ...accessTests(entity, domain.roles),
  ];
  return {
    name: domain.name,
    setup: roles.flatMap((role) =>
      signingIn(role, emailOf(role, roles), tokenVariable(role, roles), idVariable(role, roles)),
    ),
    tests: [
      ...accountTests(domain, api, roles),
      ...domain.entities.flatMap((entity) => casesOf(entity).flatMap((one) => testOf(one, entity))),
    ],
  };
}
