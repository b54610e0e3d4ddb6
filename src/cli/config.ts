import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import type { MillOptions } from "../graph/mill-options.ts";
import { mistakesIn } from "../graph/mill-options.ts";
import { parseJson } from "../tools/document/parse-json.ts";
import { importDefault } from "../workspace/input/import-default.ts";
import { readTextFile } from "../workspace/input/text-file.ts";
import { problems } from "./problems.ts";
import { shortPath } from "./show/shell.ts";

const EXTENSIONS = ["ts", "mjs", "json"];

/** The options of the command's mill. The environment beats the project's file, which beats the user's. */
export async function loadConfig({ project = true } = {}): Promise<MillOptions> {
  const { env } = process;
  const userFolder = join(env.XDG_CONFIG_HOME || env.APPDATA || join(homedir(), ".config"), "specmill");
  const layers: MillOptions[] = [
    await readConfig(join(userFolder, "config")),
    project ? await readConfig(resolve("specmill.config")) : {},
    {
      ...(env.SPECMILL_MODEL && { model: env.SPECMILL_MODEL, models: {} }),
      ...(env.SPECMILL_EMBEDDINGS && { embeddings: env.SPECMILL_EMBEDDINGS }),
      ...(env.SPECMILL_HOME && { home: env.SPECMILL_HOME }),
      ...(env.SPECMILL_DATABASE_URL && { databaseUrl: env.SPECMILL_DATABASE_URL }),
    },
  ];
  // Three options name the store, so a layer that names it overrules all three.
  const { home, databaseUrl, pool } =
    layers.findLast((layer) => layer.home || layer.databaseUrl || layer.pool) ?? {};
  const options = { ...Object.assign({}, ...layers), home, databaseUrl, pool };
  const url = env.SPECMILL_QDRANT_URL || options.qdrant?.url;
  if (!url) return options;
  // A file's key is for that file's server.
  const apiKey =
    env.SPECMILL_QDRANT_API_KEY || (url === options.qdrant?.url ? options.qdrant?.apiKey : undefined);
  return { ...options, qdrant: { ...options.qdrant, url, apiKey } };
}

async function readConfig(stem: string): Promise<MillOptions> {
  const [file, ...others] = EXTENSIONS.map((extension) => `${stem}.${extension}`).filter(existsSync);
  if (file === undefined) return {};
  const refuse = (cause: string, hint?: string): never => {
    throw new SpecmillError("input", {
      ...problems.badConfig(cause),
      file: shortPath(file),
      ...(hint && { hint }),
    });
  };
  if (others[0]) refuse(`${shortPath(others[0])} exists too.`, "Keep one of them.");
  const config = await evaluate(file).catch((error: unknown) => {
    const [fault] = error instanceof SpecmillError ? error.diagnostics : [];
    if (fault?.line) throw new SpecmillError("input", { ...fault, ...problems.badConfig(fault.message) });
    return refuse(messageOf(error).split("\nRequire stack:")[0] ?? "");
  });
  if (typeof config !== "object" || config === null || Array.isArray(config)) {
    return refuse("it must be an object of options, and in a module the default export.");
  }
  const mistakes = mistakesIn(config).map((mistake) => ({ ...mistake, file: shortPath(file) }));
  if (mistakes.length > 0) throw new SpecmillError("input", mistakes);
  const options: MillOptions = config;
  return options.home ? { ...options, home: resolve(dirname(file), options.home) } : options;
}

async function evaluate(file: string): Promise<unknown> {
  if (!file.endsWith(".json")) return importDefault(file);
  const { text } = await readTextFile(file, 2 ** 20);
  return parseJson({ name: shortPath(file), text }).value;
}
