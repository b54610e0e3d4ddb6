// The thread that compiles. It gets the path of TypeScript at its start, and then one folder a message.
const { realpathSync } = require("node:fs");
const { isAbsolute, join, relative, resolve, sep } = require("node:path");
const { parentPort, workerData } = require("node:worker_threads");
const ts = require(workerData);

/** Reading the declarations of libraries is most of a small project's time, so those are kept while the options stay. */
let libraries = { options: "", files: new Map() };

parentPort.on("message", (dir) => parentPort.postMessage(compile(realpathSync(dir))));

function compile(dir) {
  const diagnostics = [];
  const config = ts.getParsedCommandLineOfConfigFile(join(dir, "tsconfig.json"), undefined, {
    ...ts.sys,
    getCurrentDirectory: () => dir,
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => diagnostics.push(diagnostic),
  });
  if (config) {
    const program = ts.createProgram({
      rootNames: config.fileNames,
      options: config.options,
      configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
      host: hostFor(dir, config.options),
    });
    diagnostics.push(...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics());
    if (diagnostics.length === 0)
      diagnostics.push(...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics());
    if (diagnostics.length === 0) diagnostics.push(...program.getSemanticDiagnostics());
    diagnostics.push(...program.emit().diagnostics);
  }
  const format = { getCurrentDirectory: () => dir, getCanonicalFileName: String, getNewLine: () => "\n" };
  return {
    failed: diagnostics.some(({ category }) => category === ts.DiagnosticCategory.Error),
    report: ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(diagnostics), format),
  };
}

function hostFor(dir, options) {
  const key = JSON.stringify({ ...options, rootDir: "", outDir: "", configFilePath: "" });
  if (libraries.options !== key) libraries = { options: key, files: new Map() };
  const host = ts.createCompilerHost(options);
  const { getSourceFile: read, fileExists, readFile, writeFile } = host;
  const isOwn = (path) => {
    const below = relative(dir, resolve(dir, path));
    return !isAbsolute(below) && below.split(sep)[0] !== "..";
  };
  const isLibrary = (path) => path.includes("/node_modules/") && !isOwn(path);
  // An import can name any file. Errors would quote it, and its JavaScript would be written beside it.
  const mayRead = (path) => isOwn(path) || isLibrary(path);
  host.fileExists = (path) => mayRead(path) && fileExists(path);
  host.readFile = (path) => (mayRead(path) ? readFile(path) : undefined);
  host.writeFile = (path, ...rest) => isOwn(path) && writeFile(path, ...rest);
  host.getCurrentDirectory = () => dir;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (path, ...rest) => {
    if (!isLibrary(path)) return read(path, ...rest);
    if (!libraries.files.has(path)) libraries.files.set(path, read(path, ...rest));
    return libraries.files.get(path);
  };
  return host;
}
