import { z } from "zod";
import { loadCatalogue } from "../catalogue.ts";
import { EXIT } from "../exit-status.ts";
import { stdout } from "../terminal.ts";

export async function schema(kind: string): Promise<number> {
  const blueprint = await (await loadCatalogue()).load(kind);
  stdout.json(z.toJSONSchema(blueprint.schema, { io: "input", unrepresentable: "any" }), { readable: true });
  return EXIT.done;
}
