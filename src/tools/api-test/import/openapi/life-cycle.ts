import { asRecord } from "../../../document/members.ts";
import type { ApiOperation } from "../../../openapi/api.ts";
import type { Expectation, Test } from "../../suite/suite.ts";
import { Draft, type SuiteContext } from "./draft.ts";
import { listedIds, plain, type Resource } from "./resources.ts";
import { echoOf } from "./responses.ts";

/** Create, read, list, update and delete, each seen to have had its effect. */
export function lifeCycle(resource: Resource, writing: SuiteContext): Test {
  const { api, responses } = writing;
  const { noun, create, item, list, parameter } = resource;
  const draft = new Draft(writing);
  const add = (
    name: string,
    operation: ApiOperation | undefined,
    expect: (one: ApiOperation) => Expectation,
    body?: unknown,
  ) => {
    // A failed read need not stop the later steps.
    const continueOnFailure = operation?.method === "GET" || undefined;
    if (operation)
      draft.steps.push({
        name,
        ...draft.request(operation, body),
        expect: expect(operation),
        continueOnFailure,
      });
  };
  const showing = (sent: unknown) => (operation: ApiOperation) => ({
    ...responses.success(operation),
    body: echoOf(sent, operation, api),
  });
  const ids = listedIds(resource, api);
  const gone = (operation: ApiOperation) => responses.refusal(operation, [404, 410]);

  const { step, sent, id } = draft.create(resource);
  step.expect = showing(sent)(create);
  add("read it", item.get("GET"), showing(sent));
  add("list them", list, (operation) => ({
    ...responses.success(operation),
    paths: ids?.whole ? [{ path: ids.path, contains: id }] : undefined,
  }));
  for (const method of ["PATCH", "PUT"]) {
    const update = item.get(method);
    if (!update) continue;
    const changed = draft.body(update, {
      turn: method === "PATCH" || !item.has("PATCH") ? 1 : 0,
      remembered: true,
    });
    for (const name of Object.keys(asRecord(changed)))
      if (plain(name) === plain(parameter) || name === "id") asRecord(changed)[name] = id;
    add(`change it with ${method}`, update, showing(changed), changed);
    // An id that is made of the content, as a slug is, may have changed with it.
    const last = draft.steps.at(-1);
    if (last && !/id$/i.test(parameter) && last.expect?.schema === step.expect.schema)
      last.extract = step.extract;
    add(`read the change of ${method}`, item.get("GET"), showing(changed));
  }
  if (item.has("DELETE")) {
    add("delete it", item.get("DELETE"), (operation) => responses.success(operation));
    add("it is gone", item.get("GET"), gone);
    if (ids) add("it is not listed", list, () => ({ paths: [{ path: ids.path, notContains: id }] }));
    add("it cannot be changed", item.get("PATCH"), gone);
  }
  return draft.test(`${create.path}: the life of one ${noun}`, ["life-cycle", ...create.tags]);
}
