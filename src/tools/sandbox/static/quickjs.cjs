// The thread that runs QuickJS. The code inside gets its own modules and one string a call, and nothing else.
const { posix } = require("node:path");
const { parentPort, workerData } = require("node:worker_threads");
const { core, variant, modules, entry, inputs, limits } = workerData;

require(core)
  .newQuickJSWASMModuleFromVariant(require(variant).default)
  .then((quickJs) => {
    for (const input of inputs) parentPort.postMessage(call(quickJs, input));
  });

/** Each call has a runtime of its own, so none sees what another left behind. */
function call(quickJs, input) {
  const deadline = performance.now() + limits.seconds * 1000;
  const runtime = quickJs.newRuntime();
  runtime.setMemoryLimit(limits.megabytes * 2 ** 20);
  runtime.setMaxStackSize(limits.stackBytes);
  runtime.setInterruptHandler(() => performance.now() > deadline);
  runtime.setModuleLoader(
    (path) =>
      Object.hasOwn(modules, path) ? modules[path] : { error: new Error(`There is no module ${path}.`) },
    (from, path) => posix.join(posix.dirname(from), path),
  );
  const context = runtime.newContext();
  const text = context.newString(input);
  context.setProp(context.global, "input", text);
  text.dispose();
  const code = `import main from "./${entry}"; globalThis.output = JSON.stringify(main(JSON.parse(input)));`;
  const result = context.evalCode(code, "call.js", { type: "module" });
  const thrown = result.error && context.dump(result.error);
  const output = context.getProp(context.global, "output").consume((handle) => context.dump(handle));
  result.dispose();
  context.dispose();
  runtime.dispose();
  if (typeof output === "string") return { output };
  return {
    stopped: performance.now() > deadline ? "time" : "error",
    message: String(thrown?.message ?? thrown),
  };
}
