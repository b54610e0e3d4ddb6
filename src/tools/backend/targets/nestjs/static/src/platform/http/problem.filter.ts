import { STATUS_CODES } from "node:http";
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from "@nestjs/common";
import type { Response } from "express";
import { z } from "zod";
import { isOutage, problemOfQuery } from "../database/errors.js";
import { logger } from "../logger.js";
import { ValueError } from "../logic/expressions.js";
import { Problem } from "../logic/problem.js";

export const ProblemDetails = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    errors: z.array(z.object({ pointer: z.string(), detail: z.string() })).optional(),
  })
  .meta({ id: "ProblemDetails" });

/** Answers every error as RFC 9457 problem details. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const known = problemOf(error);
    if (!known)
      logger.error({ err: error, requestId: response.getHeader("x-request-id") }, "A request failed");
    const {
      status,
      message: detail,
      errors,
    } = known ?? new Problem(500, "The service failed. The log has the cause.");
    const body: z.infer<typeof ProblemDetails> = {
      type: "about:blank",
      title: STATUS_CODES[status] ?? "Error",
      status,
      detail,
      ...(errors.length > 0 && { errors }),
    };
    if (status === 503) response.setHeader("Retry-After", "1");
    if (status === 401) response.setHeader("WWW-Authenticate", "Bearer");
    response.status(status).type("application/problem+json").json(body);
  }
}

function problemOf(error: unknown): Problem | undefined {
  if (error instanceof Problem) return error;
  if (error instanceof HttpException) return new Problem(error.getStatus(), error.message);
  if (error instanceof ValueError) return new Problem(400, `A rule cannot be worked out. ${error.message}`);
  if (isOutage(error)) {
    logger.warn({ err: error }, "A connection failed");
    return new Problem(503, "The database, or another server, cannot be reached. Try again shortly.");
  }
  // Express marks what is the client's fault, such as a body that is too large.
  const status = error instanceof Error && "status" in error ? Number(error.status) : 500;
  return status >= 400 && status < 500
    ? new Problem(status, (error as Error).message)
    : problemOfQuery(error);
}
