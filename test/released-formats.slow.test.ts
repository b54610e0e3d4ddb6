import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { execute } from "../src/mapping.ts";
import { testServer } from "./support/api-client.ts";
import { scratch } from "./support/folders.ts";
import { greetings } from "./support/greetings.ts";
import { testMill } from "./support/word-list.ts";

// Each fixture was written by scripts/make-fixture.ts at a release. Add one when a format changes; never change one.
describe.each(readdirSync("test/fixtures"))("what was stored as %s", (fixture) => {
  const unpack = () => scratch(unzipSync(readFileSync(join("test/fixtures", fixture))));

  it("opens, and its runs go on from where they stand", async () => {
    const api = await testServer({ home: join(unpack(), "home") });
    const runs = (await api.get("/runs")).body.runs.reverse();
    const [delivered, design, plan, reply, ...queued] = await Promise.all(
      runs.map(({ run }) => api.atRest(run)),
    );
    expect(delivered.files.find(({ path }) => path === "package.json").content).toContain('"dates-parser"');
    expect((await api.get(`/runs/${delivered.run}/log`)).body.at(-1).node).toBe("deliver");
    expect([design, plan, reply].map(({ waiting }) => waiting.for)).toEqual(["design", "plan", "reply"]);
    for (const { run, waiting } of [design, plan])
      expect((await api.resume(run, { approve: waiting.token, yes: true })).status).toBe("delivered");
    const analysis = { ...greetings.analyst, requirements: [{ text: "Greets a name.", examples: [] }] };
    expect((await api.resume(reply.run, { reply: analysis })).waiting).toMatchObject({
      for: "reply",
      node: "architect",
    });
    expect(queued.filter(({ status }) => status !== "delivered")).toEqual([]);
    expect((await api.get("/recall?query=ISO+8601")).body[0].text).toContain("ISO 8601");
  });

  it("has folders that are built again, and keep their hand edits", async () => {
    const [folders, mill] = [join(unpack(), "folders"), await testMill()];
    for (const out of readdirSync(folders).map((name) => join(folders, name))) {
      appendFileSync(join(out, "README.md"), "\nOur own note.\n");
      const { status, files, diagnostics } = await mill.start({
        input: { path: out },
        out,
        yes: true,
        frozen: true,
        verify: "static",
      });
      expect(status, JSON.stringify(diagnostics)).toBe("delivered");
      expect(files.filter(({ path, action }) => action === "conflict" && path !== "README.md")).toEqual([]);
      expect(readFileSync(join(out, "README.md"), "utf8")).toContain("Our own note.");
    }
  });
});

it("runs a mapping that an earlier release compiled", () => {
  const files = unzipSync(readFileSync("test/fixtures/store-3.zip"));
  const read = (path: string) => JSON.parse(Buffer.from(files[`folders/mapping/${path}`]).toString());
  const { input, output } = read("test/cases.json").findLast((one) => one.output?.length > 0);
  expect(execute(read("reservations.compiled.json"), input)).toEqual(output);
});

it("regenerates a released service with no conflict, although every module was edited", async () => {
  const out = join(scratch(unzipSync(readFileSync("test/fixtures/store-3.zip"))), "folders/library");
  const paths = readdirSync(join(out, "src"), { recursive: true }).filter((path) =>
    /^(modules.*|app.module|entities)\.ts$/.test(path),
  );
  const read = (path) => readFileSync(join(out, "src", path), "utf8");
  const notes = (path) => read(path).match(/\/\/ Our note \d+/g);
  for (const path of paths)
    writeFileSync(
      join(out, "src", path),
      read(path).replace(/(?<=[,;{])$/gm, (_, at) => ` // Our note ${at}`),
    );
  const before = paths.map(notes);

  const mill = await testMill();
  const { status, files } = await mill.start({ input: { path: out }, out, yes: true, verify: "static" });
  expect([status, files.filter(({ action }) => action === "conflict")]).toEqual(["delivered", []]);
  expect(before.flat().length).toBeGreaterThan(300);
  expect(paths.map(notes)).toEqual(before);
});
