import type { ProjectFile } from "../../../../../core/file.ts";
import type { InputMember, Member, Resource } from "../../../api/api.ts";
import type { Program } from "../../../program/program.ts";
import { camelCase } from "../../../syntax/names.ts";
import { comment, enclosed, key, lines, literal, moduleText, paragraphs, tall } from "../code.ts";
import { typeCode } from "../entity/value-code.ts";
import { namesOf } from "../names.ts";

/** The types of a client that imports nothing but its own folder, so that it can be copied anywhere. */
export function clientFile({ entities, api }: Program): ProjectFile {
  const resources = entities.map((entity) => {
    const { route, workflow } = entity;
    const { type } = namesOf(entity);
    const types = [
      ...["View", "Create", "Update", "Related"].map((suffix) => type + suffix),
      ...(workflow ? [`${type}View[${literal(workflow.column.member)}]`] : []),
    ];
    return `${key(camelCase(route))}: new Resource${enclosed("<", types, ">", 4, 50).replace(/,(\s*>)$/, "$1")}(connection, ${literal(route)})`;
  });
  const hasUsers = entities.some(({ relations }) => relations.some(({ target }) => target.builtIn));
  const members = [
    "signIn: (email: string, password: string) => connection.signIn(email, password)",
    ...resources,
  ];
  const body = paragraphs(
    'export { ApiError, type Page } from "./connection.js";',
    lines(
      0,
      "export function createClient(options: ConnectionOptions) {",
      "  const connection = new Connection(options);",
      `  return ${tall(members, 2)};`,
      "}",
    ),
    hasUsers &&
      declaration(
        "UserAccountView",
        ["id", "email", "role", "createdAt", "updatedAt"].map((name) => `${name}: string;`),
      ),
    [...api.resources.values()].flatMap(typesOf),
  );
  return {
    path: "src/client/index.ts",
    content: moduleText({ "./connection.js": ["Connection", "type ConnectionOptions", "Resource"] }, body),
  };
}

function declaration(name: string, members: string[], description?: string): string {
  return lines(
    0,
    comment(description),
    members.length > 0
      ? [`export interface ${name} {`, lines(2, members), "}"]
      : `export type ${name} = Record<never, never>;`,
  );
}

function typesOf({ entity, payloads, includes: relations }: Resource): string[] {
  const { type } = namesOf(entity);
  const member = ({ name, type, nullable, description, source }: Member, mark = ""): string =>
    lines(
      0,
      "link" in source ? undefined : comment(description),
      `${name}${mark}: ${typeCode({ ...type, optional: nullable })};`,
    );
  const input = (one: InputMember): string => member(one, one.required ? "" : "?");
  return [
    declaration(
      `${type}View`,
      payloads.view.map((one) => member(one)),
      entity.description,
    ),
    declaration(`${type}Create`, payloads.create.map(input)),
    declaration(`${type}Update`, payloads.update.map(input)),
    declaration(
      `${type}Related`,
      relations.map(
        ({ name, target, many }) => `${name}: ${namesOf(target).type}View${many ? "[]" : " | null"};`,
      ),
    ),
  ];
}
