import type { Api } from "../api/api.ts";
import { apiOf } from "../api/resources.ts";
import { type RuleExample, ruleExamplesOf } from "../examples/rule-examples.ts";
import { type Seed, seedOf } from "../examples/seed.ts";
import type { Domain, Entity } from "../model/domain.ts";
import type { Operations } from "../operations/operation.ts";
import { operationsOf } from "../operations/operations.ts";
import { type Migration, migrationBetween } from "../sql/migration.ts";
import { type SqlTable, tablesOf } from "../sql/tables.ts";

/** All that is decided about a service, in no target's terms. A target only prints it. */
export interface Program extends Domain {
  api: Api;
  operations: Operations;
  /** Each entity's own table. */
  tables: Map<Entity, SqlTable>;
  /** From the last delivery, or from an empty database. There is none if the tables stay as they are. */
  migration: Migration | undefined;
  seed: Seed;
  ruleExamples: Map<Entity, RuleExample[]>;
}

export function compile(domain: Domain, previous?: Domain): Program {
  const api = apiOf(domain);
  return {
    ...domain,
    api,
    operations: operationsOf(api),
    tables: new Map(tablesOf(domain).flatMap((table) => (table.link ? [] : [[table.entity, table]]))),
    migration: migrationBetween(previous, domain),
    seed: seedOf(domain),
    ruleExamples: new Map(domain.entities.map((entity) => [entity, ruleExamplesOf(entity)])),
  };
}
