import type { Guess } from "../../../../core/blueprint.ts";
import { formatDiagnostic, isError } from "../../../../core/diagnostic.ts";
import type { BackendSpec } from "../../syntax/spec.ts";
import { ADMIN } from "../../syntax/vocabulary.ts";
import type { Domain } from "../domain.ts";
import { resolveColumns, resolveReferences } from "./columns.ts";
import { resolveConstraints } from "./constraints.ts";
import { creationOrder } from "./cycles.ts";
import { builtInUser, draftEntities } from "./entities.ts";
import { Namespace, type Problem, Problems } from "./findings.ts";
import { Formulas } from "./formulas.ts";
import { resolveAccess, resolveRoles, reviewAccess } from "./grants.ts";
import { resolveLists } from "./lists.ts";
import { problems } from "./problems.ts";
import { resolveEvents, resolveWorkflow } from "./workflow.ts";

export interface Resolved {
  /** Missing if there is an error among the problems. */
  domain?: Domain;
  problems: Problem[];
  guesses: Guess[];
}

/** A run asks for the same two specs, its own and the last delivery's, at every step. By their JSON. */
const recent = new Map<string, Resolved>();
const MAX_RECENT = 2;

/** Checks a spec, and finds every problem at once. The result is shared, so it must not be changed. */
export function resolve(spec: BackendSpec): Resolved {
  const key = JSON.stringify(spec);
  const resolved = recent.get(key) ?? resolveAnew(structuredClone(spec));
  recent.delete(key);
  recent.set(key, resolved);
  for (const stale of [...recent.keys()].slice(0, -MAX_RECENT)) recent.delete(stale);
  return resolved;
}

function resolveAnew(spec: BackendSpec): Resolved {
  const found = new Problems();
  const names = new Namespace(found);
  const roles = resolveRoles(spec, found);
  const drafts = draftEntities(spec, names, found);
  const entities = drafts.map(({ entity }) => entity);
  const targets = {
    byName: new Map(drafts.map((draft) => [draft.entity.name, draft])),
    user: builtInUser([ADMIN, ...roles]),
  };

  for (const draft of drafts) resolveColumns(draft, targets, found);
  resolveReferences(drafts, targets, found);
  const guesses = resolveLists(drafts, targets, names, found);
  for (const cycle of creationOrder(entities).cycles) {
    found.add(
      cycle[0]?.column.at ?? "",
      problems.referenceCycle(cycle.map(({ entity, column }) => `${entity.name}.${column.name}`)),
    );
  }

  const formulas = new Formulas(spec.functions ?? [], drafts, found);
  for (const draft of drafts) {
    resolveAccess(draft, roles, found);
    formulas.computedFields(draft);
    formulas.rules(draft);
    resolveWorkflow(draft, roles, formulas, found);
    resolveEvents(draft, names, found);
    resolveConstraints(draft, formulas, found);
  }
  if (found.all.some(isError)) return { problems: found.all, guesses };
  for (const entity of entities) reviewAccess(entity, roles, found);
  const { name, description, signUp, modules = [] } = spec;
  return {
    domain: { name, description, roles, signUp, modules: [...new Set(modules)], entities },
    problems: found.all,
    guesses,
  };
}

/** The domain of a spec that has passed its check. */
export function domainOf(spec: BackendSpec): Domain {
  const { domain, problems: found } = resolve(spec);
  if (!domain)
    throw new Error(`The spec is not sound:\n${found.filter(isError).map(formatDiagnostic).join("\n")}`);
  return domain;
}
