import type { Entity } from "../../../model/domain.ts";
import type { Operation } from "../../../operations/operation.ts";
import { type Code, commas, paragraphs, ts } from "../../typescript/code.ts";
import { nest, platform, symbolOf, typeOf } from "../symbols.ts";
import { BODY_SCHEMAS } from "./controller.ts";
import { stepsCode } from "./steps.ts";

/** A method for each operation, the reads first. Each is one transaction. */
export function serviceCode(entity: Entity, operations: Operation[]): Code {
  const isWrite = ({ transaction }: Operation): number => Number(transaction === "write");
  return ts`
    @${nest("Injectable")}()
    export class ${symbolOf(entity, "Service")} {
      constructor(private readonly database: ${platform.Database}) {}

      ${paragraphs(operations.toSorted((a, b) => isWrite(a) - isWrite(b)).map(methodCode))}
    }`;
}

function methodCode(operation: Operation): Code {
  const { entity } = operation.resource;
  const { name, path, query, body, conditional, result } = operation.route;
  const parameters = commas(
    path.length > 0 && ts`key: ${typeOf(entity, "Key")}`,
    query === "page" && ts`query: ${typeOf(entity, "Query")}`,
    query === "row" && ts`{ include }: ${typeOf(entity, "Options")}`,
    body && ts`${body === "move" ? "{ state }" : "input"}: ${typeOf(entity, BODY_SCHEMAS[body])}`,
    ts`caller: ${platform.Caller}`,
    conditional && "ifMatch?: string",
  );
  const returns = result
    ? ts`${result === "page" ? platform.Page : platform.Versioned}<${typeOf(entity, "Detail")}>`
    : "void";
  return ts`${name}(${parameters}): Promise<${returns}> {
    return this.database.${operation.transaction}(caller, async (session) => {
      const repository = new ${symbolOf(entity, "Repository")}(session);
      ${stepsCode(operation)}
    });
  }`;
}
