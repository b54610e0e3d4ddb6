import type { MigrationInterface, QueryRunner } from "typeorm";

/** The tables that every service has: its users, its events, and the counters of its sequences. */
export class Migration0001 implements MigrationInterface {
  /** TypeORM orders migrations by the last 13 digits of their names. */
  readonly name = "Platform0000000000001";

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE "_users" (
        "id" uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        "email" varchar(254) NOT NULL CONSTRAINT "_users_email_key" UNIQUE,
        "password_hash" text NOT NULL,
        "role" text NOT NULL,
        "created_at" timestamptz(3) NOT NULL DEFAULT now(),
        "updated_at" timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE TABLE "_outbox" (
        "id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
        "name" text NOT NULL,
        "data" jsonb NOT NULL,
        "attempts" integer NOT NULL DEFAULT 0,
        "error" text,
        "due_at" timestamptz NOT NULL DEFAULT now()
      );
      CREATE TABLE "_counters" ("name" text PRIMARY KEY, "value" bigint NOT NULL);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE "_counters", "_outbox", "_users"`);
  }
}
