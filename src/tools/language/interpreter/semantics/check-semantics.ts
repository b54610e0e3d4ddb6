import { dirname, posix } from "node:path";
import type TypeScript from "typescript";
import type { Diagnostic } from "../../../../core/diagnostic.ts";
import { placeOf } from "../../../../core/source.ts";
import { capitalised } from "../../antlr/target-languages/target-language.ts";
import { shapeInWords } from "../ast/ast-module.ts";
import type { AbstractSyntax } from "../ast/derive-ast.ts";
import { checkPurity, type ReportAt } from "./check-purity.ts";
import { interpreterFiles, SEMANTICS_FILE, type SemanticsFiles } from "./modules.ts";
import { problems } from "./problems.ts";
import { loadTypeScript } from "./typescript.ts";

const TABLES = ["run", "check", "domain"];

/** Reading the standard library is most of a check's time. */
const libraries = new Map<string, TypeScript.SourceFile | undefined>();

/** Type-checks the semantics against the grammar's nodes, and refuses what is not pure. Nothing is run. */
export function checkSemantics(ast: AbstractSyntax, semantics: SemanticsFiles): Diagnostic[] {
  const ambiguous = Object.entries(ast.syntax.rules).filter(
    ([rule, all]) => ast.nodes.has(capitalised(rule)) && all.some(({ type }) => type !== capitalised(rule)),
  );
  if (ambiguous.length > 0) return ambiguous.map(([rule]) => problems.ambiguousNode(rule));
  const ts = loadTypeScript();
  const program = programOf(ast, semantics);
  const checker = program.getTypeChecker();
  const siblings = ["meaning.ts", ...semantics.map(({ file }) => file)].map(
    (file) => `./${file.replace(/ts$/, "js")}`,
  );
  const shapes = (types: Iterable<string>): string =>
    [...types].map((type) => shapeInWords(ast, type)).join(", ");

  return semantics.flatMap(({ file: name, text }) => {
    const file = program.getSourceFile(`/src/${name}`);
    if (!file) return [];
    const found = new Map<number, Diagnostic>();
    const report: ReportAt = (problem, at) => {
      const offset = typeof at === "number" ? at : at.getStart();
      if (!found.has(offset)) found.set(offset, { ...problem, ...placeOf({ name, text }, offset) });
    };
    const broken = program.getSyntacticDiagnostics(file);
    const strangers = broken.length > 0 ? [] : handlersIn(file).filter(({ type }) => !ast.nodes.has(type));
    for (const { type, node } of strangers)
      report(problems.unknownNode(type, shapes(ast.nodes.keys())), node);
    if (broken.length === 0) checkPurity(file, checker, siblings, report);

    for (const { start = 0, messageText } of broken.length > 0
      ? broken
      : program.getSemanticDiagnostics(file)) {
      // Errors inside the function for an unknown node are caused by its wrong name, so they are left out.
      if (strangers.some(({ node }) => node.pos <= start && start < node.end)) continue;
      const message = ts.flattenDiagnosticMessageText(messageText, " ").replace(/\s+/g, " ");
      const around = handlersIn(file).find(({ node }) => node.pos <= start && start < node.end)?.type;
      const named = [...message.matchAll(/\b(\w+)Node\b/g)].flatMap(([, type = ""]) =>
        typesCalled(ast, type),
      );
      const types = [...new Set([...named, ...(around && ast.nodes.has(around) ? [around] : [])])];
      report(
        problems.type(message, types.length > 0 ? `The grammar gives: ${shapes(types)}.` : undefined),
        start,
      );
    }
    const module = checker.getSymbolAtLocation(file);
    const exported = module ? checker.getExportsOfModule(module).map((symbol) => symbol.name) : [];
    if (name === SEMANTICS_FILE && broken.length === 0 && !exported.includes("run"))
      report(problems.noRun(), 0);
    return [...found].sort(([a], [b]) => a - b).map(([, problem]) => problem);
  });
}

/** The node of that name, or the nodes of the rule of that name. */
function typesCalled({ nodes, syntax }: AbstractSyntax, name: string): string[] {
  if (nodes.has(name)) return [name];
  const rule = Object.entries(syntax.rules).find(([one]) => one.toLowerCase() === name.toLowerCase());
  return rule?.[1].flatMap(({ type }) => type ?? []) ?? [];
}

function handlersIn(file: TypeScript.SourceFile): { type: string; node: TypeScript.Node }[] {
  const ts = loadTypeScript();
  return file.statements
    .flatMap((statement) => (ts.isVariableStatement(statement) ? statement.declarationList.declarations : []))
    .flatMap(({ name, initializer: table }) =>
      TABLES.includes(name.getText()) && table && ts.isObjectLiteralExpression(table) ? table.properties : [],
    )
    .flatMap((node) => (node.name ? { type: node.name.getText().replace(/["']/g, ""), node } : []));
}

function programOf(ast: AbstractSyntax, semantics: SemanticsFiles): TypeScript.Program {
  const ts = loadTypeScript();
  const files = new Map(interpreterFiles(ast, semantics).map(({ path, content }) => [`/${path}`, content]));
  const options: TypeScript.CompilerOptions = {
    target: ts.ScriptTarget.ES2023,
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    strict: true,
    isolatedModules: true,
    noEmit: true,
  };
  const real = ts.createCompilerHost(options, true);
  const library = dirname(ts.getDefaultLibFilePath(options)).replaceAll("\\", "/");
  return ts.createProgram([...files.keys()], options, {
    ...real,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    getCurrentDirectory: () => "/",
    // An import finds nothing on the disk.
    fileExists: (path) => files.has(path),
    directoryExists: () => true,
    readFile: (path) => files.get(path),
    getSourceFile(path, version) {
      const text = files.get(path);
      if (text !== undefined) return ts.createSourceFile(path, text, version, true);
      if (posix.dirname(path) !== library) return undefined;
      if (!libraries.has(path)) libraries.set(path, real.getSourceFile(path, version));
      return libraries.get(path);
    },
  });
}
