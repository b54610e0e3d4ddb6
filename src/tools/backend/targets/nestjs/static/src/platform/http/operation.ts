import { STATUS_CODES } from "node:http";
import {
  applyDecorators,
  createParamDecorator,
  type ExecutionContext,
  HttpCode,
  SetMetadata,
} from "@nestjs/common";
import { ApiHeader, ApiOperation, ApiResponse } from "@nestjs/swagger";
import type { Request } from "express";
import type { z } from "zod";
import { type Caller, type Grants, isAmong } from "../logic/access.js";

/** The key under which a route's grants are kept for the guard. */
export const GRANTS = Symbol("grants");

export type CallersRequest = Request & { caller: Caller };

interface OperationOptions {
  /** Who may call it at all. Which rows they reach is the repository's business. */
  for: Grants;
  /** Left out, the answer is 204. */
  gives?: z.ZodType;
  status?: number;
  /** The statuses that it refuses with, besides those that any route can. */
  fails?: number[];
}

/** Says once who may call a route and what it answers, for the guard and for OpenAPI. */
export function Operation(
  summary: string,
  { for: grants, gives, status = gives ? 200 : 204, fails = [] }: OperationOptions,
): MethodDecorator {
  const isOpen = isAmong({ id: null, role: "public" }, grants.all);
  const refusals = new Set([400, 401, ...(isOpen ? [] : [403]), ...fails, 413, 415, 429, 503]);
  const content = { "application/problem+json": { schema: { $ref: "#/components/schemas/ProblemDetails" } } };
  return applyDecorators(
    SetMetadata(GRANTS, grants),
    HttpCode(status),
    ApiOperation({ summary, security: isOpen ? [{}, { bearer: [] }] : [{ bearer: [] }] }),
    ApiResponse({ status, description: STATUS_CODES[status], ...(gives && { standardSchema: gives }) }),
    ...[...refusals].map((code) => ApiResponse({ status: code, description: STATUS_CODES[code], content })),
    ...(fails.includes(412)
      ? [
          ApiHeader({
            name: "If-Match",
            required: false,
            description: "The ETag of the row as you last saw it.",
          }),
        ]
      : []),
  );
}

const requestOf = (context: ExecutionContext): CallersRequest => context.switchToHttp().getRequest();

/** Who makes the request. */
export const CurrentCaller = createParamDecorator((_data, context): Caller => requestOf(context).caller);

export const IfMatch = createParamDecorator((_data, context) => requestOf(context).headers["if-match"]);
