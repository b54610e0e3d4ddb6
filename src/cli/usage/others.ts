import { Argument, type Command } from "commander";
import { amount, commandsOf, type Exit, many, whole } from "./parts.ts";

export function addOtherCommands(program: Command, exit: Exit): void {
  const command = commandsOf(program);
  command(
    "eval <suite>",
    "run an evaluation suite, and grade by running what was built",
    "eval suite.yaml -m openai -m ollama:qwen3 --repeat 3 -o report.html",
    "eval suite.yaml --baseline before.json --threshold 0.05",
  )
    .option("-m, --model <model>", "a model to try, in place of the suite's; repeat it for more", many)
    .option("--repeat <n>", "how often to run each case", whole)
    .option("--filter <pattern>", "only cases whose description matches")
    .option("--tag <tag>", "only cases with this tag; !tag leaves them out", many)
    .option("-j, --concurrency <n>", "how many cases run at once (default: 4, and 32 with --workers)", whole)
    .option("--workers", "have the workers of the PostgreSQL store run the cases")
    .option("-o, --output <file>", "write a report: .html, .xml (JUnit) or .json", many)
    .option("--baseline <file>", "compare with an earlier report")
    .option("--save-baseline <file>", "write each case's verdict, to compare with later")
    .option("--threshold <share>", "fail only if the pass rate falls by more than this, such as 0.05", amount)
    .option("--no-cache", "ask again, whatever was answered before")
    .option("--resume", "keep the cases that an interrupted run had finished")
    .option("--record", "save the replies beside the suite")
    .option("--frozen", "replay the saved replies, and ask no model")
    .option("--replies <dir>", "with --model host, where prompts are put and replies are found")
    .option("-q, --quiet", "show no progress")
    .action(async (suite, flags) => exit(await (await import("../commands/eval.ts")).evaluate(suite, flags)));

  command("graph", "print the configured graph as Mermaid", "graph > graph.mmd").action(async (flags) =>
    exit(await (await import("../commands/graph.ts")).graph(flags)),
  );

  command("mcp", "serve the Model Context Protocol on standard input and output", "mcp")
    .option("-m, --model <model>", "a model to ask in place of the client's assistant")
    .option("--allow-native", "run code in a spec although no person has seen it")
    .option("--base-url <url>", "a running API to try a test suite on (default: send nothing)")
    .action(async (flags) => exit(await (await import("../commands/mcp.ts")).mcp(flags)));

  command(
    "doctor",
    "say what was found (Node, store, models, compilers), and how to get the rest",
    "doctor",
  ).action(async (flags) => exit(await (await import("../commands/doctor.ts")).doctor(flags)));

  command(
    "completion",
    "print the script that completes commands, flags and runs in a shell",
    "completion bash > ~/.local/share/bash-completion/completions/specmill",
    "completion fish > ~/.config/fish/completions/specmill.fish",
  )
    .addArgument(new Argument("<shell>").choices(["bash", "zsh", "fish"]))
    .action(async (shell, flags) =>
      exit((await import("../commands/completion.ts")).completion(shell, flags)),
    );
}
