import { answerTasks } from "../server/preview/answer-tasks.ts";
import { loadCatalogue } from "./catalogue.ts";

// The process that the server starts for previews. It is no command.
answerTasks(
  await loadCatalogue(process.argv.includes("--configured") ? undefined : {}),
  Number(process.argv[2]),
);
