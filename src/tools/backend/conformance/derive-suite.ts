import { freeName } from "../../../core/free-name.ts";
import type { Step, Test, TestSuite } from "../../api-test/index.ts";
import { literal } from "../../api-test/index.ts";
import { NoExample } from "../examples/search.ts";
import { emailOf, parentStates, World } from "../examples/world.ts";
import type { Domain, Entity } from "../model/domain.ts";
import { ADMIN, PUBLIC } from "../syntax/vocabulary.ts";
import { accessTrials } from "./access-trials.ts";
import { badInput } from "./input-trials.ts";
import { defaults, deletions, lifecycle } from "./row-trials.ts";
import { ruleTrials } from "./rule-trials.ts";
import { authOf, idVariable, Script, tokenVariable } from "./script.ts";
import type { Trial } from "./trial.ts";
import { workflowTrials } from "./workflow-trials.ts";

/** The suite must still be right when it has run for this long. */
const LONGEST_RUN = 30 * 60_000;

/**
 * Every route, rule, transition and role of a domain, with what must be refused. It needs an empty service whose
 * admin is admin@example.com, and that admin's `password`. A test for which no rows can be found is skipped.
 */
export function deriveSuite(domain: Domain, now: Date): TestSuite {
  const roles = [ADMIN, ...domain.roles];
  const clocks = [now, new Date(now.getTime() + LONGEST_RUN)].map((moment) => moment.toISOString());
  const variants = [undefined, ...parentStates(domain)];
  const names = new Set<string>();

  const testOf = ({ name: wanted, arrange, optional }: Trial): Test[] => {
    const name = freeName(wanted, (candidate) => names.has(candidate));
    names.add(name);
    let reason = "";
    for (const parentState of variants) {
      try {
        const world = new World({ clocks, roles, parentState });
        const act = arrange(world);
        world.solve();
        const script = new Script(world, roles);
        act(script);
        return [script.finish(name)];
      } catch (error) {
        if (!(error instanceof NoExample)) throw error;
        reason ||= error.message;
      }
    }
    return optional ? [] : [{ name, skip: reason, steps: [{ method: "GET", endpoint: "/health" }] }];
  };
  const trialsOf = (entity: Entity): Trial[] => [
    lifecycle(entity),
    ...defaults(entity),
    badInput(entity),
    ...deletions(entity),
    ...ruleTrials(entity),
    ...workflowTrials(entity, domain.roles),
    ...accessTrials(entity, domain.roles),
  ];
  return {
    name: domain.name,
    setup: roles.flatMap((role) =>
      signingIn(role, emailOf(role, roles), tokenVariable(role, roles), idVariable(role, roles)),
    ),
    tests: [...accountTests(domain, roles), ...domain.entities.flatMap(trialsOf).flatMap(testOf)],
  };
}

/** Creates a user, unless it is the first admin, and keeps its token and its id in variables. */
export function signingIn(role: string, email: string, token: string, id: string): Step[] {
  const account = { email, password: "{{password}}" };
  const signIn: Step = {
    name: `sign in as ${role}`,
    method: "POST",
    endpoint: "/auth/login",
    body: account,
    expect: { status: 200 },
    extract: [{ name: token, path: "$.token" }],
  };
  const extract = [{ name: id, path: "$.id" }];
  const auth = authOf(ADMIN, [ADMIN]);
  if (email === emailOf(ADMIN, [])) return [signIn, { method: "GET", endpoint: "/auth/me", auth, extract }];
  return [
    {
      name: `create the user ${role}`,
      method: "POST",
      endpoint: "/users",
      auth,
      body: { ...account, role },
      expect: { status: 201 },
      extract,
    },
    signIn,
  ];
}

function accountTests({ signUp, entities }: Domain, roles: string[]): Test[] {
  const [, role = ADMIN] = roles;
  const send = (
    by: string,
    method: Step["method"],
    endpoint: string,
    expect: Step["expect"],
    body?: unknown,
  ): Step => ({ method, endpoint, auth: authOf(by, roles), expect, ...(body !== undefined && { body }) });
  const stranger = { email: "stranger@example.com", password: "{{password}}" };
  const described = entities.map(({ route }) => ({
    path: `$.paths[${JSON.stringify(`/${encodeURI(route)}`)}].post`,
    exists: true,
  }));
  return [
    {
      name: "the service is healthy, and describes itself",
      steps: [
        send(PUBLIC, "GET", "/health", { status: 200 }),
        send(PUBLIC, "GET", "/openapi.json", { status: 200, paths: described }),
        send(PUBLIC, "GET", "/docs", { status: 200 }),
      ],
    },
    {
      name: "only an admin manages users, and no password comes back",
      steps: [
        send(
          PUBLIC,
          "POST",
          "/auth/login",
          { status: 401 },
          { email: emailOf(ADMIN, roles), password: "a wrong one" },
        ),
        {
          ...send(PUBLIC, "GET", "/auth/me", { status: 401 }),
          auth: { type: "bearer", token: "a.forged.token" },
        },
        send(role, "POST", "/users", { status: 403 }, { ...stranger, role: ADMIN }),
        send(role, "PATCH", `/users/{{${idVariable(role, roles)}}}`, { status: 403 }, { role: ADMIN }),
        send(role, "GET", `/users/{{${idVariable(ADMIN, roles)}}}`, { status: 404 }),
        send(ADMIN, "GET", "/users", {
          status: 200,
          body: { total: roles.length },
          text: { notContains: "scrypt" },
        }),
      ],
    },
    signUp === undefined
      ? {
          name: "nobody can sign up",
          steps: [send(PUBLIC, "POST", "/auth/sign-up", { status: 404 }, stranger)],
        }
      : {
          name: `anyone can sign up, as ${signUp} only`,
          steps: [
            send(PUBLIC, "POST", "/auth/sign-up", { status: 400 }, { ...stranger, role: ADMIN }),
            send(PUBLIC, "POST", "/auth/sign-up", { status: 201, body: { role: literal(signUp) } }, stranger),
          ],
        },
  ];
}
