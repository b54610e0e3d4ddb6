import type { SelectQueryBuilder } from "typeorm";
import type { Session } from "../platform/database/database.js";
import { Table } from "../platform/database/table.js";
import type { Policy } from "../platform/logic/access.js";
import { UserAccountEntity } from "./user-account.entity.js";
import type { UserAccountView } from "./user-account.schemas.js";

/** Only an admin manages users. Everyone else can see their own account. */
export const userAccountAccess: Policy = {
  create: {},
  read: { own: ["authenticated"] },
  update: {},
  delete: {},
};

export class UserAccountRepository extends Table<UserAccountEntity, UserAccountView> {
  constructor(session: Session) {
    super(session, {
      entity: UserAccountEntity,
      noun: "user",
      access: userAccountAccess,
      owner: "id",
      secrets: ["passwordHash"],
      conflicts: { _users_email_key: "Another user has this email." },
    });
  }

  async views(rows: UserAccountEntity[]): Promise<UserAccountView[]> {
    return rows.map(({ id, email, role, createdAt, updatedAt }) => ({
      id,
      email,
      role,
      createdAt,
      updatedAt,
    }));
  }

  /** Work can be assigned to any user whose id one knows. That shows nothing of the account. */
  protected override referable(): SelectQueryBuilder<UserAccountEntity> {
    return this.everything();
  }
}
