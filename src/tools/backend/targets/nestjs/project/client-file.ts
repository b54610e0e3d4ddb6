import type { ProjectFile } from "../../../../../core/file.ts";
import {
  type Column,
  type Computed,
  changeableColumns,
  type Domain,
  type Entity,
  givenColumns,
  isRequired,
  linksOf,
} from "../../../model/domain.ts";
import { camelCase } from "../../../model/names.ts";
import { comment, enclosed, key, lines, literal, moduleText, paragraphs, tall } from "../code.ts";
import { shownFields } from "../entity/schemas-file.ts";
import { typeCode } from "../entity/value-code.ts";

/** The types of a client that imports nothing but its own folder, so that it can be copied anywhere. */
export function clientFile({ entities }: Domain): ProjectFile {
  const resources = entities.map((entity) => {
    const { typeName: type, route, workflow } = entity;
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
    entities.flatMap(typesOf),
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

function typesOf(entity: Entity): string[] {
  const { typeName: type, relations } = entity;
  const member = (field: Column | Computed, mark = ""): string =>
    lines(0, comment(field.description), `${field.member}${mark}: ${typeCode(field)};`);
  const links = (mark: string): string[] =>
    linksOf(entity).map(({ link }) => `${link.member}${mark}: ${typeCode({ ...link.far.key, list: true })};`);
  const { first, last } = shownFields(entity);
  return [
    declaration(
      `${type}View`,
      [...first.map((field) => member(field)), ...links(""), ...last.map((field) => member(field))],
      entity.description,
    ),
    declaration(`${type}Create`, [
      ...givenColumns(entity).map((column) => member(column, isRequired(column) ? "" : "?")),
      ...links("?"),
    ]),
    declaration(`${type}Update`, [
      ...changeableColumns(entity).map((column) => member(column, "?")),
      ...links("?"),
    ]),
    declaration(
      `${type}Related`,
      relations.map(({ name, target, many }) => `${name}: ${target.typeName}View${many ? "[]" : " | null"};`),
    ),
  ];
}
