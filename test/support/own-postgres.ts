import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

const ROOT = "/usr/lib/postgresql";
const bin = (existsSync(ROOT) ? readdirSync(ROOT) : [])
  .map((version) => join(ROOT, version, "bin"))
  .findLast((dir) => existsSync(join(dir, "initdb")));

export const postgresPrograms = {
  what: `PostgreSQL's server programs in ${ROOT}`,
  present: bin !== undefined,
};

/** A server that the test may stop and start. */
export async function ownPostgres() {
  const parent = mkdtempSync(join(tmpdir(), "specmill-test-"));
  chmodSync(parent, 0o777);
  const data = join(parent, "data");
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((done) => probe.close(done));

  // It refuses to run as root.
  const user = process.getuid() === 0 ? ["runuser", "-u", "postgres", "--"] : [];
  const call = (program, ...args) => {
    const [command, ...rest] = [...user, join(bin, program), "-D", data, ...args];
    execFileSync(command, rest, { cwd: "/", stdio: "ignore" });
  };
  const start = () =>
    call(
      "pg_ctl",
      "-w",
      "start",
      "-l",
      join(parent, "log"),
      "-o",
      `-h 127.0.0.1 -p ${port} -k ${parent} -c fsync=off`,
    );
  const crash = () => call("pg_ctl", "-m", "immediate", "stop");
  call("initdb", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--no-locale", "--no-sync");
  start();
  onTestFinished(() => {
    if (existsSync(join(data, "postmaster.pid"))) crash();
    rmSync(parent, { recursive: true, force: true });
  });
  return { url: `postgres://postgres@127.0.0.1:${port}/postgres`, start, crash };
}
