import { type Diagnostic, isError, type Place } from "../../../../core/diagnostic.ts";
import type { Source } from "../../../../core/source.ts";
import { anchors } from "../anchors.ts";
import type { BackendSpec } from "../spec.ts";
import { importsOf } from "./imports.ts";
import { problems } from "./problems.ts";
import { type Document, readDocument } from "./read-document.ts";
import type { Misspelling } from "./reading.ts";
import { append } from "./reading.ts";

export interface ReadMill {
  /** Missing if the text has an error. */
  spec?: BackendSpec;
  /** By anchor. */
  places: Map<string, Place>;
  diagnostics: Diagnostic[];
  typos: Misspelling[];
}

/** `.mill` files → one spec. The first that no other imports is the main one, and names the service. */
export function readMill(sources: Source[]): ReadMill {
  const imported = new Set(sources.flatMap(importsOf));
  const main = sources.find(({ name }) => !imported.has(name)) ?? sources[0];
  const spec: BackendSpec = { name: "", entities: [] };
  const places = new Map<string, Place>();
  const diagnostics: Diagnostic[] = [];
  const typos: Misspelling[] = [];

  for (const source of main ? [main, ...sources.filter((other) => other !== main)] : []) {
    const file = source !== main && source.name.endsWith(".mill") ? source.name : undefined;
    const read = readDocument(source, anchors.end(file ?? ""));
    diagnostics.push(...read.diagnostics);
    typos.push(...(read.typos ?? []));
    for (const [at, place] of read.places) places.set(at, place);
    for (const missing of read.document?.imports?.filter((name) => !sources.some((s) => s.name === name)) ??
      []) {
      diagnostics.push({ ...problems.missingImport(missing), ...read.places.get(anchors.import(missing)) });
    }
    if (read.document) include(spec, read.document, file);
  }
  spec.name ||= main?.name.replace(/^.*\/|\.\w+$/g, "").replace(/^(input|stdin|)$/, "service") ?? "service";
  return { ...(diagnostics.some(isError) ? {} : { spec }), places, diagnostics, typos };
}

function include(spec: BackendSpec, document: Document, file: string | undefined): void {
  const from = file === undefined ? {} : { file };
  spec.name ||= document.name ?? "";
  if (document.description !== undefined) spec.description ??= document.description;
  if (document.signUp !== undefined) spec.signUp ??= document.signUp;
  for (const role of document.roles ?? []) if (!spec.roles?.includes(role)) append(spec, "roles", role);
  for (const module of document.modules ?? [])
    if (!spec.modules?.includes(module)) append(spec, "modules", module);
  for (const entity of document.entities) spec.entities.push({ ...entity, ...from });
  for (const group of document.groups ?? []) append(spec, "groups", { ...group, ...from });
  for (const pure of document.functions ?? []) append(spec, "functions", { ...pure, ...from });
  for (const comment of document.comments ?? []) append(spec, "comments", comment);
}
