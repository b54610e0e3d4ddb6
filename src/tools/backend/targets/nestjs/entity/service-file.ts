import { capitalised } from "../../../../../core/capitalised.ts";
import type { ProjectFile } from "../../../../../core/file.ts";
import type { Entity } from "../../../model/domain.ts";
import type { Operation } from "../../../operations/operation.ts";
import { enclosed, lines, moduleText, paragraphs } from "../code.ts";
import { constantOf, distinctTargets, waysFrom } from "../layout.ts";
import { namesOf } from "../names.ts";
import { statementsOf } from "./service-steps.ts";

/** Each method loads, calls the rules and saves, in one transaction. */
export function serviceFile(entity: Entity, operations: Operation[]): ProjectFile {
  const { path, to, platform } = waysFrom(entity, "service");
  const { type } = namesOf(entity);
  const [key, caller, ifMatch, one] = [
    `key: ${type}Key`,
    "caller: Caller",
    "ifMatch?: string",
    `Versioned<${type}Detail>`,
  ];
  const method = (
    name: string,
    parameters: string[],
    result: string,
    mode: "read" | "write",
    steps: string[],
  ): string => {
    const returns = `: Promise<${result}> {`;
    const circumstances =
      steps.some((step) =>
        /\bcircumstances\b/.test(step.replace(/"(?:[^"\\]|\\.)*"|\w*\.circumstances|circumstances:/g, "")),
      ) && "const { circumstances } = session;";
    return lines(
      0,
      enclosed(`${name}(`, parameters, ")", 0, returns.length + 2) + returns,
      `  return this.database.${mode}(caller, async (session) => {`,
      lines(4, `const repository = new ${type}Repository(session);`, circumstances, steps),
      "  });",
      "}",
    );
  };
  const methods = paragraphs(
    "constructor(private readonly database: Database) {}",
    operations
      .toSorted((a, b) => Number(a.transaction === "write") - Number(b.transaction === "write"))
      .map((operation) => {
        const { name, path, query, body, conditional, result } = operation.route;
        const parameters = [
          path.length > 0 && key,
          query === "page" && `query: ${type}Query`,
          query === "row" && `{ include }: ${type}Options`,
          body !== undefined && `${body === "move" ? "{ state }" : "input"}: ${type}${capitalised(body)}`,
          caller,
          conditional && ifMatch,
        ].filter((parameter) => parameter !== false);
        const returns = result === "page" ? `Page<${type}Detail>` : result ? one : "void";
        return method(name, parameters, returns, operation.transaction, statementsOf(operation));
      }),
  );
  const targets = distinctTargets(
    entity,
    entity.relations.map(({ target }) => target),
  );
  const imports = {
    "node:crypto": ["randomUUID"],
    "@nestjs/common": ["Injectable"],
    [platform("database/database")]: ["Database"],
    [platform("database/selection")]: ["type Page"],
    [platform("logic/access")]: ["type Caller", "signedIn"],
    [platform("logic/rules")]: ["changedBy", "enforce"],
    [platform("logic/versioned")]: ["type Versioned"],
    [platform("logic/workflow")]: ["allowMove", "grantsToMove"],
    ...Object.fromEntries(
      targets.map((target) => [to("repository", target), [`${namesOf(target).type}Repository`]]),
    ),
    [to("access")]: [constantOf(entity, "Access")],
    [to("repository")]: [`${type}Repository`, constantOf(entity, "Links")],
    [to("rules")]: [constantOf(entity, "Rules"), constantOf(entity, "Transitions")],
    [to("schemas")]: ["Create", "Detail", "Key", "Move", "Options", "Query", "Update"].map(
      (suffix) => `type ${type}${suffix}`,
    ),
  };
  return {
    path,
    content: moduleText(
      imports,
      lines(0, "@Injectable()", `export class ${type}Service {`, lines(2, methods), "}"),
    ),
  };
}
