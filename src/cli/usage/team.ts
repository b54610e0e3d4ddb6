import { type Command, InvalidArgumentError } from "commander";
import { amount, commandsOf, type Exit, many, whole } from "./parts.ts";

const MILLISECONDS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

export function addTeamCommands(program: Command, exit: Exit): void {
  const command = commandsOf(program);
  workFlags(
    command(
      "serve",
      "serve the HTTP API, the review page and MCP",
      "serve",
      "serve --host 0.0.0.0 --allow-host mill.example.com",
    ),
    "runs to work on at once (default: 2, and 0 with PostgreSQL)",
  )
    .option("--port <n>", "0 takes a free one", whole, 7420)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--allow-host <name>", "a name that the server is reached by", many)
    .option("--allow-origin <origin>", "another site whose pages may call it", many)
    .option("--allow-native", "run callers' grammar actions and functions natively")
    .option("--max-body <bytes>", "the largest request (default: 4 MiB)", whole)
    .option("--max-queue <n>", "the most runs that a scope has queued or under way (default: 1000)", whole)
    .option("--rate <n>", "the most POST requests a minute for a scope (default: 600)", whole)
    .action(async (flags) => exit(await (await import("../commands/serve.ts")).serve(flags)));

  workFlags(
    command(
      "worker",
      "work on the runs that servers put into PostgreSQL",
      "worker",
      "worker --concurrency 4",
    ),
    "runs to work on at once (default: 2)",
  ).action(async (flags) => exit(await (await import("../commands/worker.ts")).worker(flags)));

  command("prune", "remove old runs from the store, and keep the memories", "prune --older-than 30d")
    .requiredOption("--older-than <age>", "how long a run has not changed, such as 30d or 12h", age)
    .option("--waiting", "also runs that wait at a gate")
    .option("--dry-run", "only count them")
    .action(async (flags) => exit(await (await import("../commands/prune.ts")).prune(flags)));
}

function workFlags(command: Command, concurrency: string): Command {
  return command
    .option("-m, --model <model>", "PROVIDER:NAME, several with commas as fallbacks, or host")
    .option("-j, --concurrency <n>", concurrency, whole)
    .option(
      "--grace <seconds>",
      "on SIGTERM, how long runs may go on before they are handed back (default: 25)",
      amount,
    )
    .option("-q, --quiet", "log nothing of the runs");
}

function age(text: string): number {
  const [, number, unit = ""] = /^(\d{1,5})([smhd])$/.exec(text) ?? [];
  if (number === undefined)
    throw new InvalidArgumentError("Write it as a number with s, m, h or d, such as 30d.");
  return Number(number) * (MILLISECONDS[unit] ?? 0);
}
