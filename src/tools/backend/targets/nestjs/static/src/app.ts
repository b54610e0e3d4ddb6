import "reflect-metadata";
import { NestFactory } from "@nestjs/core";
import type { NestExpressApplication } from "@nestjs/platform-express";
import helmet from "helmet";
import { AppModule } from "./app.module.js";
import { Database } from "./platform/database/database.js";
import { jsonBody } from "./platform/http/json-body.js";
import { serveDocumentation } from "./platform/http/openapi.js";
import { ProblemFilter } from "./platform/http/problem.filter.js";
import { limitRate } from "./platform/http/rate-limit.js";
import { logRequests } from "./platform/http/request-log.js";
import { ValidationPipe } from "./platform/http/validation.pipe.js";
import { VersionInterceptor } from "./platform/http/version.interceptor.js";
import { nestLogger } from "./platform/logger.js";
import { PlatformModule } from "./platform/platform.module.js";
import type { Settings } from "./platform/settings.js";

/** The whole service, with its migrations applied, ready to listen. */
export async function createApp(settings: Settings): Promise<NestExpressApplication> {
  const database = await Database.open(settings);
  await database.migrate();
  const app = await NestFactory.create<NestExpressApplication>(
    { module: AppModule, imports: [PlatformModule.with(settings, database)] },
    { bodyParser: false, logger: nestLogger, abortOnError: false },
  );

  app.set("trust proxy", settings.TRUSTED_PROXIES);
  app.use(logRequests);
  // The service speaks plain HTTP, and the upgrade would leave /docs blank wherever no proxy adds TLS.
  app.use(helmet({ contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } }));
  if (settings.CORS_ORIGINS.length > 0) {
    const origin = settings.CORS_ORIGINS.includes("*") ? "*" : settings.CORS_ORIGINS;
    app.enableCors({ origin, exposedHeaders: ["ETag", "Retry-After", "X-Request-Id"] });
  }
  if (settings.RATE_LIMIT > 0) app.use(limitRate(settings.RATE_LIMIT));
  app.use(jsonBody);
  app.useGlobalPipes(new ValidationPipe());
  app.useGlobalInterceptors(new VersionInterceptor());
  app.useGlobalFilters(new ProblemFilter());
  serveDocumentation(app);
  return app.init();
}
