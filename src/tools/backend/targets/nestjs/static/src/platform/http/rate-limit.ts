import type { RequestHandler } from "express";
import { rateLimit } from "express-rate-limit";
import { Problem } from "../logic/problem.js";

/** Counts by the client's address, in this process. A load balancer's health checks do not count. */
export function limitRate(requestsAMinute: number): RequestHandler {
  return rateLimit({
    windowMs: 60_000,
    limit: requestsAMinute,
    standardHeaders: true,
    legacyHeaders: false,
    validate: false,
    skip: ({ path }) => path === "/health",
    handler: (_request, _response, next) =>
      next(new Problem(429, `The limit is ${requestsAMinute} requests a minute.`)),
  });
}
