import { capitalised } from "../../../../../core/capitalised.ts";
import type { ProjectFile } from "../../../../../core/file.ts";
import type { Resource } from "../../../api/api.ts";
import { enclosed, lines, literal, moduleText, object, paragraphs } from "../code.ts";
import { constantOf, waysFrom } from "../layout.ts";
import { namesOf } from "../names.ts";

/** Routes that only translate HTTP. */
export function controllerFile({ entity, routes, segment: route }: Resource): ProjectFile {
  const { path, to, platform } = waysFrom(entity, "controller");
  const { type } = namesOf(entity);
  const access = constantOf(entity, "Access");
  const argument = (decorator: string, name: string, suffix: string): [string, string] => [
    name,
    `@${decorator}({ schema: ${type}${suffix} }) ${name}: ${type}${suffix}`,
  ];
  const key = argument("Param", "key", "Key");
  const caller: [string, string] = ["caller", "@CurrentCaller() caller: Caller"];
  const ifMatch: [string, string] = ["ifMatch", "@IfMatch() ifMatch?: string"];
  const handler = (
    name: string,
    verb: string,
    summary: string,
    options: string[],
    parameters: [string, string][],
  ): string =>
    lines(
      0,
      `@${verb}`,
      `@Operation(${literal(summary)}, ${object(options, 0, summary.length + 18)})`,
      `${enclosed(
        `${name}(`,
        parameters.map(([, declared]) => declared),
        ")",
        0,
        4,
      )} {`,
      `  return this.service.${name}(${parameters.map(([given]) => given).join(", ")});`,
      "}",
    );
  const handlers = paragraphs(
    `constructor(private readonly service: ${type}Service) {}`,
    routes.map((one) => {
      const path = one.path.map((part) => (typeof part === "string" ? part : `:${part.name}`)).join("/");
      const options = [
        `for: ${typeof one.access === "string" ? `${access}.${one.access}` : literal({ all: one.access.all }, 2)}`,
        ...(one.result ? [`gives: ${type}${capitalised(one.result)}`] : []),
        ...(one.status === (one.result ? 200 : 204) ? [] : [`status: ${one.status}`]),
        ...(one.errors.length > 0 ? [`fails: ${literal(one.errors)}`] : []),
      ];
      const parameters = [
        path !== "" && key,
        one.query === "page" && argument("Query", "query", "Query"),
        one.query === "row" && argument("Query", "options", "Options"),
        one.body !== undefined && argument("Body", "body", capitalised(one.body)),
        caller,
        one.conditional && ifMatch,
      ].filter((parameter) => parameter !== false);
      return handler(
        one.name,
        `${capitalised(one.method.toLowerCase())}(${path && literal(path)})`,
        one.summary,
        options,
        parameters,
      );
    }),
  );
  const imports = {
    "@nestjs/common": ["Body", "Controller", "Delete", "Get", "Param", "Patch", "Post", "Put", "Query"],
    "@nestjs/swagger": ["ApiTags"],
    [platform("http/operation")]: ["CurrentCaller", "IfMatch", "Operation"],
    [platform("logic/access")]: ["type Caller"],
    [to("access")]: [access],
    [to("schemas")]: ["Create", "Detail", "Key", "Move", "Options", "Page", "Query", "Update", "View"].map(
      (suffix) => type + suffix,
    ),
    [to("service")]: [`${type}Service`],
  };
  // Express matches the path as it was sent, which is encoded.
  const mount = encodeURI(route) === route ? literal(route) : `encodeURI(${literal(route)})`;
  return {
    path,
    content: moduleText(
      imports,
      lines(
        0,
        `@ApiTags(${literal(route)})`,
        `@Controller(${mount})`,
        `export class ${type}Controller {`,
        lines(2, handlers),
        "}",
      ),
    ),
  };
}
