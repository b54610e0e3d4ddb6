import { capitalised } from "../../../../../core/capitalised.ts";
import type { Resource, Route } from "../../../api/api.ts";
import type { Entity } from "../../../model/domain.ts";
import { type Code, commas, imported, literal, object, paragraphs, ts } from "../../typescript/code.ts";
import { constantOf, nest, platform, type Suffix, symbolOf } from "../symbols.ts";

export const BODY_SCHEMAS = { create: "Create", update: "Update", move: "Move" } as const;
const RESULT_SCHEMAS = { view: "View", detail: "Detail", page: "Page" } as const;

/** Routes that only translate HTTP. */
export function controllerCode({ entity, segment, routes }: Resource): Code {
  // Express matches the path as it was sent, which is encoded.
  const mount = encodeURI(segment) === segment ? literal(segment) : `encodeURI(${literal(segment)})`;
  return ts`
    @${imported("@nestjs/swagger", "ApiTags")}(${literal(segment)})
    @${nest("Controller")}(${mount})
    export class ${symbolOf(entity, "Controller")} {
      constructor(private readonly service: ${symbolOf(entity, "Service")}) {}

      ${paragraphs(routes.map((route) => handlerCode(route, entity)))}
    }`;
}

function handlerCode(route: Route, entity: Entity): Code {
  const { name, method, summary, access, result, status, errors } = route;
  const path = route.path.map((part) => (typeof part === "string" ? part : `:${part.name}`)).join("/");
  const options = object(
    ts`for: ${typeof access === "string" ? ts`${constantOf(entity, "Access")}.${access}` : literal({ all: access.all })}`,
    result && ts`gives: ${symbolOf(entity, RESULT_SCHEMAS[result])}`,
    // `@Operation` takes these two for granted.
    status !== (result ? 200 : 204) && `status: ${status}`,
    errors.length > 0 && `fails: ${literal(errors)}`,
  );
  const parameters = parametersOf(route, entity);
  return ts`@${nest(capitalised(method.toLowerCase()))}(${path && literal(path)})
    @${platform.Operation}(${literal(summary)}, ${options})
    ${name}(${commas(parameters.map(([, declaration]) => declaration))}) {
      return this.service.${name}(${commas(parameters.map(([variable]) => variable))});
    }`;
}

type Parameter = [variable: string, declaration: Code];

function parametersOf({ path, query, body, conditional }: Route, entity: Entity): Parameter[] {
  const validated = (decorator: string, variable: string, suffix: Suffix): Parameter => {
    const schema = symbolOf(entity, suffix);
    return [variable, ts`@${nest(decorator)}({ schema: ${schema} }) ${variable}: ${schema}`];
  };
  const parameters: (Parameter | false | undefined)[] = [
    path.length > 0 && validated("Param", "key", "Key"),
    query === "page" && validated("Query", "query", "Query"),
    query === "row" && validated("Query", "options", "Options"),
    body && validated("Body", "body", BODY_SCHEMAS[body]),
    ["caller", ts`@${platform.CurrentCaller}() caller: ${platform.Caller}`],
    conditional && ["ifMatch", ts`@${platform.IfMatch}() ifMatch?: string`],
  ];
  return parameters.filter((parameter) => Array.isArray(parameter));
}
