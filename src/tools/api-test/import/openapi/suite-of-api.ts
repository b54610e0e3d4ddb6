import type { Api } from "../../../openapi/api.ts";
import type { Method, TestSuite } from "../../suite/suite.ts";
import { tidy } from "../../suite/tidy.ts";
import { Credentials } from "./credentials.ts";
import type { SuiteContext } from "./draft.ts";
import { lifeCycle } from "./life-cycle.ts";
import { operationTests, reasonToSkip } from "./operation-tests.ts";
import { resourcesOf } from "./resources.ts";
import { documented, Responses } from "./responses.ts";

/** The tests that an API's description implies. They change and delete only what they have made. */
export function suiteOfApi(api: Api): TestSuite {
  let counter = 0;
  const [credentials, responses] = [new Credentials(api), new Responses(api)];
  const writing: SuiteContext = {
    api,
    resources: resourcesOf(api),
    credentials,
    responses,
    next: () => ++counter,
  };
  const living = [...writing.resources.values()].filter(({ create }) => !reasonToSkip(create, writing));
  const covered = new Set(
    living.flatMap(({ create, list, item }) => [
      create,
      list,
      ...["GET", "PUT", "PATCH", "DELETE"].map((method) => item.get(method)),
    ]),
  );
  const tests = [
    ...living.map((resource) => lifeCycle(resource, writing)),
    ...api.operations.flatMap((operation) => operationTests(operation, writing, covered.has(operation))),
  ];
  return tidy({
    name: api.title,
    variables: [...credentials.variables.values()],
    auth: credentials.usual,
    tests,
    schemas: responses.schemas(),
    operations: api.operations.map((operation) => ({
      method: operation.method as Method,
      path: operation.path,
      statuses: documented(operation),
      note: reasonToSkip(operation, writing),
    })),
  });
}
