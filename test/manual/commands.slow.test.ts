import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { bookshop } from "../../examples/bookshop/service.ts";
import { launch, pathWithCommand } from "../support/cli.ts";
import { writeFiles } from "../support/folders.ts";
import { listening } from "../support/http-server.ts";
import { postgres } from "../support/needs.ts";
import { refusalOf, wordsOf } from "../support/usage.ts";
import { NOT_RUN, needsModel, scenes } from "./scenes.ts";
import { callsIn, commandsOf, pages, snippetsOf } from "./snippets.ts";

/** These go on until they are stopped. Each is ready when it has printed this. */
const LONG_RUNNING: [RegExp, RegExp][] = [[/npm start$/, /"url":"http/]];

/** A sentence that names a command, or shows its form, is not a line to run. */
const isComplete = (line: string): boolean =>
  !/<\w+>|…|\bDIR\b/.test(line) && callsIn(line).every((call) => !refusalOf(wordsOf(call)));

/** A run that nobody has said yes to waits, and one that needs a model asks for it. */
function statusOf(line: string): number {
  if (needsModel(line)) return 4;
  return /specmill (build|resume) (?!.*--yes)/.test(line) ? 3 : 0;
}

const folders = realpathSync(mkdtempSync(join(tmpdir(), "specmill-test-")));
afterAll(() => rmSync(folders, { recursive: true, force: true }));
const shown = new Set<string>();

for (const page of pages) {
  const { files, saved = {}, before = [], after = [] } = scenes[page] ?? {};
  // Pages that need no files of their own are followed in one folder, where a line is run only once.
  const root = join(folders, files || after.length > 0 ? page : "shared");
  const isNew = (line: string): boolean => shown.size < shown.add(root + line.replace("npx ", "")).size;
  const lines = commandsOf(page).filter(isComplete).filter(isNew);
  if (lines.length + after.length === 0) continue;

  describe(page, () => {
    let cwd = root;

    function start(line: string) {
      const env = {
        PATH: pathWithCommand(),
        SPECMILL_HOME: join(root, ".home"),
        XDG_CONFIG_HOME: join(root, ".home"),
        SPECMILL_DATABASE_URL: "",
        SPECMILL_VERIFY_DATABASE_URL: postgres.url,
        HOST: "127.0.0.1",
        PORT: "0",
        npm_config_prefer_offline: "true",
        npm_config_audit: "false",
      };
      // test/packed.slow.test.ts goes through the real npx.
      const script = `npx() { "$@"; }; ${line}`;
      return launch("bash", ["-c", script], { cwd, env, detached: true });
    }

    async function run(written: string, status = statusOf(written)) {
      let line = written;
      if (line.includes(":3000")) line = line.replace("http://127.0.0.1:3000", await listening(bookshop()));
      if (/\bRUN\b/.test(line))
        line = line.replace("RUN", (await start("specmill status --json").done).json()[0].run);
      const { child, output, done } = start(line);
      const [, ready] = LONG_RUNNING.find(([pattern]) => pattern.test(line)) ?? [];
      if (ready) {
        onTestFinished(async () => {
          if (child.exitCode === null) process.kill(-child.pid, "SIGTERM");
          await done;
        });
        await vi.waitFor(() => expect(output.stdout + output.stderr).toMatch(ready), { timeout: 120_000 });
        return;
      }
      const ended = await done;
      expect(ended.status, `${line}\n${ended.stdout}\n${ended.stderr}`).toBe(status);
      if (status === 4) expect(ended.stdout + ended.stderr).toContain("model/none");
      cwd = join(cwd, /^cd (\S+)/.exec(line)?.[1] ?? "");
    }

    beforeAll(() => {
      cpSync("examples", join(root, "examples"), { recursive: true });
      const snippets = Object.fromEntries(snippetsOf(page).map(({ id, code }) => [id, code]));
      writeFiles(root, files ?? {});
      for (const [file, id] of Object.entries(saved)) writeFiles(root, { [file]: snippets[id] });
    });

    for (const line of before) it(`needs ${line}`, () => run(line));
    for (const line of lines) {
      const [, why] = NOT_RUN.find(([pattern]) => pattern.test(line)) ?? [];
      if (why) {
        it(`only parses ${line}, as ${why}`, async () => {
          expect((await launch("bash", ["-nc", line], { cwd }).done).status).toBe(0);
          for (const call of callsIn(line)) expect(refusalOf(wordsOf(call))).toBeUndefined();
        });
      } else it(`runs ${line}${needsModel(line) ? ", as far as its need of a model" : ""}`, () => run(line));
    }
    for (const line of after) it(`tries its snippets with ${line}`, () => run(line));
  });
}
