import { anchors } from "../../syntax/anchors.ts";
import { forbids, isOrdered } from "../../syntax/field-types.ts";
import type { Column, Formula } from "../domain.ts";
import { signatureOf } from "../expression/index-condition.ts";
import { columnNamed, columnsNamed, type Draft } from "./draft.ts";
import type { Problems } from "./findings.ts";
import type { Formulas } from "./formulas.ts";
import { problems } from "./problems.ts";

/** PostgreSQL allows 32 columns in an index, and an overlap needs one for its period. */
const MAX_INDEXED = 30;

/** What the database itself enforces: uniques and overlaps, and the indexes. */
export function resolveConstraints(draft: Draft, formulas: Formulas, found: Problems): void {
  const { entity, spec, fields } = draft;
  const indexable = (names: string[], at: string): Column[] | undefined => {
    const columns = columnsNamed(draft, names, at, found);
    const unfit = columns?.find(({ type, list }) => forbids(type, "index") || list);
    if (unfit)
      found.add(
        at,
        problems.misfit(`${entity.name}.${unfit.name}`, "a place in an index", "it is json or a list"),
      );
    else if (names.length > MAX_INDEXED)
      found.add(at, problems.misfit(entity.name, "such an index", `the most fields are ${MAX_INDEXED}`));
    return unfit ? undefined : columns;
  };
  const condition = (text: string | undefined, at: string) =>
    text === undefined ? undefined : formulas.indexCondition(entity, text, at);

  for (const { name, unique, index } of fields) {
    const column = columnNamed(entity, name);
    if (column && unique) entity.uniques.push({ columns: [column] });
    else if (column && index) entity.indexes.push([column]);
  }
  spec.uniques?.forEach(({ fields: names, unless }, index) => {
    const at = anchors.part(entity.name, "unique", index);
    const [columns, exception] = [indexable(names, at), condition(unless, at)];
    if (columns) entity.uniques.push({ columns, unless: exception });
  });
  spec.indexes?.forEach(({ fields: names }, index) => {
    const columns = indexable(names, anchors.part(entity.name, "index", index));
    if (columns) entity.indexes.push(columns);
  });
  spec.overlaps?.forEach((overlap, index) => {
    const at = anchors.part(entity.name, "overlap", index);
    const [from, to] = columnsNamed(draft, [overlap.from, overlap.to], at, found) ?? [];
    const [per, unless] = [indexable(overlap.per ?? [], at), condition(overlap.unless, at)];
    if (from && (from.type !== to?.type || !isOrdered(from.type) || from.list || to.list)) {
      found.add(
        at,
        problems.misfit(
          entity.name,
          "this period",
          "it needs two fields that are both dates, times or numbers of one type",
        ),
      );
    } else if (from && to && per) entity.overlaps.push({ from, to, per, unless });
  });

  const signature = (columns: Column[], unless?: Formula): string =>
    JSON.stringify([columns.map(({ column }) => column), signatureOf(unless?.expression)]);
  const seen = new Set([signature(entity.key)]);
  const isNew = (text: string): boolean => !seen.has(text) && Boolean(seen.add(text));
  entity.uniques = entity.uniques.filter(({ columns, unless }) => isNew(signature(columns, unless)));
  entity.indexes = entity.indexes.filter((columns) => isNew(signature(columns)));
}
