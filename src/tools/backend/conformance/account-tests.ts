import type { Step, Test } from "../../api-test/index.ts";
import { literal } from "../../api-test/index.ts";
import type { Api, Endpoint } from "../api/api.ts";
import { endpointOf, SERVICE_ROUTES } from "../api/api.ts";
import { emailOf } from "../examples/world.ts";
import type { Domain } from "../model/domain.ts";
import { ADMIN, PUBLIC } from "../syntax/vocabulary.ts";
import { authOf, idVariable } from "./script.ts";

/** A request to one of the service's own routes. `id` is the variable that holds a user's id. */
export function request({ method, path }: Endpoint, id = ""): Pick<Step, "method" | "endpoint"> {
  return { method, endpoint: path.replace("{id}", `{{${id}}}`) };
}

/** Creates a user, unless it is the first admin, and keeps its token and its id in variables. */
export function signingIn(role: string, email: string, token: string, id: string): Step[] {
  const account = { email, password: "{{password}}" };
  const signIn: Step = {
    name: `sign in as ${role}`,
    ...request(SERVICE_ROUTES.signIn),
    body: account,
    expect: { status: SERVICE_ROUTES.signIn.status },
    extract: [{ name: token, path: "$.token" }],
  };
  const extract = [{ name: id, path: "$.id" }];
  const auth = authOf(ADMIN, [ADMIN]);
  if (email === emailOf(ADMIN, [])) return [signIn, { ...request(SERVICE_ROUTES.me), auth, extract }];
  return [
    {
      name: `create the user ${role}`,
      ...request(SERVICE_ROUTES.createUser),
      auth,
      body: { ...account, role },
      expect: { status: SERVICE_ROUTES.createUser.status },
      extract,
    },
    signIn,
  ];
}

export function accountTests({ signUp: signUpRole }: Domain, { resources }: Api, roles: string[]): Test[] {
  const { health, openApi, docs, signIn, signUp, me, createUser, updateUser, getUser, listUsers } =
    SERVICE_ROUTES;
  const [, role = ADMIN] = roles;
  const send = (by: string, route: Endpoint, expect: Step["expect"], body?: unknown, about = by): Step => ({
    ...request(route, idVariable(about, roles)),
    auth: authOf(by, roles),
    expect,
    ...(body !== undefined && { body }),
  });
  const stranger = { email: "stranger@example.com", password: "{{password}}" };
  const described = [...resources.values()].map((resource) => {
    const { method, path } = endpointOf(resource, "create");
    return { path: `$.paths[${JSON.stringify(path)}].${method.toLowerCase()}`, exists: true };
  });
  return [
    {
      name: "the service is healthy, and describes itself",
      steps: [
        send(PUBLIC, health, { status: health.status }),
        send(PUBLIC, openApi, { status: openApi.status, paths: described }),
        send(PUBLIC, docs, { status: docs.status }),
      ],
    },
    {
      name: "only an admin manages users, and no password comes back",
      steps: [
        send(PUBLIC, signIn, { status: 401 }, { email: emailOf(ADMIN, roles), password: "a wrong one" }),
        { ...send(PUBLIC, me, { status: 401 }), auth: { type: "bearer", token: "a.forged.token" } },
        send(role, createUser, { status: 403 }, { ...stranger, role: ADMIN }),
        send(role, updateUser, { status: 403 }, { role: ADMIN }),
        send(role, getUser, { status: 404 }, undefined, ADMIN),
        send(ADMIN, listUsers, {
          status: listUsers.status,
          body: { total: roles.length },
          text: { notContains: "scrypt" },
        }),
      ],
    },
    signUpRole === undefined
      ? { name: "nobody can sign up", steps: [send(PUBLIC, signUp, { status: 404 }, stranger)] }
      : {
          name: `anyone can sign up, as ${signUpRole} only`,
          steps: [
            send(PUBLIC, signUp, { status: 400 }, { ...stranger, role: ADMIN }),
            send(PUBLIC, signUp, { status: signUp.status, body: { role: literal(signUpRole) } }, stranger),
          ],
        },
  ];
}
