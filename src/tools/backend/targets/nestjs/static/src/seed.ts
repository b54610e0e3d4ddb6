import { createApp } from "./app.js";
import { examples } from "./examples.js";
import { logger } from "./platform/logger.js";
import { runProgram, StartError } from "./platform/program.js";
import { createExamples } from "./test/create-examples.js";
import { signIn } from "./test/requests.js";

// The rows go in through the API, so that every rule holds for them.
await runProgram(async (settings) => {
  const { ADMIN_EMAIL, ADMIN_PASSWORD, NODE_ENV } = settings;
  if (NODE_ENV === "production") throw new StartError("Seed data is not for production.");
  if (!ADMIN_EMAIL || !ADMIN_PASSWORD) throw new StartError("Seeding needs ADMIN_EMAIL and ADMIN_PASSWORD.");
  const app = await createApp({ ...settings, RATE_LIMIT: 0 });
  try {
    await app.listen(0, "127.0.0.1");
    const admin = await signIn(await app.getUrl(), ADMIN_EMAIL, ADMIN_PASSWORD);
    const rows = await createExamples(examples, admin).catch((error: Error) => {
      throw new StartError(`${error.message}\nSeed data is for an empty database.`);
    });
    logger.info({ rows: rows.size }, "Seeded");
  } finally {
    await app.close();
  }
});
