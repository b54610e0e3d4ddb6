import type { ApiOperation } from "../../../openapi/api.ts";
import { JSON_TYPE } from "../../../openapi/read-openapi.ts";
import { shapeOf } from "../../../openapi/shape.ts";
import type { Step, Test } from "../../suite/suite.ts";
import { asFields, canMakeAll, Draft, parametersOf, type SuiteContext } from "./draft.ts";
import { routeOf } from "./resources.ts";
import { documented } from "./responses.ts";
import { numberOf } from "./values.ts";
import { bodyVariations, variationsOf } from "./variations.ts";

const MAX_VARIATIONS = 60;
const SESSION = /log-?(in|out)|sign-?(in|out)|token|session|password|authenticate/i;

function onlyReads({ method }: ApiOperation): boolean {
  return /^(GET|HEAD|OPTIONS)$/.test(method);
}

/** Why an operation is not called with a valid request, if it is not. */
export function reasonToSkip(operation: ApiOperation, writing: SuiteContext): string | undefined {
  if (
    SESSION.test(operation.path.split("/").at(-1) ?? "") &&
    !writing.resources.has(`${routeOf(operation.path)}/{}`)
  )
    return "It needs an account's own credentials.";
  if (onlyReads(operation)) return undefined;
  const makes =
    operation.method === "POST" && (operation.body || writing.resources.has(`${routeOf(operation.path)}/{}`));
  if (!canMakeAll(operation, writing) || !(makes || parametersOf(operation).length > 0))
    return "It would change something that the suite did not make.";
  return operation.body && !/json|form|text|\*/.test(operation.body.mediaType)
    ? `Its body is ${operation.body.mediaType}.`
    : undefined;
}

/** The tests of one operation. `inLifeCycle` says that its success is tested already. */
export function operationTests(operation: ApiOperation, writing: SuiteContext, inLifeCycle: boolean): Test[] {
  const { method, path, tags, security } = operation;
  const spared = reasonToSkip(operation, writing) !== undefined;
  // The server may accept a request that it should refuse, so an invalid request must be harmless too.
  if (spared && (method !== "POST" || !operation.body || !canMakeAll(operation, writing))) return [];
  const written = (tag: string, says: string, write: (draft: Draft) => Step[]): Test[] => {
    const draft = new Draft(writing);
    const steps = write(draft);
    const several = steps.length > 1 || undefined;
    for (const step of steps) {
      step.continueOnFailure = several;
      if (!draft.steps.includes(step)) draft.steps.push(step);
    }
    return steps.length > 0 ? [draft.test(`${method} ${path} ${says}`, [tag, ...tags])] : [];
  };
  return [
    written("success", "succeeds", (draft) =>
      spared || inLifeCycle ? [] : [succeeding(operation, draft, writing)],
    ),
    written("credentials", "needs credentials", (draft) =>
      security.length > 0 ? unauthorised(operation, draft, writing) : [],
    ),
    written("not-found", "finds no unknown one", (draft) => unknown(operation, draft, writing)),
    written("invalid", "refuses what is invalid", (draft) => varied(operation, draft, writing, false)),
    written("bounds", "takes what is just valid", (draft) =>
      spared ? [] : varied(operation, draft, writing, true),
    ),
  ].flat();
}

function succeeding(operation: ApiOperation, draft: Draft, { responses }: SuiteContext): Step {
  const success = responses.success(operation);
  // An action may need a state that a new resource lacks, and the target of a delete may not exist.
  const excused = onlyReads(operation)
    ? []
    : documented(operation, operation.method === "DELETE" ? /^40[49]/ : /^409/);
  const isAction = parametersOf(operation).length > 0 && excused.length > 0;
  return {
    ...draft.request(operation),
    expect: isAction ? { status: [success.status ?? [], excused].flat() } : success,
  };
}

