import { join } from "node:path";
import { z } from "zod";
import type { SpecFiles } from "../core/blueprint.ts";
import { jsonText } from "../core/file.ts";
import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import { UNMET_CAUSES, type Unmet } from "../core/unmet.ts";
import { fromBytes, plain } from "./file-text.ts";
import { byPath, faultOfPath, faultsOfProject, MANIFEST } from "./paths.ts";
import { problems } from "./problems.ts";

const VERSION = 1;

/** What a delivery was made from. */
export interface DeliveryRecord {
  kind: string;
  target: string | undefined;
  spec: unknown;
  specFiles: SpecFiles;
  /** The spec holds code that the user neither wrote nor saw, and being in their folder does not change that. */
  unseenCode?: true;
  /** Files and folders that are left to the user. */
  protected?: string[];
  /** What was unmet, so that building the folder again still says so. */
  unmet?: Unmet[];
}

export interface Manifest extends DeliveryRecord {
  /** `sha256` is of the text as generated. `foreign` marks a path at which the user's own file stayed. */
  files: { path: string; sha256: string; foreign?: boolean }[];
}

const places = z.array(
  z.string().refine((path) => path === "." || !faultOfPath(path.replace(/^\.\/|\/$/g, "")), "unsafe path"),
);
const schema = z.object({
  version: z.literal(VERSION),
  kind: z.string(),
  target: z.string().optional(),
  unseenCode: z.literal(true).optional(),
  protected: places.optional(),
  unmet: z
    .array(
      z.object({
        text: z.string(),
        why: z.string(),
        cause: z.enum(Object.keys(UNMET_CAUSES) as Unmet["cause"][]),
        added: z.literal(true).optional(),
      }),
    )
    .optional(),
  specFiles: z.object({
    sources: places,
    accept: places.optional(),
    reject: places.optional(),
    examples: places.optional(),
  }),
  files: z.array(
    z.object({
      path: z.string(),
      sha256: z.string().regex(/^[0-9a-f]{64}$/),
      foreign: z.boolean().optional(),
    }),
  ),
  spec: z.unknown().optional(),
});

export function formatManifest(given: Manifest): string {
  const { kind, target, unseenCode, specFiles, files, spec } = given;
  const { sources, accept, reject, examples } = specFiles;
  const manifest = {
    kind,
    target,
    unseenCode,
    protected: given.protected?.length ? given.protected.toSorted() : undefined,
    // Without the ids of requirements, which mean nothing to the next run.
    unmet: given.unmet?.length
      ? given.unmet.map(({ text, why, cause, added }) => ({ text, why, cause, added }))
      : undefined,
    specFiles: { sources, accept, reject, examples },
    files: files.toSorted(byPath),
    spec,
  };
  return jsonText({ version: VERSION, ...manifest });
}

/** Anyone can commit a manifest, so its paths are checked like emitted ones. */
export function parseManifest(out: string, bytes: Buffer): Manifest {
  const file = join(out, MANIFEST);
  const { version: _, target, spec, files, ...record } = parseVersioned(file, bytes, schema, VERSION);
  const [unsafe] = faultsOfProject(files.map(({ path }) => path));
  if (unsafe) throw damaged(file, `lists ${JSON.stringify(unsafe.path)}, and ${unsafe.fault}`);
  return { ...record, target, files, spec };
}

/** Reads one of the JSON files in `.specmill/`. */
export function parseVersioned<Value>(
  file: string,
  bytes: Buffer,
  form: z.ZodType<Value>,
  known: number,
): Value {
  let json: { version?: unknown } | null;
  try {
    json = JSON.parse(plain(fromBytes(bytes).text));
  } catch (error) {
    throw damaged(file, `is not JSON (${messageOf(error)})`);
  }
  if (typeof json?.version === "number" && json.version > known) {
    throw new SpecmillError("input", problems.newerRecord(file, json.version, known));
  }
  const parsed = form.safeParse(json);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues
    .slice(0, 3)
    .map(({ path, message }) => [...path, ` ${message}`].join("."));
  throw damaged(file, `is not as expected (${faults.join("; ").replaceAll(". ", ": ").trim()})`);
}

export function damaged(file: string, fault: string): SpecmillError {
  return new SpecmillError("input", problems.damagedRecord(file, fault));
}
