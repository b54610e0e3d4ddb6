import type { ProjectFile } from "../../../core/file.ts";
import { CodeGenerator, CodeGenPipeline, type Grammar } from "./modules.ts";

const LINE_WIDTH = 100;

/** A lexer's code, or a parser's with its listener and visitor. ANTLR would write them to the disk. */
export function generate(grammar: Grammar): ProjectFile[] {
  const files: ProjectFile[] = [];
  const generator = new CodeGenerator(grammar);
  generator.write = (template, path) => {
    files.push({ path, content: template.render(LINE_WIDTH) });
  };
  generator.writeVocabFile = () => {};
  if (generator.language === "TypeScript") {
    // A keyword is a fine name for a method, and the templates escape one in some places only.
    generator.target.escapeIfNeeded = (name) => name;
    // ANTLR's own escaping changes some literals, and error messages would then differ from the interpreter's.
    generator.target.getTargetStringLiteralFromANTLRStringLiteral = (_generator, literal, quoted) => {
      const text = JSON.stringify(literal.slice(1, -1));
      return quoted ? text : text.slice(1, -1);
    };
  }
  new CodeGenPipeline(grammar, generator, true, true).process(grammar.tool.toolParameters);
  return files;
}
