const list = (text: string) => text.split(", ");

const ENTITIES = list(
  "order, invoice, customer, product, shipment, ticket, booking, account, payment, article, employee, course, contract, supplier, device, coupon, subscription, warehouse, project, review, policy, claim, lesson, parcel, venue",
);
const FIELDS = list(
  "title, status, amount, due date, owner, reference, description, priority, email, currency, region, quantity, rating, category, start time, address",
);
const CONSTRUCTS = list(
  "function call, assignment, import, loop, list, record, type annotation, pattern, label, range, attribute, section header, unit suffix, placeholder, macro, tuple, directive, selector, lambda, table row",
);
const LANGUAGES = list(
  "configuration, template, build script, spreadsheet formula, access policy, diagram, survey, pricing, routing, markup, schema, test scenario, alerting, subtitle, map style, feature flag",
);
const CODES = list(
  "grammar/unused-rule, grammar/duplicate-rule, grammar/undefined-token, antlr/syntax-error, antlr/empty-closure, antlr/reserved-name, mapping/unknown-field, backend/unknown-type",
);
const MENDS = list(
  "renaming it, removing the duplicate, splitting it in two, making it optional, inlining it, reordering the alternatives, adding a separator, giving it a default",
);

type Pick = (choices: string[]) => string;

const FORMS: ((pick: Pick) => string)[] = [
  (pick) => `Each ${pick(ENTITIES)} must have a ${pick(FIELDS)}, and its ${pick(FIELDS)} is optional.`,
  (pick) => `Users want to filter every ${pick(ENTITIES)} by ${pick(FIELDS)} and export the ${pick(FIELDS)}.`,
  (pick) =>
    `A service that links each ${pick(ENTITIES)} to a ${pick(ENTITIES)} and reports totals by ${pick(FIELDS)}.`,
  (pick) =>
    `A ${pick(LANGUAGES)} language with a ${pick(CONSTRUCTS)}, a ${pick(CONSTRUCTS)} and a ${pick(CONSTRUCTS)}.`,
  (pick) =>
    `A mapping that copies the ${pick(FIELDS)} of each ${pick(ENTITIES)} into the partner's ${pick(ENTITIES)} feed.`,
  (pick) =>
    `${pick(CODES)}: in the ${pick(CONSTRUCTS)} of the ${pick(LANGUAGES)} spec. Mended by ${pick(MENDS)}.`,
  (pick) =>
    `The parser rejected a ${pick(CONSTRUCTS)} inside a ${pick(CONSTRUCTS)}. Mended by ${pick(MENDS)}.`,
  (pick) =>
    `Updating the ${pick(FIELDS)} of a ${pick(ENTITIES)} failed with status 500. Mended by ${pick(MENDS)}.`,
  (pick) => `Check: creating a ${pick(ENTITIES)} returns its ${pick(FIELDS)} and its ${pick(FIELDS)}.`,
  (pick) =>
    `Check: a ${pick(CONSTRUCTS)} before a ${pick(CONSTRUCTS)} is accepted in a ${pick(LANGUAGES)} file.`,
  (pick) =>
    `Chose an index on the ${pick(FIELDS)} of ${pick(ENTITIES)} rows, as the ${pick(ENTITIES)} screen looks it up.`,
  (pick) =>
    `Chose square brackets for a ${pick(CONSTRUCTS)}, to tell it from a ${pick(CONSTRUCTS)} in ${pick(LANGUAGES)} files.`,
];

/** Different memories from templates, on the same subjects as the real ones. They are the same on every run. */
export function distractors(amount: number): string[] {
  let state = 1;
  const pick: Pick = (choices) => {
    state = (state * 48271) % 2147483647;
    return choices[state % choices.length] ?? "";
  };
  const texts = new Set<string>();
  for (let turn = 0; texts.size < amount; turn++) {
    const text = FORMS[turn % FORMS.length]?.(pick) ?? "";
    texts.add(texts.has(text) ? `${text} Seen again with the ${pick(ENTITIES)} ${pick(FIELDS)}.` : text);
  }
  return [...texts];
}
