import { createApp } from "./app.js";
import { logger } from "./platform/logger.js";
import { runProgram } from "./platform/program.js";

/** How long requests that are under way may take to finish. */
const GRACE_MILLISECONDS = 10_000;

await runProgram(async (settings) => {
  const app = await createApp(settings);
  await app.listen(settings.PORT, settings.HOST);
  logger.info({ url: await app.getUrl() }, "Listening");

  let stopping = false;
  const stop = async (signal: string): Promise<void> => {
    if (stopping) return;
    stopping = true;
    logger.info({ signal }, "Stopping");
    setTimeout(() => app.getHttpServer().closeAllConnections(), GRACE_MILLISECONDS).unref();
    await app.close();
  };
  process.on("SIGTERM", stop).on("SIGINT", stop);
});
