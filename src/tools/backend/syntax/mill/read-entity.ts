import { anchors } from "../anchors.ts";
import type { EntitySpec } from "../spec.ts";
import { ACTIONS } from "../vocabulary.ts";
import { problems } from "./problems.ts";
import { readField } from "./read-field.ts";
import { append, namesOf, type Reading } from "./reading.ts";
import { all, has, maybe, one, type Tree, tokens, wordOf } from "./tree.ts";

export function readEntity(tree: Tree, reading: Reading): EntitySpec {
  const [name = "", was] = all(tree, "name").map(wordOf);
  const entity: EntitySpec = { name, ...(was !== undefined && { was }), fields: [] };
  reading.declare(name, tree, entity);
  for (const member of all(tree, "member")) readMember(one(member), entity, reading);
  reading.close(name, tree);
  return entity;
}

function readMember(tree: Tree, entity: EntitySpec, reading: Reading): void {
  const declare = (part: string, index?: number): string => {
    const at = anchors.part(entity.name, part, index);
    reading.declare(at, tree);
    return at;
  };
  const unless = (part: string, index: number): { unless?: string } => {
    const at = declare(part, index);
    const condition = maybe(maybe(tree, "unless"), "expression");
    return condition ? { unless: reading.expression(at, condition) } : {};
  };
  const keyword = wordOf(tree);
  const text = tokens(tree, "STRING").map(wordOf).join("");

  switch (tree.rule) {
    case "field":
      entity.fields.push(readField(tree, entity.name, reading));
      break;
    case "spread":
      declare("group", append(entity, "groups", wordOf(one(tree))));
      break;
    case "setting":
      if (keyword in entity) reading.report(problems.saidTwice(`"${keyword}"`), tree);
      declare(keyword);
      Object.assign(entity, { [keyword]: text });
      break;
    case "key": {
      const fields = namesOf(one(tree, "names"));
      if (keyword === "unique") {
        append(entity, "uniques", { fields, ...unless("unique", entity.uniques?.length ?? 0) });
        break;
      }
      if (maybe(tree, "unless")) reading.report(problems.noCondition(keyword), one(tree, "unless"));
      if (keyword === "index") declare("index", append(entity, "indexes", { fields }));
      else {
        if (entity.primary) reading.report(problems.saidTwice('"primary"'), tree);
        declare("primary");
        entity.primary = fields;
      }
      break;
    }
    case "invariant": {
      const at = declare("rule", entity.rules?.length ?? 0);
      append(entity, "rules", { message: text, holds: reading.expression(at, one(tree, "expression")) });
      break;
    }
    case "overlap": {
      const [from = "", to = ""] = all(tree, "name").map(wordOf);
      const per = maybe(tree, "names");
      const condition = unless("overlap", entity.overlaps?.length ?? 0);
      append(entity, "overlaps", { from, to, ...(per && { per: namesOf(per) }), ...condition });
      break;
    }
    case "allow": {
      const actions = all(one(tree, "names")).flatMap((name) => reading.known(name, "an action", ACTIONS));
      const roles = all(tree, "grantee").map((role) => ({
        role: wordOf(role),
        ...(has(role, "own") && { own: true }),
      }));
      declare("allow", append(entity, "allow", { actions, roles }));
      break;
    }
    default:
      declare(
        "event",
        append(entity, "events", { name: wordOf(one(tree, "name")), on: wordOf(one(tree, "value")) }),
      );
  }
}
