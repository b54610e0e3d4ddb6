import type { ProjectFile } from "../../../../../core/file.ts";
import type { Entity, Workflow } from "../../../model/domain.ts";
import { inWords, plural } from "../../../model/names.ts";
import { enclosed, lines, literal, moduleText, object, paragraphs } from "../code.ts";
import { constantOf, oneOf, waysFrom } from "../layout.ts";

/** Routes that only translate HTTP. */
export function controllerFile(entity: Entity): ProjectFile {
  const { path, to, platform } = waysFrom(entity, "controller");
  const { typeName: type, workflow, route } = entity;
  const access = constantOf(entity, "Access");
  const row = entity.key.map(({ member }) => `:${member}`).join("/");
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
  const [one, view, changes] = [oneOf(entity), `gives: ${type}View`, "fails: [404, 409, 412]"];

  const handlers = paragraphs(
    `constructor(private readonly service: ${type}Service) {}`,
    handler(
      "create",
      "Post()",
      `Create ${one}`,
      [`for: ${access}.create`, view, "status: 201", "fails: [409]"],
      [argument("Body", "body", "Create"), caller],
    ),
    handler(
      "list",
      "Get()",
      `List ${inWords(plural(entity.name))}`,
      [`for: ${access}.read`, `gives: ${type}Page`],
      [argument("Query", "query", "Query"), caller],
    ),
    handler(
      "get",
      `Get(${literal(row)})`,
      `Get ${one}`,
      [`for: ${access}.read`, `gives: ${type}Detail`, "fails: [404]"],
      [key, argument("Query", "options", "Options"), caller],
    ),
    handler(
      "update",
      `Patch(${literal(row)})`,
      `Change ${one}`,
      [`for: ${access}.update`, view, changes],
      [key, argument("Body", "body", "Update"), caller, ifMatch],
    ),
    workflow &&
      handler(
        "move",
        `Put(${literal(`${row}/state`)})`,
        `Move ${one} to another state`,
        [`for: ${literal({ all: movers(entity, workflow) }, 2)}`, view, "fails: [403, 404, 409, 412]"],
        [key, argument("Body", "body", "Move"), caller, ifMatch],
      ),
    handler(
      "delete",
      `Delete(${literal(row)})`,
      `Delete ${one}`,
      [`for: ${access}.delete`, changes],
      [key, caller, ifMatch],
    ),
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

/** Everyone who may take some transition. */
function movers({ access: { update } }: Entity, { transitions }: Workflow): string[] {
  return [...new Set([...update.all, ...update.own, ...transitions.flatMap(({ by = [] }) => by)])];
}
