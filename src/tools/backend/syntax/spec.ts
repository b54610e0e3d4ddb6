import { z } from "zod";
import { ACTIONS, MODULES, NAME, ON_DELETE, SCALARS } from "./vocabulary.ts";

const MAX_NAME_LENGTH = 200;

const name = z
  .string()
  .max(MAX_NAME_LENGTH)
  .refine((word) => NAME.test(word), "A name is letters, digits and underscores, and starts with a letter.");
const flag = (meaning: string) => z.boolean().optional().describe(meaning);
const list = <Item extends z.ZodType>(item: Item, meaning: string) =>
  z.array(item).optional().describe(meaning);
const description = z.string().optional().describe("A sentence for the service's documentation.");
const expression = z.string().min(1).max(4000);
const literal = z.union([z.string(), z.number(), z.boolean()]);
const bound = z.union([z.number(), z.string()]).optional();
const file = z
  .string()
  .regex(/^[^/\\:*?"<>|.][^/\\:*?"<>|]*\.mill$/)
  .optional()
  .describe("The imported file that declares it. Keep it if it is there, and never add it.");

const transition = z.strictObject({
  from: z.array(z.string().min(1)).min(1),
  to: z.string().min(1),
  by: list(name, "The roles that may do it. Left out: whoever may update the row."),
  when: expression.optional().describe("A condition on the row, such as `summary != null`."),
});

const field = z.strictObject({
  name: name.describe("In camelCase. A reference `doctor` is `doctorId` in JSON."),
  description,
  type: name.describe(`${SCALARS.join(", ")}, enum, sequence, workflow, an entity's name, or User.`),
  values: list(z.string().min(1), "For an enum."),
  prefix: z.string().optional().describe('For a sequence: "INV" gives INV-1, INV-2 and so on.'),
  transitions: list(transition, "For a workflow. The first state that is named is the initial one."),
  precision: z.int().optional().describe("For a decimal: all its digits. Left out, it keeps any number."),
  scale: z.int().optional().describe("For a decimal with a precision: the digits after the point."),
  list: flag("Many of them. A list starts empty."),
  optional: flag("It may be null."),
  primary: flag("It is the key, in place of the `id` that is supplied."),
  unique: flag("No two rows have the same value."),
  index: flag("It is often filtered or sorted by."),
  min: bound.describe("The least value, or for text the least length."),
  max: bound.describe("The greatest value, or for text the greatest length."),
  pattern: z.string().optional().describe("A regular expression, without look-around or back-references."),
  owner: flag("For a User: it is set from the caller, and `own` refers to it."),
  secret: flag("It can be written, and is never returned."),
  generated: flag("The service makes the value: a random UUID, or the next integer."),
  default: z
    .union([literal, z.array(literal)])
    .optional()
    .describe('"now" for the present date or time. For json, JSON text.'),
  example: literal.optional().describe("A valid value for tests and seed data, where one is hard to find."),
  onDelete: z
    .enum(ON_DELETE)
    .optional()
    .describe("When the row it refers to is deleted. Left out: restrict."),
  references: name.optional().describe("The unique field that it refers to, if that is not the key."),
  via: name.optional().describe("Makes this the other side of that field of the other entity."),
  manyToMany: flag("A list of its own, although the other entity refers to this one."),
  column: z.string().min(1).optional().describe("Only to match an existing database."),
  was: name.optional().describe("Its name in the last delivery, if it is being renamed."),
  moves: list(
    z.strictObject({ from: z.string().min(1), to: z.string().min(1) }),
    "For an enum or a workflow: where the rows go that have a value which is being renamed or removed.",
  ),
  computed: expression.optional().describe("Worked out on every read, such as `price * quantity`."),
});

const grant = z.strictObject({
  actions: z.array(z.enum(ACTIONS)).min(1),
  roles: z
    .array(
      z.strictObject({
        role: name.describe("A role, or `public` for anyone, or `authenticated` for anyone signed in."),
        own: flag("Only the rows whose owner field is the caller."),
      }),
    )
    .min(1),
});

