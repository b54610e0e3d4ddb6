import type { CallHandler, ExecutionContext, NestInterceptor } from "@nestjs/common";
import type { Response } from "express";
import { map, type Observable } from "rxjs";
import { Versioned } from "../logic/versioned.js";

/** Sends a row's view as the body, and its version as the `ETag`. */
export class VersionInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    return next.handle().pipe(
      map((result: unknown) => {
        if (!(result instanceof Versioned)) return result;
        context.switchToHttp().getResponse<Response>().setHeader("ETag", result.etag);
        return result.view;
      }),
    );
  }
}
