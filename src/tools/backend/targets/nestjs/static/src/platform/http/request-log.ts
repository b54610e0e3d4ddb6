import { randomUUID } from "node:crypto";
import type { NextFunction, Request, Response } from "express";
import { logger } from "../logger.js";

/** Gives each request an id, and logs how it ended. The query is left out, as it can hold personal data. */
export function logRequests({ method, path }: Request, response: Response, next: NextFunction): void {
  const [requestId, started] = [randomUUID(), performance.now()];
  response.setHeader("X-Request-Id", requestId);
  response.once("close", () => {
    const milliseconds = Math.round(performance.now() - started);
    const entry = { requestId, method, path, status: response.statusCode, milliseconds };
    logger[path === "/health" ? "debug" : "info"](entry, "Request");
  });
  next();
}
