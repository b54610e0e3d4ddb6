import { z } from "zod";
import { SpecmillError } from "../core/specmill-error.ts";
import { type MillOptions, mistakesIn } from "../graph/mill-options.ts";
import { parseOptions } from "../graph/option-schemas.ts";

/** The options of the mill, and those of the server in front of it. */
export interface ServerOptions extends MillOptions {
  /** The operator's. It reaches the runs of every scope, and `/metrics`. */
  token?: string;
  /** From a token to its scope. Each reaches only the runs and memories of that scope. */
  scopeTokens?: Record<string, string>;
  /** In place of tokens: the scope of a host's own user, or nothing to refuse the request. */
  authenticate?(request: Request): string | undefined | Promise<string | undefined>;
  /** Host names to answer to, besides those of loopback. */
  hosts?: string[];
  /** Origins whose pages may call, besides the server's own. */
  origins?: string[];
  /** The path under which the routes are mounted, such as `/specmill`. */
  basePath?: string;
  /** Run callers' grammar actions and functions natively. They can then do all that the worker can. */
  allowNative?: boolean;
  /** How many runs this process works on at once. 2 with the embedded store, and 0 with PostgreSQL. */
  concurrency?: number;
  /** The largest body, in bytes. 4 MiB by default. */
  maxBody?: number;
  /** The most runs that one scope may have queued or under way. 1,000 by default. */
  maxQueue?: number;
  /** The most POST requests that one scope may make in a minute, to this process. 600 by default; ten times as many may read. */
  rate?: number;
  /** How long closing waits for runs before it hands them back, in seconds. 25 by default. */
  grace?: number;
  /** Hears of each run that stops, and of what goes wrong. */
  log?(line: string): void;
}

const token = z.string().regex(/^[\x21-\x7e]+$/, "a token is ASCII with no spaces");
const callable = <F>() => z.custom<F>((value) => typeof value === "function", "give a function");

const own = z.object({
  token: token.optional(),
  scopeTokens: z
    .record(z.string(), z.string().trim().min(1, "a scope has a name"))
    .refine(
      (tokens) => Object.keys(tokens).every((key) => token.safeParse(key).success),
      "a token is ASCII with no spaces",
    )
    .default({}),
  authenticate: callable<NonNullable<ServerOptions["authenticate"]>>().optional(),
  hosts: z
    .array(
      z
        .string()
        .regex(/^([\w.-]+|\[[\da-f:]+\])$/i, "give a name with no port, such as mill.example.com")
        .toLowerCase(),
    )
    .default([]),
  origins: z.array(z.url({ protocol: /^https?$/ }).transform((url) => new URL(url).origin)).default([]),
  basePath: z
    .string()
    .regex(/^(\/[\w.~-]+)*$/, "begin it with a slash, and end it with none")
    .default(""),
  allowNative: z.boolean().default(false),
  concurrency: z.int().min(0).max(256).optional(),
  maxBody: z
    .int()
    .positive()
    .default(4 * 2 ** 20),
  maxQueue: z.int().positive().default(1000),
  rate: z.number().positive().default(600),
  grace: z.number().min(0).max(86_400).default(25),
  log: callable<(line: string) => void>().default(() => () => {}),
});

export type ServerSettings = z.infer<typeof own>;

export function splitOptions(options: ServerOptions): { mill: MillOptions; settings: ServerSettings } {
  const mill = Object.fromEntries(Object.entries(options).filter(([key]) => !Object.hasOwn(own.shape, key)));
  const mistakes = mistakesIn(mill);
  if (mistakes.length > 0) throw new SpecmillError("input", mistakes);
  return { mill, settings: parseOptions(own, options) };
}
