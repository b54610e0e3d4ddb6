import type { ProjectFile } from "../../../../../core/file.ts";
import type { DomainEvent, Entity } from "../../../model/domain.ts";
import { pascalCase, withArticle } from "../../../syntax/names.ts";
import { ACTIONS } from "../../../syntax/vocabulary.ts";
import { comment, lines, literal, moduleText, object, paragraphs, tall } from "../code.ts";
import { constantOf, waysFrom } from "../layout.ts";
import { namesOf } from "../names.ts";

export function accessFile(entity: Entity): ProjectFile {
  const { path, platform } = waysFrom(entity, "access");
  const grants = ACTIONS.map((action) => {
    const named = Object.entries(entity.access[action]).filter(([, roles]) => roles.length > 0);
    return `${action}: ${literal(Object.fromEntries(named), 2)}`;
  });
  const body = lines(
    0,
    "/** Who may do what, besides an admin. */",
    `export const ${constantOf(entity, "Access")}: Policy = ${tall(grants)};`,
  );
  return { path, content: moduleText({ [platform("logic/access")]: ["type Policy"] }, body) };
}

export function moduleFile(entity: Entity): ProjectFile {
  const { path, to } = waysFrom(entity, "module");
  const { events } = entity;
  const { type } = namesOf(entity);
  const providers = [`${type}Service`, ...(events.length > 0 ? [`${type}Handlers`] : [])];
  const members = [
    `controllers: [${type}Controller]`,
    `providers: [${providers.join(", ")}]`,
    `exports: [${type}Service]`,
  ];
  const imports = {
    "@nestjs/common": ["Module"],
    [to("controller")]: [`${type}Controller`],
    [to("handlers")]: [`${type}Handlers`],
    [to("service")]: [`${type}Service`],
  };
  return {
    path,
    content: moduleText(imports, lines(0, `@Module(${tall(members)})`, `export class ${type}Module {}`)),
  };
}

/** Where the user says what follows each event. Until then, it is logged. */
export function handlersFile(entity: Entity): ProjectFile | undefined {
  const { path, to, platform } = waysFrom(entity, "handlers");
  const { events } = entity;
  const { type } = namesOf(entity);
  const names = [...new Set(events.map(({ name }) => name))];
  if (names.length === 0) return undefined;
  const occasion = ({ on }: DomainEvent): string =>
    typeof on === "object" ? `becomes "${on.state}"` : `is ${on}d`;
  const methodOf = (name: string): string => `handle${pascalCase(name)}`;
  const methods = names.map((name) =>
    lines(
      0,
      comment(
        `After ${withArticle(entity.name)} ${events
          .filter((event) => event.name === name)
          .map(occasion)
          .join(", or ")}.`,
      ),
      `async ${methodOf(name)}(event: Delivery<${type}View>): Promise<void> {`,
      `  logger.info(${object(["event: event.name", ...entity.key.map(({ member }) => `${member === "event" ? "key" : member}: event.data.${member}`)], 2)}, "Event");`,
      "}",
    ),
  );
  const subscriptions = names.map(
    (name) => `outbox.on<${type}View>(${literal(name)}, (event) => this.${methodOf(name)}(event));`,
  );
  const body = lines(
    0,
    "/**",
    " * Yours to fill in. Each runs after the change is committed, and runs again later if it throws or the process",
    " * dies, so make it safe to repeat: `event.id` stays the same.",
    " */",
    "@Injectable()",
    `export class ${type}Handlers {`,
    lines(2, paragraphs(lines(0, "constructor(outbox: Outbox) {", lines(2, subscriptions), "}"), methods)),
    "}",
  );
  const imports = {
    "@nestjs/common": ["Injectable"],
    [platform("database/outbox")]: ["type Delivery", "Outbox"],
    [platform("logger")]: ["logger"],
    [to("schemas")]: [`type ${type}View`],
  };
  return { path, content: moduleText(imports, body) };
}
