import { existsSync } from "node:fs";
import { z } from "zod";
import { logger } from "./logger.js";
import { Settings } from "./settings.js";

/** A reason not to start, which whoever runs the service can mend. It is shown without a stack. */
export class StartError extends Error {}

/** Reads the settings from the environment and `.env`, and runs a command with them. */
export async function runProgram(program: (settings: Settings) => Promise<void>): Promise<void> {
  try {
    if (existsSync(".env")) process.loadEnvFile();
    const given = Object.entries(process.env).filter(([, value]) => value !== "");
    const { data, error } = Settings.safeParse(Object.fromEntries(given));
    if (error) throw new StartError(`The settings are not valid:\n${z.prettifyError(error)}`);
    logger.level = data.LOG_LEVEL;
    await program(data);
  } catch (error) {
    if (error instanceof StartError) process.stderr.write(`${error.message}\n`);
    else logger.fatal({ err: error }, "Failed");
    process.exit(1);
  }
}
