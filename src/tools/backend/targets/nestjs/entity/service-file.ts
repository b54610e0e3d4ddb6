import type { ProjectFile } from "../../../../../core/file.ts";
import type { Entity } from "../../../model/domain.ts";
import { enclosed, lines, moduleText, paragraphs } from "../code.ts";
import { constantOf, distinctTargets, waysFrom } from "../layout.ts";
import { createSteps, deleteSteps, moveSteps, updateSteps } from "./service-steps.ts";

/** Each method loads, calls the rules and saves, in one transaction. */
export function serviceFile(entity: Entity): ProjectFile {
  const { path, to, platform } = waysFrom(entity, "service");
  const { typeName: type, workflow } = entity;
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
    method("list", [`query: ${type}Query`, caller], `Page<${type}Detail>`, "read", [
      "return repository.pageOfViews(query);",
    ]),
    method("get", [key, `{ include }: ${type}Options`, caller], one, "read", [
      "return repository.versionedView(await repository.row(key), include);",
    ]),
    method("create", [`input: ${type}Create`, caller], one, "write", createSteps(entity)),
    method("update", [key, `input: ${type}Update`, caller, ifMatch], one, "write", updateSteps(entity)),
    workflow &&
      method(
        "move",
        [key, `{ state }: ${type}Move`, caller, ifMatch],
        one,
        "write",
        moveSteps(entity, workflow.column),
      ),
    method("delete", [key, caller, ifMatch], "void", "write", deleteSteps(entity)),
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
      targets.map((target) => [to("repository", target), [`${target.typeName}Repository`]]),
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
