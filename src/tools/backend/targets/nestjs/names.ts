import { capitalised } from "../../../../core/capitalised.ts";
import type { Column, Computed, Entity, Link, Relation } from "../../model/domain.ts";
import { fileStem, pascalCase } from "../../syntax/names.ts";

/** The classes and schemas of every service begin with these. */
const TAKEN_TYPES = ["App", "Api", "Auth", "Platform", "SignIn", "SignUp", "UserAccount"];

interface Names {
  /** What its classes and schemas begin with. */
  type: string;
  /** What its constants begin with. */
  constant: string;
  /** What its files begin with. */
  stem: string;
}

const known = new WeakMap<Entity, Names>();

export function namesOf(entity: Entity): Names {
  const names = known.get(entity) ?? derive(entity);
  known.set(entity, names);
  return names;
}

function derive({ name, builtIn }: Entity): Names {
  if (builtIn) return { type: "UserAccount", constant: "userAccount", stem: "user-account" };
  const wanted = capitalised(pascalCase(name).replace(/^(?=\p{Nd})/u, "N"));
  const type = TAKEN_TYPES.includes(wanted) ? `${wanted}Record` : wanted;
  const constant = type.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (start) => start.toLowerCase());
  return { type, constant, stem: fileStem(name) };
}

/** A member of JSON as a property in code. Every object has a `constructor` and a `toString` already. */
export function propertyName(member: string): string {
  return member in {} ? `${member}_` : member;
}

export function propertyOf(part: Column | Computed | Link | Relation): string {
  return propertyName("member" in part ? part.member : part.name);
}
