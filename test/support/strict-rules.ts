/** The rules of each provider's strict mode, as its documentation gives them. Each gives what a schema breaks. */

const KEYWORDS =
  "type properties required additionalProperties items anyOf enum const description title $ref $defs";

function* walk(schema, path = "#", depth = 0) {
  const level = depth + (schema.type === "object" ? 1 : 0);
  yield { schema, path, level };
  for (const group of ["properties", "$defs", "anyOf"]) {
    for (const [name, child] of Object.entries(schema[group] ?? {})) {
      yield* walk(child, `${path}/${group}/${name}`, group === "$defs" ? 0 : level);
    }
  }
  if (schema.items) yield* walk(schema.items, `${path}/items`, level);
}

function sharedRules(root): string[] {
  const broken = root.type === "object" ? [] : ["the root is not an object"];
  for (const { schema, path } of walk(root)) {
    const unknown = Object.keys(schema).filter((key) => !KEYWORDS.split(" ").includes(key));
    if (unknown.length > 0) broken.push(`${path} uses ${unknown}`);
    if ([schema.type, schema.anyOf, schema.$ref].filter(Boolean).length !== 1)
      broken.push(`${path} needs one of type, anyOf and $ref`);
    if (schema.type === "object" && schema.additionalProperties !== false) broken.push(`${path} is open`);
    if (schema.type === "array" && !schema.items) broken.push(`${path} has no items`);
    if (schema.$ref && Object.keys(schema).length > 1) broken.push(`${path} has keywords beside $ref`);
    if (schema.$ref && schema.$ref !== "#" && !root.$defs?.[schema.$ref.replace("#/$defs/", "")])
      broken.push(`${path} refers to nothing`);
  }
  return broken;
}

const membersOf = (schema) => Object.keys(schema.properties ?? {});
const optionalIn = (schema) => membersOf(schema).filter((name) => !schema.required?.includes(name));

export function openaiRules(root): string[] {
  const nodes = [...walk(root)];
  return [
    ...sharedRules(root),
    ...nodes.flatMap(({ schema, path }) => optionalIn(schema).map((name) => `${path}/${name} is optional`)),
    nodes.some(({ level }) => level > 10) && "objects nest more than 10 deep",
    nodes.flatMap(({ schema }) => membersOf(schema)).length > 5000 && "more than 5000 properties",
    nodes.flatMap(({ schema }) => schema.enum ?? []).length > 1000 && "more than 1000 enum values",
  ].filter(Boolean);
}

export function anthropicRules(root): string[] {
  const nodes = [...walk(root)];
  const recurs = (schema, open: string[]) =>
    [...walk({ ...schema, $defs: undefined })].some(
      ({ schema: { $ref } }) =>
        $ref && (open.includes($ref) || recurs(root.$defs[$ref.replace("#/$defs/", "")], [...open, $ref])),
    );
  return [
    ...sharedRules(root),
    recurs(root, ["#"]) && "the schema is recursive",
    nodes.flatMap(({ schema }) => optionalIn(schema)).length > 24 && "more than 24 optional parameters",
    nodes.filter(({ schema }) => schema.anyOf).length > 16 && "more than 16 unions",
  ].filter(Boolean);
}
