import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { bookshop } from "../../examples/bookshop/service.ts";
import { launch, pathWithCommand } from "../support/cli.ts";
import { createSchema } from "../support/databases.ts";
import { writeFiles } from "../support/folders.ts";
import { listening } from "../support/http-server.ts";
import { describeNeeding, postgres } from "../support/needs.ts";
import { refusalOf, wordsOf } from "../support/usage.ts";
import { NOT_RUN, needsModel, scenes } from "./scenes.ts";
import { callsIn, commandsOf, pages, snippetsOf } from "./snippets.ts";

/** These go on until the page ends. Each is ready when it has printed this. */
const LONG_RUNNING: [RegExp, RegExp][] = [
  [/npm start$/, /"url":"http/],
  [/specmill serve/, /Listening on (http:[^\s#]*\d)/],
  [/specmill worker/, /Working on the runs/],
  [/ --open/, /Review it at http/],
];
const RUN_ID = /\b(RUN|7kq2x9dm4wtb)\b/;
/** test/packed.slow.test.ts goes through the real npx, and curl alone would succeed on any answer. */
const PRELUDE = `npx() { "$@"; }; curl() { command curl --fail-with-body --no-progress-meter --noproxy '*' "$@"; }`;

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
  const { files, saved = {}, before = [], after = [], onPostgres } = scenes[page] ?? {};
  // Pages that need nothing of their own are followed in one folder, where a line is run only once.
  const root = join(folders, files || Object.keys(saved).length > 0 ? page : "shared");
  const isNew = (line: string): boolean => shown.size < shown.add(root + line.replace("npx ", "")).size;
  const lines = commandsOf(page).filter(isComplete).filter(isNew);
  if (lines.length + after.length === 0) continue;

  describeNeeding({ ...postgres, present: postgres.present || !onPostgres }, page, () => {
    let [cwd, server, schema] = [root, undefined, undefined];
    const running = [];

    function start(line: string) {
      const env = {
        PATH: pathWithCommand(),
        SPECMILL_HOME: join(root, ".home"),
        XDG_CONFIG_HOME: join(root, ".home"),
        SPECMILL_DATABASE_URL: schema?.url ?? "",
        SPECMILL_TOKEN: "a-token-for-the-manual-alone",
        BROWSER: "none",
        SPECMILL_VERIFY_DATABASE_URL: postgres.url,
        HOST: "127.0.0.1",
        PORT: "0",
        npm_config_prefer_offline: "true",
        npm_config_audit: "false",
      };
      return launch("bash", ["-c", `${PRELUDE}; ${line}`], { cwd, env, detached: true });
    }

    /** A line with this test's own ports and run in place of the page's. */
    async function localised(written: string) {
      let line = written.replace("specmill serve", "$& --port 0").replace("0.0.0.0", "127.0.0.1");
      if (line.includes(":3000")) line = line.replace("http://127.0.0.1:3000", await listening(bookshop()));
      if (line.includes(":7420"))
        line = line.replace("localhost:7420", server ?? expect.fail("Nothing is served."));
      if (!RUN_ID.test(line)) return line;
      return line.replace(RUN_ID, (await start("specmill status --json").done).json()[0].run);
    }

    async function run(written: string) {
      const [line, status] = [await localised(written), statusOf(written)];
      const { child, output, done } = start(line);
      const [, ready] = LONG_RUNNING.find(([pattern]) => pattern.test(line)) ?? [];
      if (ready) {
        running.push({ child, done });
        const printed = () => output.stdout + output.stderr;
        await vi.waitUntil(() => ready.test(printed()) || child.exitCode !== null, { timeout: 120_000 });
        expect(printed()).toMatch(ready);
        server = ready.exec(output.stdout)?.[1] ?? server;
        return;
      }
      const ended = await done;
      expect(ended.status, `${line}\n${ended.stdout}\n${ended.stderr}`).toBe(status);
      if (status === 4) expect(ended.stdout + ended.stderr).toContain("model/none");
      cwd = join(cwd, /^cd (\S+)/.exec(line)?.[1] ?? "");
    }

    beforeAll(async () => {
      if (onPostgres) schema = await createSchema();
      cpSync("examples", join(root, "examples"), { recursive: true });
      const snippets = Object.fromEntries(snippetsOf(page).map(({ id, code }) => [id, code]));
      writeFiles(root, files ?? {});
      for (const [file, id] of Object.entries(saved)) writeFiles(root, { [file]: snippets[id] });
    });
    afterAll(async () => {
      for (const { child } of running) if (child.exitCode === null) process.kill(-child.pid, "SIGTERM");
      await Promise.all(running.map(({ done }) => done));
      await schema?.drop();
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
