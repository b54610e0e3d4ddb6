import { type CanActivate, type ExecutionContext, Injectable } from "@nestjs/common";
import { Reflector } from "@nestjs/core";
import { type CallersRequest, GRANTS } from "../platform/http/operation.js";
import { type Grants, reachOf } from "../platform/logic/access.js";
import { Problem } from "../platform/logic/problem.js";
import { Tokens } from "./tokens.js";

/** Finds out who calls, and turns away those whom the route's `@Operation` does not name. Without one, it is an admin's. */
@Injectable()
export class AuthGuard implements CanActivate {
  constructor(
    private readonly tokens: Tokens,
    private readonly reflector: Reflector,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<CallersRequest>();
    // A token that has expired must not keep its holder from getting a new one.
    const header = request.path === "/auth/login" ? "" : (request.headers.authorization ?? "");
    const token = /^Bearer +(.+)$/i.exec(header)?.[1];
    request.caller = token ? await this.tokens.callerOf(token) : { id: null, role: "public" };

    const grants = this.reflector.get<Grants | undefined>(GRANTS, context.getHandler()) ?? {};
    if (reachOf(request.caller, grants) !== "none") return true;
    throw token
      ? new Problem(403, `The role ${request.caller.role} may not do this.`)
      : new Problem(401, "Sign in first.");
  }
}
