import "reflect-metadata";
import { Database } from "./platform/database/database.js";
import { logger } from "./platform/logger.js";
import { runProgram, StartError } from "./platform/program.js";

await runProgram(async (settings) => {
  const [direction = "up"] = process.argv.slice(2);
  if (direction !== "up" && direction !== "down") throw new StartError('Say "up" or "down".');
  const database = await Database.open(settings);
  try {
    if (direction === "up") await database.migrate();
    else await database.rollBack();
    logger.info({ applied: await database.appliedMigrations() }, "Migrated");
  } finally {
    await database.close();
  }
});
