import { expect, it, vi } from "vitest";
import { imported, publishedSchemas } from "../../../test/support/imports.ts";
import { corpus, describeNeeding, postgres } from "../../../test/support/needs.ts";
import { testMill } from "../../../test/support/word-list.ts";
import { printMill } from "../../tools/backend/syntax/mill/print-mill.ts";

/** A spec's entities under names of their own, so that many specs fit in one service. */
function apart({ entities }, prefix: string) {
  const own = new Set(entities.map(({ name }) => name));
  return entities.map((entity) => ({
    ...entity,
    name: prefix + entity.name,
    table: entity.table && `${prefix}_${entity.table}`,
    fields: entity.fields.map((field) =>
      own.has(field.type) ? { ...field, type: prefix + field.type } : field,
    ),
  }));
}

describeNeeding(corpus, "published schemas", () => {
  // One service for all, because to install, compile and start costs as much as fifteen entities do.
  it("build, start and pass their verification", async () => {
    if (postgres.present) vi.stubEnv("SPECMILL_VERIFY_DATABASE_URL", postgres.url);
    const specs = await Promise.all(
      publishedSchemas().map(async ({ file, text }) => (await imported(file, text)).spec),
    );
    const entities = specs.flatMap((spec, index) => apart(spec, `S${index}`));
    const [{ path, content }] = printMill({ name: "Published", entities });

    const mill = await testMill();
    const { status, checks } = await mill.start({ input: { name: path, text: content }, yes: true });
    expect(checks.filter((check) => check.status !== "passed")).toEqual([]);
    expect(checks.length).toBeGreaterThan(4 * entities.length);
    expect(status).toBe("delivered");
  });
});
