import { loadCatalogue } from "../catalogue.ts";
import { EXIT } from "../exit-status.ts";
import { stdout } from "../terminal.ts";

export async function schema(kind: string): Promise<number> {
  stdout.json(await (await loadCatalogue()).jsonSchema(kind), { readable: true });
  return EXIT.done;
}
