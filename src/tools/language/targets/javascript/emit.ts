import { createRequire } from "node:module";
import type TypeScript from "typescript";
import type { ProjectFile } from "../../../../core/file.ts";
import { jsonText } from "../../../../core/file.ts";
import type { ParserProject } from "../target.ts";
import { emit as emitTypeScript } from "../typescript/emit.ts";

/** The compiler drops blank lines and keeps comments. */
const BLANK = "// <blank line>";

export function emit(project: ParserProject): ProjectFile[] {
  const hasCode = project.prepared.compiled.code.length > 0;
  return emitTypeScript(project, "javascript").flatMap(({ path, content }) => {
    if (path === "tsconfig.json") return [];
    if (path === ".gitignore") return { path, content: "node_modules/\n" };
    if (path === "package.json") return { path, content: withoutBuild(content) };
    if (!path.endsWith(".ts")) return { path, content };
    // A grammar's own code may hold a template literal, whose layout is its value.
    const asItIs = hasCode && path.startsWith("src/generated/");
    const code = path === "src/cli.ts" ? content.replace("dist/cli.js", "src/cli.js") : content;
    return { path: path.replace(/ts$/, "js"), content: asItIs ? withoutTypes(code) : keepingLayout(code) };
  });
}

function withoutBuild(packageJson: string): string {
  const { types: _types, devDependencies: _tools, ...kept } = JSON.parse(packageJson);
  const manifest = {
    ...kept,
    exports: "./src/index.js",
    bin: { [kept.name]: "src/cli.js" },
    files: ["src", "!src/*.test.js"],
    scripts: { test: "node --test src/parse.test.js" },
  };
  return jsonText(manifest);
}

function withoutTypes(code: string): string {
  // Loaded with `require`, because `import` would first scan its 9 MB for names to export.
  const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");
  const compilerOptions = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    newLine: ts.NewLineKind.LineFeed,
  };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

function keepingLayout(code: string): string {
  return withoutTypes(code.replace(/\n\n+/g, `\n${BLANK}\n`))
    .replace(new RegExp(`^ *${BLANK}$`, "gm"), "")
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2))
    .replace(/\n{3,}/g, "\n\n");
}
