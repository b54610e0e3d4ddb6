import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addTestCommand } from "./usage/api-test.ts";
import { addMemoryCommands } from "./usage/memory.ts";
import { addOtherCommands } from "./usage/others.ts";
import { type Exit, examples } from "./usage/parts.ts";
import { addRunCommands } from "./usage/runs.ts";
import { addSpecCommands } from "./usage/specs.ts";
import { addTeamCommands } from "./usage/team.ts";

const EXIT_STATUSES = `
Exit status:
  0 done   1 a check failed   2 bad input or usage   3 waiting at a gate or for a reply
  4 a model or a service is unavailable, and the run can be resumed`;

/** The commands and their help. Each command's code is loaded only when it runs, and gives its exit status. */
export function createProgram(exit: Exit): Command {
  const program = new Command("specmill")
    .description("Turns a description, a grammar or a schema into software that has been run.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError() {} })
    .configureHelp({
      subcommandTerm: (command) =>
        `${command.name()} ${command.usage().replace(/^\[options\] ?/, "")}`.trimEnd(),
    })
    .addHelpText(
      "after",
      examples("build dates.abnf --yes", 'build "a language for trading rules"', "help build") +
        `\n${EXIT_STATUSES}`,
    );
  addRunCommands(program.commandsGroup("Runs:"), exit);
  addSpecCommands(program.commandsGroup("Grammars and specs:"), exit);
  addTestCommand(program, exit);
  addMemoryCommands(program.commandsGroup("Memory:"), exit);
  addTeamCommands(program.commandsGroup("For a team:"), exit);
  addOtherCommands(program.commandsGroup("More:"), exit);
  return program.helpCommand(true);
}
