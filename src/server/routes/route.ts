import type { ZodObject, ZodType } from "zod";
import type { Caller } from "../access.ts";
import type { Service } from "../service.ts";

/** A request that has passed the guards. */
export interface RouteRequest<Body, Query> {
  service: Service;
  caller: Caller;
  request: Request;
  /** The `:id` of the path. */
  id: string;
  body: Body;
  query: Query;
}

/** One route, as a value: the app serves it, and the OpenAPI document describes it. */
export interface Route<Body = unknown, Query = unknown> {
  method: "GET" | "POST";
  path: string;
  /** Its `operationId`. */
  name: string;
  summary: string;
  /** Whether it needs no token. */
  open?: true;
  query?: ZodType<Query> & Pick<ZodObject, "shape">;
  /** What each header that it reads is for. */
  headers?: Record<string, string>;
  body?: ZodType<Body>;
  /** 200 by default. */
  status?: number;
  /** The schema of its JSON, or another media type. */
  gives: ZodType | string;
  /** A value is sent as JSON. What it throws becomes a refusal. */
  handle(asked: RouteRequest<Body, Query>): Promise<Response | object>;
}

export function route<Body, Query>(definition: Route<Body, Query>): Route {
  return definition;
}
