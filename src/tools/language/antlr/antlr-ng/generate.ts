import type { ProjectFile } from "../../../../core/file.ts";
import type { TargetLanguage } from "../target-languages/target-language.ts";
import { CodeGenerator, CodeGenPipeline, type Grammar } from "./modules.ts";

const LINE_WIDTH = 100;

/** A lexer's code, or a parser's with its listener and visitor. ANTLR would write them to the disk. */
export function generate(
  grammar: Grammar,
  targetLanguage: TargetLanguage,
  namespace?: string,
): ProjectFile[] {
  const files: ProjectFile[] = [];
  const generator = new CodeGenerator(grammar);
  generator.write = (template, path) => {
    files.push({ path, content: template.render(LINE_WIDTH) });
  };
  generator.writeVocabFile = () => {};
  const { target } = generator;
  // The templates escape a keyword in some places only, so names are adapted beforehand. What is left for ANTLR
  // is a name that the grammar's own code refers to.
  const escapeWord = target.escapeIfNeeded.bind(target);
  target.escapeIfNeeded = (name) =>
    targetLanguage.identifiersOf && targetLanguage.reserved.has(name) ? escapeWord(name) : name;
  // ANTLR's own escaping changes some literals, and breaks others.
  target.getTargetStringLiteralFromString = (text, quoted = true) =>
    quoted ? targetLanguage.quote(text) : targetLanguage.quote(text).slice(1, -1);
  target.getTargetStringLiteralFromANTLRStringLiteral = (_generator, literal, quoted) =>
    target.getTargetStringLiteralFromString(literal.slice(1, -1), quoted);
  // Without `generateVisitor`, a visitor is written, but no context has the method that calls it.
  const parameters = Object.assign(grammar.tool.toolParameters, {
    generateVisitor: true,
    package: namespace,
  });
  new CodeGenPipeline(grammar, generator, true, true).process(parameters);
  return files;
}
