import { readFile } from "node:fs/promises";
import { join } from "node:path";
import antlrNg from "../../../node_modules/antlr-ng/package.json" with { type: "json" };
import manifest from "../../../package.json" with { type: "json" };
import { messageOf } from "../../core/specmill-error.ts";
import { openStore } from "../../store/store.ts";
import { folderOf, parserTarget, targetNames } from "../../tools/language/index.ts";
import { Unavailable } from "../../tools/process/fetch-runtime.ts";
import { memory } from "./memory.ts";
import { models } from "./models.ts";
import { failed, type Observation, type Section } from "./section.ts";

const node: Section = {
  name: "node",
  async examine() {
    const least = manifest.engines.node.replace(">=", "");
    const version = process.versions.node;
    return version.localeCompare(least, "en", { numeric: true }) >= 0
      ? [{ status: "ok", summary: `Node.js ${version}` }]
      : [failed({ message: `Node.js ${version} is too old.`, hint: `Install ${least} or later.` })];
  },
};

const store: Section = {
  name: "store",
  async examine(options) {
    const opened = await openStore(options);
    await opened.close();
    return [{ status: "ok", summary: opened.location }];
  },
};

const compilers: Section = {
  name: "compilers",
  async examine() {
    const bundled: Observation = { status: "ok", summary: `antlr-ng ${antlrNg.version}` };
    const own = ["antlr4ng", "typescript"].map(installed);
    return (await Promise.all([bundled, ...own, ...targetNames.map(toolsFor)])).flat();
  },
};

async function toolsFor(name: string): Promise<Observation[]> {
  try {
    const tools = await (await parserTarget(name)).findTools?.();
    return tools ? [{ status: "ok", summary: `--target ${name}: ${tools.join(", ")}` }] : [];
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    const hint = "Its parsers are still written, and their checks are skipped.";
    return [{ status: "missing", summary: `--target ${name}: ${error.message}`, hint }];
  }
}

async function installed(name: string): Promise<Observation> {
  try {
    const { version } = JSON.parse(await readFile(join(folderOf(name), "package.json"), "utf8"));
    return { status: "ok", summary: `${name} ${version}` };
  } catch (error) {
    return failed({ message: messageOf(error), hint: "Install Specmill again." });
  }
}

/** In the order in which they are shown. */
export const sections: readonly Section[] = [node, store, models, memory, compilers];