const entity = z.strictObject({
  name: name.describe("Singular, in PascalCase."),
  description,
  context: name.optional().describe("The bounded context that it belongs to, in a large service."),
  was: name.optional().describe("Its name in the last delivery, if it is being renamed."),
  table: z.string().min(1).optional().describe("Only to match an existing database."),
  route: z.string().min(1).optional().describe("Only if the plural of its name in kebab-case will not do."),
  groups: list(name, "The field groups that it includes."),
  fields: z.array(field).describe("`id`, `createdAt` and `updatedAt` are supplied."),
  primary: list(name, "A key of several fields."),
  uniques: list(
    z.strictObject({ fields: z.array(name).min(1), unless: expression.optional() }),
    "Fields that are unique together, but for the rows where `unless` holds.",
  ),
  indexes: list(z.strictObject({ fields: z.array(name).min(1) }), "Indexes of several fields."),
  rules: list(
    z.strictObject({ message: z.string().min(1), holds: expression }),
    "Conditions that every saved row meets, such as `endsAt > startsAt`.",
  ),
  overlaps: list(
    z.strictObject({
      from: name,
      to: name,
      per: list(name, "The fields that name what is booked, such as room."),
      unless: expression.optional().describe('Rows that do not count, such as `status == "cancelled"`.'),
    }),
    "Periods that must not overlap. One may start where another ends.",
  ),
  allow: list(
    grant,
    "Who may do what, besides admin. Left out: everyone who is signed in may do everything.",
  ),
  events: list(
    z.strictObject({
      name,
      on: z.string().min(1).describe("create, update, delete, or a workflow's state."),
    }),
    "Announced after the commit, to a handler that the user fills in.",
  ),
  file,
});

const group = z.strictObject({ name, description, fields: z.array(field), file });

const pureFunction = z.strictObject({
  name,
  description,
  parameters: z.array(z.strictObject({ name, type: z.enum(SCALARS) })),
  returns: z.enum(SCALARS),
  body: expression,
  examples: list(
    z.strictObject({ arguments: z.array(literal), result: literal }),
    "They are run when the spec is checked.",
  ),
  file,
});

const comment = z.strictObject({ at: z.string(), text: z.string(), beside: z.boolean().optional() });

export const backendSchema = z.strictObject({
  name: z.string().min(1).max(MAX_NAME_LENGTH).describe('The service\'s name, such as "Clinic".'),
  description,
  roles: list(name, "Besides admin, which is built in and may do everything."),
  signUp: name
    .optional()
    .describe("The role that anyone can sign up for. Left out: only an admin adds users."),
  modules: list(z.enum(MODULES), "Extras. Only those that the user asked for."),
  entities: z.array(entity).max(2000),
  groups: list(group, "Fields that several entities share."),
  functions: list(pureFunction, "Expressions with a name, for rules, guards and computed fields."),
  comments: list(comment, "The comments of the text form. Keep them if they are there, and never add any."),
});

/** What a model gives in place of a whole spec, when there is one already. */
export const amendmentSchema = z.strictObject({
  entities: z
    .array(entity)
    .describe(
      "Each entity that is new or changes, whole. It replaces the one of its name, or the one that it `was`.",
    ),
  groups: list(group, "Each group that is new or changes, whole."),
  functions: list(pureFunction, "Each function that is new or changes, whole."),
  remove: list(name, "The entities, groups and functions that go."),
  roles: list(name, "All the roles, if they change."),
  signUp: name.optional().describe('The role that anyone can sign up for, if that changes, or "nobody".'),
  modules: list(z.enum(MODULES), "All the modules, if they change."),
});

export type BackendSpec = z.infer<typeof backendSchema>;
export type EntitySpec = z.infer<typeof entity>;
export type FieldSpec = z.infer<typeof field>;
export type TransitionSpec = z.infer<typeof transition>;
export type GroupSpec = z.infer<typeof group>;
export type FunctionSpec = z.infer<typeof pureFunction>;
export type CommentSpec = z.infer<typeof comment>;
export type Literal = z.infer<typeof literal>;
