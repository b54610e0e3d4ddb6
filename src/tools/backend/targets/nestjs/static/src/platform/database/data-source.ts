import pg from "pg";
import { DataSource } from "typeorm";
import { UserAccountEntity } from "../../auth/user-account.entity.js";
import { entities } from "../../entities.js";
import { migrations } from "../../migrations/index.js";
import { logger } from "../logger.js";

const [DATE, NUMERIC_LIST, TEXT_LIST] = [1082, 1231, 1009];

// By default the driver turns a date into a moment in the local zone, and a list of decimals into doubles.
const types = new pg.TypeOverrides();
types.setTypeParser(DATE, (text) => text);
types.setTypeParser(NUMERIC_LIST, pg.types.getTypeParser(TEXT_LIST));
pg.defaults.parseInputDatesAsUTC = true;

export function createDataSource(connection: pg.PoolConfig): DataSource {
  return new DataSource({
    type: "postgres",
    driver: pg,
    extra: { ...connection, types },
    entities: [UserAccountEntity, ...entities],
    migrations,
    migrationsTableName: "_migrations",
    // Only migrations change the schema.
    synchronize: false,
    installExtensions: false,
    poolErrorHandler: (error: unknown) => logger.warn({ err: error }, "A database connection broke"),
  });
}
