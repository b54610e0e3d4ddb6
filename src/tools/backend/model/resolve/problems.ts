import { defineDiagnostics } from "../../../../core/diagnostic.ts";

const error = "error";

export const problems = defineDiagnostics("backend", {
  noEntities: {
    severity: error,
    message: () => "The spec has no entity.",
    hint: "One looks like: Note { text: string }",
  },
  unknownType: {
    severity: error,
    message: (field: string, type: string) => `${field} has the unknown type "${type}".`,
  },
  unknownField: {
    severity: error,
    message: (entity: string, name: string) => `${entity} has no stored field "${name}".`,
  },
  unknownGroup: { severity: error, message: (name: string) => `There is no group of fields "${name}".` },
  unknownRole: { severity: error, message: (role: string) => `There is no role "${role}".` },
  unknownState: {
    severity: error,
    message: (event: string, on: string) =>
      `The event ${event} is on "${on}", which is neither create, update, delete nor a state.`,
  },
  nameClash: {
    severity: error,
    message: (first: string, second: string, what: string) =>
      first === second ? `${first} is declared twice.` : `${first} and ${second} would both have ${what}.`,
    hint: "Rename one of them.",
  },
  reservedName: {
    severity: error,
    message: (name: string, why: string) => `"${name}" cannot be used here: ${why}.`,
  },
  movedRoute: {
    severity: "warning",
    message: (entity: string, taken: string, route: string) =>
      `${entity} is served at /${route}, because /${taken} is the service's own.`,
    hint: 'To choose another, add the line: route "name"',
  },
  ownUser: {
    severity: "info",
    message: () =>
      "The spec declares a User of its own. Only an owner field still refers to the users who sign in.",
  },
  misfit: {
    severity: error,
    message: (field: string, what: string, why: string) => `${field} cannot have ${what}: ${why}.`,
  },
  badValue: {
    severity: error,
    message: (field: string, what: string, why: string) => `The ${what} of ${field} ${why}.`,
  },
  incomplete: { severity: error, message: (field: string, what: string) => `${field} needs ${what}.` },
  moreThanOne: {
    severity: error,
    message: (entity: string, what: string) => `${entity} has more than one ${what}.`,
  },
  badReference: {
    severity: error,
    message: (field: string, why: string) => `${field} cannot refer to that: ${why}.`,
  },
  ambiguousList: {
    severity: error,
    message: (field: string, sides: string[]) =>
      `${field} could be the other side of ${sides.join(" or of ")}.`,
    hint: (_field: string, sides: string[]) =>
      `Add "via ${sides[0]?.split(".").at(-1)}", or "many to many" for a list of its own.`,
  },
  referenceCycle: {
    severity: error,
    message: (fields: string[]) =>
      `No first row could be saved: ${fields.join(" needs ")} ${fields.length > 1 ? "and so round again" : "needs a row of its own entity"}.`,
    hint: "Make one of these references optional with ?.",
  },
  unreachableState: {
    severity: error,
    message: (field: string, state: string, initial: string) =>
      `No transition of ${field} leads from "${initial}", the initial state, to "${state}".`,
  },
  badExpression: { severity: error, message: (owner: string, message: string) => `In ${owner}: ${message}` },
  failedExample: {
    severity: error,
    message: (name: string, given: string, got: string, wanted: string) =>
      `${name}(${given}) gives ${got}, and its example says ${wanted}.`,
  },
  badGrant: {
    severity: error,
    message: (entity: string, why: string) => `The access to ${entity} cannot work: ${why}.`,
  },
  cannotRefer: {
    severity: "warning",
    message: (role: string, entity: string, target: string) =>
      `${role} may create ${entity}, but may read no ${target}, so every reference to one is refused.`,
    hint: (role: string, _entity: string, target: string) => `Add to ${target}: allow read: ${role}`,
  },
  writesUnread: {
    severity: "warning",
    message: (role: string, entity: string) =>
      `${role} may update ${entity} but not read it, and the answer to an update shows the row.`,
  },
  idleMove: {
    severity: "warning",
    message: (field: string, from: string) =>
      `"${from}" is still a value of ${field}, so its "move" does nothing.`,
  },
  ruleOnOtherRows: {
    severity: "warning",
    message: (entity: string, list: string, target: string) =>
      `A rule of ${entity} reads ${list}, but it is checked only when the ${entity} is saved, not when the ${target} is.`,
    hint: (_entity: string, _list: string, target: string) =>
      `To hold at all times, it must be a rule of ${target}, as well or instead.`,
  },
});