function unauthorised(
  operation: ApiOperation,
  draft: Draft,
  { credentials, responses }: SuiteContext,
): Step[] {
  const either = { status: [401, 403] };
  const expect = operation.responses.has("401") ? responses.refusal(operation, [401]) : either;
  return [
    { name: "with none", ...draft.request(operation), auth: { type: "none" }, cookies: false, expect },
    {
      name: "with wrong ones",
      ...draft.request(operation),
      auth: credentials.wrong(operation),
      cookies: false,
      expect: either,
    },
  ];
}

function unknown(operation: ApiOperation, draft: Draft, { api, resources, responses }: SuiteContext): Step[] {
  const last = parametersOf(operation).at(-1);
  const isItem = last && routeOf(operation.path) === last.route && resources.has(last.route);
  if (operation.method !== "GET" || !last || !(isItem || operation.responses.has("404"))) return [];
  const shape = shapeOf(operation.parameters.find(({ name }) => name === last.name)?.schema, api);
  const isNumber = shape.type === "integer" || shape.type === "number";
  if (shape.enum || shape.pattern || (isNumber && numberOf(shape, 987_654_321) < 987_654_321)) return [];
  const id = isNumber ? 987_654_321 : shape.format === "uuid" ? "{{$uuid}}" : "{{$unique}}";
  // If the id has no documented format, the server may reject a made-up one as malformed.
  const expect = id === "{{$unique}}" ? { status: [404, 400, 422] } : responses.refusal(operation, [404]);
  return [{ ...draft.request(operation, undefined, { [last.name]: id }), expect }];
}

function varied(operation: ApiOperation, draft: Draft, writing: SuiteContext, valid: boolean): Step[] {
  const { api, responses, resources } = writing;
  const { body, parameters } = operation;
  const expect = () =>
    valid ? responses.success(operation) : { status: [400, 422, ...documented(operation, /^405/)] };
  const isJson = body !== undefined && JSON_TYPE.test(body.mediaType);
  const ofBody = isJson ? bodyVariations(shapeOf(body.schema, api), api, () => draft.body(operation)) : [];
  const made = operation.method === "POST" ? resources.get(`${routeOf(operation.path)}/{}`) : undefined;
  // Only what can be made again, or changed again, can be tried at each bound.
  const repeatable = made || operation.method !== "POST" || parametersOf(operation).length === 0;
  const steps = ofBody
    .filter((one) => one.valid === valid && (!valid || repeatable))
    .slice(0, MAX_VARIATIONS)
    .map(
      ({ says, value }): Step =>
        valid && made
          ? Object.assign(draft.create(made, value).step, { name: says })
          : { name: says, ...draft.request(operation, value), expect: expect() },
    );
  if (isJson && !valid) {
    const request = draft.request(operation);
    const headers = [...(request.headers ?? []).filter(({ name }) => name !== "Content-Type")];
    headers.push({
      name: "Content-Type",
      value: body.mediaType.includes("*") ? "application/json" : body.mediaType,
    });
    steps.push({
      name: "malformed JSON",
      ...request,
      headers,
      body: undefined,
      text: '{"',
      expect: expect(),
    });
  }
  // An API that documents no refusal may rather correct a parameter, as many do with a limit.
  const strict = onlyReads(operation) && (valid || documented(operation, /^(400|422)/).length > 0);
  for (const { name, schema, required } of strict ? parameters.filter((one) => one.in === "query") : []) {
    const shape = shapeOf(schema, api);
    const isText = shape.type !== "integer" && shape.type !== "number";
    const own = variationsOf(shape, name).filter(
      ({ value, says }) => typeof value !== "object" && !(isText && /type$/.test(says)),
    );
    const missing =
      required && shape.default === undefined ? [{ says: `no ${name}`, valid: false, value: undefined }] : [];
    for (const { says, value } of [...missing, ...own].filter((one) => one.valid === valid)) {
      const request = draft.request(operation);
      const query = [...(request.query ?? []).filter((one) => one.name !== name), ...asFields(name, value)];
      steps.push({ name: says, ...request, query, expect: expect() });
    }
  }
  return steps;
}
