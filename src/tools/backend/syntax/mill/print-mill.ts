import type { ProjectFile } from "../../../../core/file.ts";
import { anchors } from "../anchors.ts";
import { fileStem } from "../names.ts";
import type { BackendSpec, CommentSpec, FunctionSpec } from "../spec.ts";
import { Page } from "./page.ts";
import { printEntity } from "./print-entity.ts";
import { expressionText, literalText, printField, word } from "./print-field.ts";
import type { Document } from "./read-document.ts";
import { quote } from "./tree.ts";

/** The names of a spec's files, the main one first. */
export function millFiles(spec: BackendSpec): [string, ...string[]] {
  const parts = [...(spec.groups ?? []), ...(spec.functions ?? []), ...spec.entities];
  const imports = [...new Set(parts.flatMap(({ file }) => file ?? []))];
  const main = `${fileStem(spec.name)}.mill`;
  return [
    imports.some((file) => file.toLowerCase() === main) ? main.replace(/mill$/, "main.mill") : main,
    ...imports,
  ];
}

/** A spec as text, in the files that it was read from. */
export function printMill(spec: BackendSpec): ProjectFile[] {
  const [main, ...imports] = millFiles(spec);
  const comments = byAnchor(spec.comments);
  const partsIn = (file: string | undefined): Document => ({
    entities: spec.entities.filter((part) => part.file === file),
    groups: spec.groups?.filter((part) => part.file === file),
    functions: spec.functions?.filter((part) => part.file === file),
  });
  const others = imports.map((path) => ({
    path,
    content: fill(partsIn(path), comments).finish([anchors.end(path)]),
  }));
  // A comment whose declaration is gone ends the main file, rather than being lost.
  const page = fill({ ...spec, ...partsIn(undefined), imports }, comments);
  return [{ path: main, content: page.finish([...comments.keys()]) }, ...others];
}

/** One file as text. */
export function printDocument(document: Document): string {
  const comments = byAnchor(document.comments);
  return fill(document, comments).finish([...comments.keys()]);
}

function byAnchor(comments: CommentSpec[] = []): Map<string, CommentSpec[]> {
  const grouped = new Map<string, CommentSpec[]>();
  for (const comment of comments) grouped.set(comment.at, [...(grouped.get(comment.at) ?? []), comment]);
  return grouped;
}

function fill(document: Document, comments: Map<string, CommentSpec[]>): Page {
  const page = new Page(comments);
  const { name, description, roles = [], signUp } = document;
  if (name !== undefined) page.line("#service", `service ${word(name)}`, description);
  if (roles.length > 0) page.line("#roles", `roles ${roles.join(", ")}`);
  if (signUp !== undefined) page.line("#signUp", `sign up as ${signUp}`);
  for (const module of document.modules ?? []) page.line(`#use ${module}`, `use ${module}`);
  for (const file of document.imports ?? []) page.line(anchors.import(file), `import ${quote(file)}`);

  for (const group of document.groups ?? []) {
    const at = anchors.group(group.name);
    const fields = (): void => {
      for (const field of group.fields) printField(field, at, page);
    };
    page.gap();
    page.block(at, anchors.end(at), `fields ${group.name}`, fields, { description: group.description });
  }
  for (const pure of document.functions ?? []) printFunction(pure, page);

  for (const run of runsOf(document.entities)) {
    const entities = (): void =>
      run.forEach((entity, index) => {
        if (index > 0) page.gap();
        printEntity(entity, page);
      });
    const context = run[0]?.context;
    page.gap();
    if (context === undefined) entities();
    else
      page.block(
        anchors.context(context),
        anchors.end(anchors.context(context)),
        `context ${context}`,
        entities,
      );
  }
  return page;
}

/** Neighbours of one context. */
function runsOf<Item extends { context?: string | undefined }>(items: Item[]): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && last[0]?.context === item.context) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

export function functionText({ name, parameters, returns, body }: FunctionSpec): string {
  const list = parameters.map((parameter) => `${parameter.name}: ${parameter.type}`).join(", ");
  return `function ${name}(${list}): ${returns} = ${expressionText(body)}`;
}

function printFunction(pure: FunctionSpec, page: Page): void {
  const at = anchors.function(pure.name);
  page.gap();
  page.line(at, functionText(pure), pure.description);
  page.indented(() =>
    pure.examples?.forEach((example, index) => {
      const values = example.arguments.map((value, place) =>
        literalText(value, pure.parameters[place]?.type ?? ""),
      );
      page.line(
        anchors.part(at, "example", index),
        `example (${values.join(", ")}) = ${literalText(example.result, pure.returns)}`,
      );
    }),
  );
}
