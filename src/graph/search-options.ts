import { delimiter, join } from "node:path";
import type { Context } from "../agents/context.ts";
import type { SearchOptions } from "../core/blueprint.ts";
import { defaultHome } from "../store/home.ts";

/** The mill's `search`, with the environment's values for what it leaves out. */
export function searchOf(
  { search, home }: { search?: SearchOptions | false; home?: string },
  env = process.env,
): Context["search"] {
  if (search === false || (search === undefined && env.SPECMILL_SEARCH === "off")) return undefined;
  const {
    folders = env.SPECMILL_SEARCH_PATH?.split(delimiter).filter(Boolean),
    github = env.SPECMILL_SEARCH === "local" ? false : {},
  } = search ?? {};
  // The environment's token belongs to the environment's server.
  const fromEnvironment = { url: env.GITHUB_API_URL || undefined, token: env.GITHUB_TOKEN || undefined };
  return {
    folders,
    github: github && (github.url ? github : { ...fromEnvironment, ...github }),
    cache: join(home ?? defaultHome(), "search"),
  };
}
