import type { DomainEvent, Entity } from "../../../model/domain.ts";
import { pascalCase, withArticle } from "../../../syntax/names.ts";
import { ACTIONS } from "../../../syntax/vocabulary.ts";
import {
  type Code,
  commas,
  comment,
  literal,
  object,
  paragraphs,
  tallObject,
  ts,
} from "../../typescript/code.ts";
import { constantOf, nest, platform, symbolOf, typeOf } from "../symbols.ts";

export function accessCode(entity: Entity): Code {
  const grants = ACTIONS.map((action) => {
    const named = Object.entries(entity.access[action]).filter(([, roles]) => roles.length > 0);
    return `${action}: ${literal(Object.fromEntries(named))}`;
  });
  return ts`
    /** Who may do what, besides an admin. */
    export const ${constantOf(entity, "Access")}: ${platform.Policy} = ${tallObject(grants)};`;
}

export function moduleCode(entity: Entity): Code {
  const service = symbolOf(entity, "Service");
  return ts`
    @${nest("Module")}({
      controllers: [${symbolOf(entity, "Controller")}],
      providers: [${commas(service, entity.events.length > 0 && symbolOf(entity, "Handlers"))}],
      exports: [${service}],
    })
    export class ${symbolOf(entity, "Module")} {}`;
}

const methodOf = (event: string): string => `handle${pascalCase(event)}`;
const occasionOf = ({ on }: DomainEvent): string =>
  typeof on === "object" ? `becomes "${on.state}"` : `is ${on}d`;

/** Where the user says what follows each event. Until then, it is logged. */
export function handlersCode(entity: Entity): Code | undefined {
  const names = [...new Set(entity.events.map(({ name }) => name))];
  if (names.length === 0) return undefined;
  const view = typeOf(entity, "View");
  const logged = object(
    "event: event.name",
    entity.key.map(({ member }) => `${member === "event" ? "key" : member}: event.data.${member}`),
  );
  const methods = names.map((name) => {
    const occasions = entity.events.filter((event) => event.name === name).map(occasionOf);
    return ts`${comment(`After ${withArticle(entity.name)} ${occasions.join(", or ")}.`)}
      async ${methodOf(name)}(event: ${platform.Delivery}<${view}>): Promise<void> {
        ${platform.logger}.info(${logged}, "Event");
      }`;
  });
  return ts`
    /**
     * Yours to fill in. Each runs after the change is committed, and runs again later if it throws or the process
     * dies, so make it safe to repeat: \`event.id\` stays the same.
     */
    @${nest("Injectable")}()
    export class ${symbolOf(entity, "Handlers")} {
      constructor(outbox: ${platform.Outbox}) {
        ${names.map((name) => ts`outbox.on<${view}>(${literal(name)}, (event) => this.${methodOf(name)}(event));`)}
      }

      ${paragraphs(methods)}
    }`;
}
