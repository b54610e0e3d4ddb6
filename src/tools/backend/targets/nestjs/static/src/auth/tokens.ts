import { createHmac, randomBytes } from "node:crypto";
import { Inject, Injectable } from "@nestjs/common";
import { jwtVerify, SignJWT } from "jose";
import { Database } from "../platform/database/database.js";
import { logger } from "../platform/logger.js";
import type { Caller } from "../platform/logic/access.js";
import { Problem } from "../platform/logic/problem.js";
import { SETTINGS, type Settings } from "../platform/settings.js";
import { uuid } from "../platform/values.js";
import { UserAccountEntity } from "./user-account.entity.js";

const UserId = uuid();

/** Issues and reads JSON Web Tokens. */
@Injectable()
export class Tokens {
  readonly #key: Buffer;
  readonly #minutes: number;

  constructor(
    @Inject(SETTINGS) { JWT_SECRET, TOKEN_MINUTES }: Settings,
    private readonly database: Database,
  ) {
    if (!JWT_SECRET) logger.warn("JWT_SECRET is not set, so tokens end with this process");
    this.#key = JWT_SECRET ? Buffer.from(JWT_SECRET) : randomBytes(32);
    this.#minutes = TOKEN_MINUTES;
  }

  issue(user: UserAccountEntity): Promise<string> {
    return new SignJWT({ stamp: this.#stampOf(user) })
      .setProtectedHeader({ alg: "HS256", typ: "JWT" })
      .setSubject(user.id)
      .setIssuedAt()
      .setExpirationTime(`${this.#minutes}m`)
      .sign(this.#key);
  }

  /** The account is read on every request, so a new role, a new password or a deletion takes effect at once. */
  async callerOf(token: string): Promise<Caller> {
    const verified = await jwtVerify(token, this.#key, { algorithms: ["HS256"] }).catch(() => undefined);
    const id = UserId.safeParse(verified?.payload.sub).data;
    const user = id ? await this.database.source.manager.findOneBy(UserAccountEntity, { id }) : null;
    if (!user || verified?.payload.stamp !== this.#stampOf(user))
      throw new Problem(401, "The token is not valid, or has expired.");
    return { id: user.id, role: user.role };
  }

  #stampOf({ passwordHash }: UserAccountEntity): string {
    return createHmac("sha256", this.#key).update(passwordHash).digest("base64url").slice(0, 12);
  }
}
