import type { Diagnostic, Place } from "../../../../core/diagnostic.ts";
import type { Source } from "../../../../core/source.ts";
import { anchors } from "../anchors.ts";
import type { BackendSpec, FunctionSpec, GroupSpec } from "../spec.ts";
import { MODULES, SCALARS } from "../vocabulary.ts";
import { problems } from "./problems.ts";
import { readEntity } from "./read-entity.ts";
import { readField } from "./read-field.ts";
import type { Misspelling } from "./reading.ts";
import { append, literalOf, namesOf, Reading } from "./reading.ts";
import { syntaxErrors } from "./syntax-errors.ts";
import { all, one, parseMill, type Tree, tokens, wordOf } from "./tree.ts";

const MAX_CHARACTERS = 1_000_000;

/** What one file says. */
export type Document = Omit<BackendSpec, "name"> & { name?: string; imports?: string[] };

export interface ReadDocument {
  document?: Document;
  places: Map<string, Place>;
  diagnostics: Diagnostic[];
  typos?: Misspelling[];
}

/** `end` is the anchor of the comments after the last declaration. */
export function readDocument(source: Source, end = anchors.end("")): ReadDocument {
  if (source.text.length > MAX_CHARACTERS) {
    return { places: new Map(), diagnostics: [{ ...problems.tooLong(MAX_CHARACTERS), file: source.name }] };
  }
  const parsed = parseMill(source.text, "file");
  if (!parsed.ok) return { places: new Map(), diagnostics: syntaxErrors(source, parsed.error) };
  const reading = new Reading(source);
  const document: Document = { entities: [] };
  for (const declaration of all(parsed.tree, "declaration"))
    readDeclaration(one(declaration), document, reading);
  for (const comment of reading.comments(end)) append(document, "comments", comment);
  return { document, places: reading.places, diagnostics: reading.diagnostics, typos: reading.typos };
}

function readDeclaration(tree: Tree, document: Document, reading: Reading): void {
  switch (tree.rule) {
    case "service":
      if (document.name !== undefined) reading.report(problems.saidTwice("The service's name"), tree);
      reading.declare("#service", tree, document);
      document.name = wordOf(one(tree));
      break;
    case "roleList":
      reading.declare("#roles", tree);
      for (const role of namesOf(one(tree))) append(document, "roles", role);
      break;
    case "signUp":
      if (document.signUp !== undefined) reading.report(problems.saidTwice('"sign up"'), tree);
      reading.declare("#signUp", tree);
      document.signUp = wordOf(one(tree));
      break;
    case "moduleList":
      for (const module of all(one(tree)).flatMap((name) => reading.known(name, "a module", MODULES))) {
        reading.declare(`#use ${module}`, tree);
        append(document, "modules", module);
      }
      break;
    case "importFile": {
      const file = tokens(tree, "STRING").map(wordOf).join("").replace(/^\.\//, "");
      reading.declare(anchors.import(file), tree);
      append(document, "imports", file);
      break;
    }
    case "boundedContext": {
      const context = wordOf(one(tree, "name"));
      reading.declare(anchors.context(context), tree);
      for (const entity of all(tree, "entity")) {
        document.entities.push(Object.assign(readEntity(entity, reading), { context }));
      }
      reading.close(anchors.context(context), tree);
      break;
    }
    case "group":
      append(document, "groups", readGroup(tree, reading));
      break;
    case "pure":
      append(document, "functions", readFunction(tree, reading));
      break;
    default:
      document.entities.push(readEntity(tree, reading));
  }
}

function readGroup(tree: Tree, reading: Reading): GroupSpec {
  const group: GroupSpec = { name: wordOf(one(tree, "name")), fields: [] };
  const at = anchors.group(group.name);
  reading.declare(at, tree, group);
  group.fields = all(tree, "field").map((field) => readField(field, at, reading));
  reading.close(at, tree);
  return group;
}

function readFunction(tree: Tree, reading: Reading): FunctionSpec {
  const typeOf = (owner: Tree) =>
    reading.known(one(owner, "name", 1), "a type of value", SCALARS)[0] ?? "string";
  const name = wordOf(one(tree, "name"));
  const at = anchors.function(name);
  const pure: FunctionSpec = {
    name,
    parameters: all(tree, "parameter").map((parameter) => ({
      name: wordOf(parameter),
      type: typeOf(parameter),
    })),
    returns: typeOf(tree),
    body: reading.expression(at, one(tree, "expression")),
  };
  reading.declare(at, tree, pure);
  for (const example of all(tree, "example")) {
    const values = all(example, "literal").map(literalOf);
    const index = append(pure, "examples", { arguments: values.slice(0, -1), result: values.at(-1) ?? "" });
    reading.declare(anchors.part(at, "example", index), example);
  }
  return pure;
}
