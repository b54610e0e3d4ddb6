import { randomUUID } from "node:crypto";
import { Inject, Injectable, type OnApplicationBootstrap } from "@nestjs/common";
import { Database } from "../platform/database/database.js";
import type { Page } from "../platform/database/selection.js";
import { logger } from "../platform/logger.js";
import { type Caller, signedIn } from "../platform/logic/access.js";
import { Problem } from "../platform/logic/problem.js";
import type { Versioned } from "../platform/logic/versioned.js";
import { SETTINGS, type Settings } from "../platform/settings.js";
import { hashPassword, isPassword } from "./passwords.js";
import { Tokens } from "./tokens.js";
import { UserAccountEntity } from "./user-account.entity.js";
import { UserAccountRepository, userAccountAccess } from "./user-account.repository.js";
import type {
  NewPassword,
  SignIn,
  Token,
  UserAccountCreate,
  UserAccountKey,
  UserAccountQuery,
  UserAccountUpdate,
  UserAccountView,
} from "./user-account.schemas.js";

// Hashing is slow on purpose, so it is done before a transaction begins.
@Injectable()
export class UserAccountService implements OnApplicationBootstrap {
  constructor(
    @Inject(SETTINGS) private readonly settings: Settings,
    private readonly database: Database,
    private readonly tokens: Tokens,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const { ADMIN_EMAIL: email, ADMIN_PASSWORD: password } = this.settings;
    if (await this.database.source.manager.existsBy(UserAccountEntity, { role: "admin" })) return;
    if (!email || !password)
      return logger.warn("There is no admin. Set ADMIN_EMAIL and ADMIN_PASSWORD to create one");
    await this.create({ email, password, role: "admin" }, { id: null, role: "public" }).catch(
      (error: unknown) => {
        if (!(error instanceof Problem)) throw error;
        logger.warn("ADMIN_EMAIL has an account already, which is left as it is");
      },
    );
  }

  async signIn({ email, password }: SignIn): Promise<Token> {
    const user = await this.database.source.manager.findOneBy(UserAccountEntity, { email });
    if (!(await isPassword(password, user?.passwordHash)) || !user)
      throw new Problem(401, "The email or the password is wrong.");
    return { token: await this.tokens.issue(user) };
  }

  /** Every earlier token ends, so the answer is a new one. */
  async changePassword({ current, password }: NewPassword, caller: Caller): Promise<Token> {
    const key = { id: signedIn(caller).id };
    const user = await this.database.read(caller, (session) => new UserAccountRepository(session).row(key));
    if (!(await isPassword(current, user.passwordHash)))
      throw new Problem(403, "The current password is wrong.");
    const passwordHash = await hashPassword(password);
    const changed = await this.database.write(caller, async (session) => ({
      result: await new UserAccountRepository(session).update(user, {
        passwordHash,
        updatedAt: session.circumstances.now,
      }),
    }));
    return { token: await this.tokens.issue(changed) };
  }

  list(query: UserAccountQuery, caller: Caller): Promise<Page<UserAccountView>> {
    return this.database.read(caller, (session) => new UserAccountRepository(session).pageOfViews(query));
  }

  get(key: UserAccountKey, caller: Caller): Promise<Versioned<UserAccountView>> {
    return this.database.read(caller, async (session) => {
      const users = new UserAccountRepository(session);
      return users.versionedView(await users.row(key));
    });
  }

  async create(
    { password, ...given }: UserAccountCreate,
    caller: Caller,
  ): Promise<Versioned<UserAccountView>> {
    const passwordHash = await hashPassword(password);
    return this.database.write(caller, async (session) => {
      const users = new UserAccountRepository(session);
      const { now } = session.circumstances;
      const row = await users.insert({
        ...given,
        id: randomUUID(),
        passwordHash,
        createdAt: now,
        updatedAt: now,
      });
      return { result: await users.versionedView(row) };
    });
  }

  async update(
    key: UserAccountKey,
    { password, ...given }: UserAccountUpdate,
    caller: Caller,
    ifMatch?: string,
  ): Promise<Versioned<UserAccountView>> {
    if (key.id === caller.id && (given.role ?? "admin") !== "admin")
      throw new Problem(409, "An admin cannot give up their own role.");
    const secret = password === undefined ? {} : { passwordHash: await hashPassword(password) };
    return this.database.write(caller, async (session) => {
      const users = new UserAccountRepository(session);
      const before = await users.lockedRow(key, userAccountAccess.update, ifMatch);
      const row = await users.update(before, { ...given, ...secret, updatedAt: session.circumstances.now });
      return { result: await users.versionedView(row) };
    });
  }

  delete(key: UserAccountKey, caller: Caller, ifMatch?: string): Promise<void> {
    if (key.id === caller.id) throw new Problem(409, "An admin cannot delete their own account.");
    return this.database.write(caller, async (session) => {
      const users = new UserAccountRepository(session);
      return { result: await users.delete(await users.lockedRow(key, userAccountAccess.delete, ifMatch)) };
    });
  }
}
