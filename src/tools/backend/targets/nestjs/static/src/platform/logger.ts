import type { LoggerService } from "@nestjs/common";
import { pino } from "pino";

/** One JSON object a line, on standard output. */
export const logger = pino({
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
  // A failed query carries its values, and some of those are secret.
  redact: { paths: ["err.parameters", "err.detail", "err.where", "err.driverError"], remove: true },
});

/** Nest's own notes on every route and module are for debugging only. */
export const nestLogger: LoggerService = {
  log: (message: unknown) => logger.debug(message),
  warn: (message: unknown) => logger.warn(message),
  error: (message: unknown) => logger.error(message),
};
