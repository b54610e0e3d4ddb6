import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { apiClient } from "../../../test/support/api-client.ts";
import { commandIn } from "../../../test/support/cli.ts";
import { Previewer } from "./previewer.ts";

const anyone = { signal: new AbortController().signal };

it("stops a preview that takes too long, refuses a pile of them, and goes on", async () => {
  const previewer = new Previewer({ seconds: 3, megabytes: 2048, configured: false });
  onTestFinished(() => previewer.close());
  const rules = Array.from(
    { length: 20_000 },
    (_, index) => `r${index}: 'k${index}' r${index + 1}? | r${index + 1} 'x';`,
  );
  const text = `grammar A;\n${rules.join("\n")}\nr20000: 'z';`;
  const slow = previewer.ask("preview", { kind: "language", input: { name: "A.g4", text } }, anyone);
  const quick = { kind: "mapping", input: { name: "a.mapping.json", text: "1" }, sample: { text: "0" } };
  const behind = Array.from({ length: 7 }, () => previewer.ask("preview", quick, anyone));
  await expect(previewer.ask("preview", quick, anyone)).rejects.toThrow("http/too-many");
  await expect(slow).rejects.toThrow("http/preview-too-slow");
  expect((await Promise.all(behind)).at(-1)?.trial?.output).toBe("1\n");
});

const CONFIG = `import { writeFileSync } from "node:fs";
export default { blueprints: [{
  kind: "echo", summary: "Echoes.", recognises: () => true,
  load: async () => ({
    kind: "echo", schema: { safeParse: (data) => ({ data }) }, recognises: () => true, emit: () => [],
    read: ([{ text }]) => text,
    trial(spec) {
      writeFileSync("pid", String(process.pid));
      for (const kept = []; spec === "grow"; ) kept.push(Buffer.alloc(2 ** 20, 1));
      while (spec === "spin");
      return { title: "Echo", output: spec, diagnostics: [] };
    },
  }),
}] };`;

it("previews a configured kind, within its memory, and leaves no process behind a killed server", async () => {
  const { cwd, start } = commandIn({ "specmill.config.mjs": CONFIG });
  const { child, output } = start(["serve", "--port", "0", "--json"]);
  onTestFinished(() => void child.kill());
  const soon = { timeout: 60_000 };
  const { url, token } = await vi.waitFor(() => JSON.parse(output.stdout), soon);
  const preview = (text: string) => apiClient(url, token).post("/preview", { kind: "echo", input: { text } });
  const pid = () => Number(readFileSync(join(cwd, "pid"), "utf8"));

  expect((await preview("hello")).body.trial.output).toBe("hello");
  expect((await preview("grow")).code).toBe("http/preview-too-large");
  const first = pid();
  preview("spin").catch(() => {});
  await vi.waitUntil(() => ![0, first].includes(pid()), soon);
  expect((await apiClient(url, token).get("/health")).status).toBe(200);
  child.kill("SIGKILL");
  // In a container, nothing may reap it.
  const stat = `/proc/${pid()}/stat`;
  await vi.waitUntil(() => !existsSync(stat) || /\) Z /.test(readFileSync(stat, "utf8")), soon);
});
