import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  Module,
  type NestInterceptor,
  type OnApplicationShutdown,
} from "@nestjs/common";
import { APP_INTERCEPTOR } from "@nestjs/core";
import type { Response } from "express";
import { Redis } from "ioredis";
import { lastValueFrom, type Observable, of } from "rxjs";
import { service } from "../../service.js";
import { Database } from "../database/database.js";
import type { CallersRequest } from "../http/operation.js";
import { logger } from "../logger.js";

/** How stale an answer can be if a change bypassed the service, or was made while Redis was away. */
const SECONDS = 30;
const GENERATION = "generation";
const NEVER_CACHED = /^\/(health|auth)(\/|$)/;

/**
 * Keeps the answers to GET requests in the Redis at REDIS_URL, for each caller apart. Every commit starts a new
 * generation of keys, as one row can be in many answers. Without Redis, every request goes to the database.
 */
@Injectable()
class AnswerCache implements NestInterceptor, OnApplicationShutdown {
  readonly #redis: Redis | undefined;
  #renewed: Promise<unknown> | undefined;

  constructor(database: Database) {
    const url = process.env.REDIS_URL;
    if (!url) return;
    const redis = new Redis(url, {
      keyPrefix: `${service.name}:`,
      enableOfflineQueue: false,
      commandTimeout: 250,
    });
    const renew = (): void => {
      this.#renewed = redis.incr(GENERATION).catch(() => undefined);
    };
    redis.on("error", (error) => logger.warn({ err: error }, "Redis cannot be reached")).on("ready", renew);
    database.on("committed", renew);
    this.#redis = redis;
  }

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const { method, path, url, caller } = context.switchToHttp().getRequest<CallersRequest>();
    const response = context.switchToHttp().getResponse<Response>();
    const redis = this.#redis;
    if (!redis || NEVER_CACHED.test(path)) return next.handle();
    if (method !== "GET") {
      const result: unknown = await lastValueFrom(next.handle());
      // Whoever has made a change must not be shown what was there before.
      await this.#renewed;
      return of(result);
    }

    const generation = await redis.get(GENERATION).catch(() => null);
    if (generation === null) return next.handle();
    const key = JSON.stringify([generation, caller.id, caller.role, url]);
    const kept = await redis.get(key).catch(() => null);
    response.setHeader("X-Cache", kept === null ? "miss" : "hit");
    if (kept !== null) {
      const { body, etag } = JSON.parse(kept);
      if (etag) response.setHeader("ETag", etag);
      return of(body);
    }
    const body: unknown = await lastValueFrom(next.handle());
    await redis
      .set(key, JSON.stringify({ body, etag: response.getHeader("ETag") }), "EX", SECONDS)
      .catch(() => undefined);
    return of(body);
  }

  onApplicationShutdown(): void {
    this.#redis?.disconnect();
  }
}

@Module({ providers: [{ provide: APP_INTERCEPTOR, useClass: AnswerCache }] })
export class CachePlugin {}
