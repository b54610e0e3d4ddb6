import { CodeGenerator } from "./modules.ts";

type Group = CodeGenerator["templates"];

const loaded = new Set<string>();

/**
 * ANTLR compiles all of a target's templates as soon as it sees a lexer, which is half of the time that checking a
 * grammar takes. This loads them first, such that each is compiled only when it is used.
 */
export function loadTemplatesLazily(language: string): void {
  if (loaded.has(language)) return;
  loaded.add(language);
  const { target } = new CodeGenerator(language as CodeGenerator["language"]);
  const loader = target as unknown as { loadTemplatesHelper(report: boolean): Group };
  const group = loader.loadTemplatesHelper(false);
  const waiting = new Map<string, () => void>();

  const define = group.defineTemplateOrRegion.bind(group);
  group.defineTemplateOrRegion = (...args) => {
    const [name, enclosing] = args;
    if (enclosing) define(...args);
    else waiting.set(name, () => define(...args));
  };
  const get = group.rawGetTemplate.bind(group);
  group.rawGetTemplate = (name) => {
    const compile = waiting.get(name);
    waiting.delete(name);
    compile?.();
    return get(name);
  };
  loader.loadTemplatesHelper = () => group;
  // To ANTLR these are mere warnings, which it would send to the first grammar that it saw.
  const ignore = (): void => {};
  target.templates.setListener({
    compileTimeError: ignore,
    runTimeError: ignore,
    internalError: ignore,
    iOError: ignore,
  });
}
