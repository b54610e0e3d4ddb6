import type { InputMember, Member, Resource } from "../../../api/api.ts";
import type { Program } from "../../../program/program.ts";
import { camelCase } from "../../../syntax/names.ts";
import {
  asType,
  type Code,
  commas,
  comment,
  imported,
  key,
  lines,
  literal,
  type Part,
  paragraphs,
  tallObject,
  ts,
} from "../../typescript/code.ts";
import { typeCode } from "../entity/type-code.ts";
import { namesOf } from "../names.ts";

export const CONNECTION_FILE = "src/client/connection.ts";

const fromConnection = (name: string): Code => imported(CONNECTION_FILE, name);

/** A client that imports nothing but its own folder, so that it can be copied anywhere. */
export function clientCode({ api }: Program): Code {
  const resources = [...api.resources.values()];
  const showsUsers = resources.some(({ includes }) => includes.some(({ target }) => target.builtIn));
  const user = ["id", "email", "role", "createdAt", "updatedAt"].map((name) => `${name}: string;`);
  const members = tallObject(
    "signIn: (email: string, password: string) => connection.signIn(email, password)",
    resources.map(resourceMember),
  );
  return ts`
    export { ApiError, type Page } from "./connection.js";

    export function createClient(options: ${asType(fromConnection("ConnectionOptions"))}) {
      const connection = new ${fromConnection("Connection")}(options);
      return ${members};
    }

    ${paragraphs(showsUsers && declaration("UserAccountView", user), resources.map(typesOf))}`;
}

function resourceMember({ entity, segment }: Resource): Code {
  const { type } = namesOf(entity);
  const types = commas(
    ["View", "Create", "Update", "Related"].map((suffix) => type + suffix),
    entity.workflow && `${type}View[${literal(entity.workflow.column.member)}]`,
  );
  return ts`${key(camelCase(segment))}: new ${fromConnection("Resource")}<${types}>(connection, ${literal(segment)})`;
}

function typesOf({ entity, payloads, includes }: Resource): Code[] {
  const { type } = namesOf(entity);
  const input = (member: InputMember): Code => memberCode(member, member.required ? "" : "?");
  const related = includes.map(
    ({ name, target, many }) => `${name}: ${namesOf(target).type}View${many ? "[]" : " | null"};`,
  );
  return [
    lines(
      comment(entity.description),
      declaration(
        `${type}View`,
        payloads.view.map((member) => memberCode(member, "")),
      ),
    ),
    declaration(`${type}Create`, payloads.create.map(input)),
    declaration(`${type}Update`, payloads.update.map(input)),
    declaration(`${type}Related`, related),
  ];
}

function memberCode({ name, type, nullable, description, source }: Member, mark: "" | "?"): Code {
  return lines(!("link" in source) && comment(description), `${name}${mark}: ${typeCode(type, nullable)};`);
}

function declaration(name: string, members: Part[]): Code {
  return members.length > 0
    ? ts`export interface ${name} { ${members} }`
    : ts`export type ${name} = Record<never, never>;`;
}
