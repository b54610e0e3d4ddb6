import type { Command } from "commander";
import { commandsOf, type Exit, many, pairs, whole } from "./parts.ts";

export function addTestCommand(program: Command, exit: Exit): void {
  commandsOf(program)(
    "test <suite>",
    "run an API test suite",
    "test suite.yaml --base-url http://127.0.0.1:3000",
    "test suite.yaml --env staging --filter orders -o report.html -o junit.xml",
  )
    .option("--base-url <url>", "where the API is (default: the suite's baseUrl)")
    .option("--env <name>", "one of the suite's environments")
    .option("--var <name=value>", "set a variable", pairs)
    .option("--dotenv <file>", "environment variables (default: .env beside the suite, or here)")
    .option("--filter <text>", "only tests with this in their name, or with this tag")
    .option("--bail", "start no test after one has failed")
    .option("-j, --concurrency <n>", "how many tests run at once (default: 1)", whole)
    .option("--timeout <ms>", "for each request (default: 30000)", whole)
    .option("--dry-run", "check the suite and list its requests, and send none")
    .option("-o, --output <file>", "write a report: .html, .xml (JUnit) or .json", many)
    .option("-q, --quiet", "show only failures and the tally")
    .action(async (suite, flags) => exit(await (await import("../commands/test.ts")).test(suite, flags)));
}
