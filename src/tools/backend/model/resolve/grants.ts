import { anchors } from "../../syntax/anchors.ts";
import type { BackendSpec } from "../../syntax/spec.ts";
import { ACTIONS, ADMIN, DEFAULT_ROLE, PUBLIC, SIGNED_IN } from "../../syntax/vocabulary.ts";
import { reachOf } from "../access.ts";
import type { Entity } from "../domain.ts";
import type { Draft } from "./draft.ts";
import type { Problem, Problems } from "./findings.ts";
import { problems } from "./problems.ts";

/** The roles besides `admin`. */
export function resolveRoles({ roles: given = [], signUp }: BackendSpec, found: Problems): string[] {
  for (const role of given.filter((name) => name === PUBLIC || name === SIGNED_IN)) {
    found.add("#roles", problems.reservedName(role, '"allow" gives it a meaning of its own'));
  }
  const declared = [...new Set(given)].filter((role) => ![ADMIN, PUBLIC, SIGNED_IN].includes(role));
  const roles = declared.length > 0 ? declared : [DEFAULT_ROLE];
  if (signUp === ADMIN)
    found.add("#signUp", problems.reservedName(ADMIN, "anyone could take over the service"));
  else if (signUp !== undefined && !roles.includes(signUp))
    found.unknown("#signUp", problems.unknownRole(signUp), signUp, roles);
  return roles;
}

export function isGrantee(role: string, roles: string[], at: string, found: Problems): boolean {
  const known = [...roles, ADMIN, PUBLIC, SIGNED_IN];
  if (!known.includes(role)) found.unknown(at, problems.unknownRole(role), role, known);
  return known.includes(role);
}

export function resolveAccess({ entity, spec, fields }: Draft, roles: string[], found: Problems): void {
  const lines = spec.allow?.length
    ? spec.allow
    : [{ actions: [...ACTIONS], roles: [{ role: SIGNED_IN, own: false }] }];
  lines.forEach(({ actions, roles: grantees }, index) => {
    const at = anchors.part(entity.name, "allow", index);
    const refuse = (why: string, hint: string, more: Partial<Problem> = {}): void =>
      found.add(at, problems.badGrant(entity.name, why), { hint, ...more });
    for (const { role, own } of grantees) {
      if (!isGrantee(role, roles, at, found) || role === ADMIN) continue;
      if (own && role === PUBLIC)
        refuse("someone who is not signed in owns nothing", `Use "${SIGNED_IN} own".`);
      else if (own && !fields.some(({ owner }) => owner))
        refuse('"own" needs an owner field', "Add one such as: author: User owner", {
          missingField: { name: "owner", type: "User owner" },
        });
      else if (role === PUBLIC && actions.includes("create") && entity.owner?.optional === false) {
        refuse(
          "a row that the public creates has no owner",
          `Use "${SIGNED_IN}", or end the owner's type with ?.`,
        );
      }
      for (const action of actions) {
        const grants = entity.access[action][own ? "own" : "all"];
        if (!grants.includes(role)) grants.push(role);
      }
    }
  });
}

/** Grants that are sound by themselves, but probably do not do what was meant. */
export function reviewAccess(entity: Entity, roles: string[], found: Problems): void {
  const at = anchors.part(entity.name, "allow", 0);
  for (const role of [...roles, PUBLIC]) {
    if (reachOf(entity, "update", role) !== "none" && reachOf(entity, "read", role) === "none") {
      found.add(at, problems.writesUnread(role, entity.name));
    }
    if (reachOf(entity, "create", role) === "none") continue;
    for (const { reference, optional, at: field } of entity.columns) {
      if (
        !reference ||
        optional ||
        reference.target.builtIn ||
        reachOf(reference.target, "read", role) !== "none"
      )
        continue;
      found.add(field, problems.cannotRefer(role, entity.name, reference.target.name));
    }
  }
}
