// Runs a built package's parser on a JSON list of sentences, and appends a line to a file for each. It reports
// through a file, because a grammar's actions may print, and line by line, so that a crash loses nothing.
import { appendFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createContext, Script } from "node:vm";

const [sentencesFile, resultsFile, seconds, index] = process.argv.slice(2);
const { parse } = await import(pathToFileURL(index).href);
const context = createContext({ parse });
const script = new Script("parse(sentence)");

for (const sentence of JSON.parse(readFileSync(sentencesFile, "utf8"))) {
  context.sentence = sentence;
  let result;
  try {
    const { ok, error } = script.runInContext(context, { timeout: Number(seconds) * 1000 });
    result = { ok, error };
  } catch (thrown) {
    result = { thrown: String(thrown), timedOut: thrown?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT" };
  }
  appendFileSync(resultsFile, `${JSON.stringify(result)}\n`);
}
process.exit(0);
