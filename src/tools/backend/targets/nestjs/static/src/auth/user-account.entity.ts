import { Column, Entity, PrimaryColumn } from "typeorm";
import { isoText } from "../platform/database/columns.js";
import type { Role } from "../service.js";

/** Someone who can sign in. */
@Entity("_users")
export class UserAccountEntity {
  @PrimaryColumn("uuid")
  id!: string;

  /** In lower case. */
  @Column("varchar")
  email!: string;

  @Column("text", { name: "password_hash" })
  passwordHash!: string;

  @Column("text")
  role!: Role;

  @Column("timestamptz", { name: "created_at", transformer: isoText })
  createdAt!: string;

  @Column("timestamptz", { name: "updated_at", transformer: isoText })
  updatedAt!: string;
}
