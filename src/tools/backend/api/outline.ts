import type { Column, Domain } from "../model/domain.ts";
import { isRequired, linksOf } from "../model/domain.ts";
import type { Resource } from "./api.ts";
import { SERVICE_ROUTES } from "./api.ts";
import { apiOf } from "./resources.ts";
/** The routes and the members, with no rule, guard or grant: those are what the tech lead is to test. */
export function outlineOf(domain: Domain): string {
  const { roles, signUp } = domain;
  const { method, path } = SERVICE_ROUTES.signUp;
  const users = `The roles are admin, ${roles.join(", ")}.${signUp ? ` ${method} ${path} takes {email, password}.` : ""}`;
  return [users, ...[...apiOf(domain).resources.values()].map(resourceOutline)].join("\n\n");
}

function resourceOutline({ entity, segment, key, includes: relations }: Resource): string {
  const { name, columns, computed, workflow } = entity;
  const lines = [
    ...columns.map((column) => `${column.member}: ${typeOf(column)}, ${useOf(column)}`),
    ...linksOf(entity).map(
      ({ link, target }) => `${link.member}: a list of keys of ${target.name}, optional`,
    ),
    ...computed.map(({ member, type }) => `${member}: ${type}, computed by the service`),
    ...(relations.length > 0 ? [`include: ${relations.map((relation) => relation.name).join(", ")}`] : []),
    ...(workflow
      ? [`PUT …/state moves ${workflow.column.member}, which starts as ${JSON.stringify(workflow.states[0])}`]
      : []),
  ];
  const path = [`/${segment}`, ...key.map((member) => `:${member.name}`)].join("/");
  return [
    `${name} at ${path}${entity.description ? `. ${entity.description}` : ""}`,
    ...lines.map((line) => `- ${line}`),
  ].join("\n");
}

function typeOf({ reference, values, type, list, precision, scale, pattern, example }: Column): string {
  if (reference) return `the ${reference.to.member} of a ${reference.target.name}`;
  const plain = values
    ? values.map((value) => JSON.stringify(value)).join(" | ")
    : precision === undefined
      ? type
      : `decimal with ${scale} places`;
  const form =
    example !== undefined
      ? ` such as ${JSON.stringify(example)}`
      : pattern === undefined
        ? ""
        : ` that matches ${pattern}`;
  return (list ? `a list of ${plain}` : plain) + form;
}

function useOf(column: Column): string {
  if (column.origin !== "given")
    return column.origin === "owner" ? "set to the caller" : "set by the service";
  return `${isRequired(column) ? "required" : "optional"}${column.secret ? ", never returned" : ""}`;
}
