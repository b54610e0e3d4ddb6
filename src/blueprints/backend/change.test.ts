import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { commandIn } from "../../../test/support/cli.ts";
import { readFiles } from "../../../test/support/folders.ts";
import { createMill } from "../../index.ts";
import { scriptedModel } from "../../testing/index.ts";

const SPEC = `service Inn

Room {
  name: string                        // on the door
  kind: single | double
}

Guest {
  name: string
}
`;
const SCHEMAS = "src/modules/room/room.schemas.ts";

/** A delivered service. Nothing is compiled here: the slow tests do that. */
async function delivered(replies = []) {
  const { cwd, home, ...command } = commandIn();
  const model = scriptedModel(replies);
  const mill = await createMill({ home, model });
  onTestFinished(() => mill.close());
  const out = join(cwd, "inn");
  const build = (options = {}) =>
    mill.start({ input: { path: out }, out, yes: true, verify: "static", ...options });
  await build({ input: { text: SPEC, name: "inn.mill" } });
  const edit = (path, from, to) =>
    writeFileSync(join(out, path), readFileSync(join(out, path), "utf8").replace(from, to));
  return { mill, out, build, edit, model, ...command, text: (path) => readFileSync(join(out, path), "utf8") };
}

const changed = ({ files }) => files.filter(({ action }) => action !== "keep").map(({ path }) => path);
const amended = (...entities) => ({
  decisions: [{ summary: "Change it", reason: "Asked for", alternatives: [] }],
  spec: { entities },
  coverage: [{ requirement: "R2", status: "covered", how: "Room" }],
});
const step = {
  name: "list",
  as: "admin",
  method: "GET",
  endpoint: "/rooms",
  headers: [],
  body: null,
  status: [200],
  expect: [],
  extract: [],
};
const checks = (covers) => ({
  checks: [{ name: "lists", covers: [covers], case: { steps: [step] } }],
  risks: [],
});
const room = (...more) => ({
  name: "Room",
  fields: [
    { name: "name", type: "string" },
    { name: "kind", type: "enum", values: ["single", "double"] },
    ...more,
  ],
});

describe("a change to a delivered service", () => {
  it("touches only what it affects, adds a migration, and is shown in the spec's terms", async () => {
    const { mill, build, edit } = await delivered();
    expect(changed(await build())).toEqual([]);
    edit("inn.mill", "  kind:", "  floor: int\n  kind:");
    const { run, waiting } = await build({ yes: false });
    expect(waiting.design).toContain("```diff\n  Room {\n+   floor: int\n  }\n```");
    const plan = await mill.resume(run, { approve: waiting.token });
    expect(changed(plan)).toEqual([
      "README.md",
      "src/examples.ts",
      "src/migrations/0003-change-rooms.ts",
      "src/migrations/index.ts",
      "src/modules/room/room.entity.ts",
      "src/modules/room/room.repository.ts",
      SCHEMAS,
    ]);
    expect(plan.waiting.risks.map(({ summary }) => summary)).toEqual([
      "Room.floor is required. Rows that have no value get 0.",
      "Breaks API clients: /rooms: floor is new and required.",
    ]);
  });

  it("loses data only with --allow-data-loss", async () => {
    const { mill, out, build, edit, text } = await delivered();
    edit("inn.mill", /Guest \{[^}]*\}/, "");
    edit("src/modules/guest/guest.service.ts", /$/, "// Mine\n");
    const before = readFiles(out);
    const { run, waiting } = await build();
    expect(waiting.risks[0]).toEqual({
      level: "high",
      losesData: true,
      summary: "Guest is dropped, with all its rows.",
    });
    await expect(mill.resume(run, { approve: waiting.token })).rejects.toThrow("--allow-data-loss");
    expect((await mill.resume(run, { yes: true })).status).toBe("waiting");
    expect(readFiles(out)).toEqual(before);

    expect((await mill.resume(run, { approve: waiting.token, allowDataLoss: true })).status).toBe(
      "delivered",
    );
    expect(Object.keys(readFiles(join(out, "src/modules/guest")))).toEqual(["guest.service.ts"]);
    expect(JSON.parse(text("tsconfig.json")).exclude).toEqual(["src/modules/guest"]);
  });

  it("asks about what looks like a rename, and keeps the data of those that are", async () => {
    const { mill, build, edit, text } = await delivered();
    edit("inn.mill", /name(.*\n.*)double([\s\S]*)Guest/, "title$1twin$2Visitor");
    const { run, waiting } = await build({ yes: false });
    expect(waiting.questions.map(({ question }) => question)).toEqual([
      "Was Guest renamed to Visitor?",
      "Was Room.name renamed to title?",
      'Was "double" of Room.kind renamed to "twin"?',
    ]);
    await mill.resume(run, { answer: "1. yes 2: y\n3 Yes" });
    expect((await mill.resume(run, { yes: true })).status).toBe("delivered");
    expect(text("src/migrations/0003-change-rooms-and-visitors.ts")).toMatch(
      /RENAME TO "visitors"[\s\S]*RENAME COLUMN "name" TO "title"[\s\S]*THEN 'twin'/,
    );
    expect(changed(await build())).toEqual([]);
  });

  it("in words is an amendment, which leaves the rest and the user's own edits to the spec", async () => {
    const { build, edit, text } = await delivered([
      amended(room({ name: "note", type: "text", optional: true })),
      checks("R2"),
    ]);
    edit("inn.mill", "Guest {\n  name: string\n}", "Guest { name: string, age: int? }");
    expect((await build({ change: "rooms get a note" })).status).toBe("delivered");
    expect(text("inn.mill")).toBe(
      SPEC.replace("double\n", "double\n  note: text?\n").replace("string\n}", "string\n  age: int?\n}"),
    );
  });

  it("says what it lays open, and which rename or move can do nothing", async () => {
    const { build, edit } = await delivered();
    edit(
      "inn.mill",
      /name(.*\n.*)double/,
      "label$1double move single -> double\n  allow read: public\n  tag: string was nmae",
    );
    const { waiting, diagnostics } = await build();
    expect(waiting.risks).toContainEqual({
      level: "high",
      summary: "public may read more of Room than before.",
    });
    expect(diagnostics).toMatchObject([
      { code: "backend/idle-move" },
      { code: "backend/never-was", hint: 'Did you mean "name"?' },
    ]);
  });

  it("refuses what no row could be given", async () => {
    const { build, edit } = await delivered();
    edit("inn.mill", "Guest {", "Guest {\n  room: Room unique");
    expect((await build()).diagnostics).toMatchObject([{ code: "backend/cannot-fill" }]);
  });
});

describe("upkeep of a delivered folder", () => {
  it("lists, protects and aligns hand edits, and logs that", async () => {
    const { specmill, build, edit, text, out } = await delivered();
    const generated = text("src/main.ts");
    edit("src/main.ts", "10_000", "5000");
    edit("src/app.ts", /"/g, "'");
    edit(SCHEMAS, /$/, "// Mine\n");
    edit("inn.mill", "  kind:", "  floor: int?\n  kind:");
    rmSync(join(out, "Dockerfile"));
    const listed = await specmill("drift", "inn", "--json");
    expect([listed.status, listed.json().files.map(({ path, change }) => `${path} ${change}`)]).toEqual([
      1,
      ["Dockerfile deleted", "src/app.ts reformatted", "src/main.ts edited", `${SCHEMAS} edited`],
    ]);

    expect((await specmill("drift", "inn", "--protect", `inn/${SCHEMAS}`)).status).toBe(0);
    const { ok, restored } = (await specmill("drift", "inn", "--align", "--json")).json();
    expect([ok, text("src/main.ts"), text(restored[1].backup), existsSync(join(out, "Dockerfile"))]).toEqual([
      true,
      generated,
      generated.replace("10_000", "5000"),
      true,
    ]);
    expect((await specmill("log", "--json")).json().map(({ summary }) => summary)).toEqual([
      "Restore Dockerfile",
      "Restore src/main.ts",
    ]);

    const mine = text(SCHEMAS);
    expect((await build()).diagnostics).toMatchObject([{ code: "workspace/protected-file" }]);
    expect(text(SCHEMAS)).toBe(mine);
  });

  it("takes deliveries back one by one, and keeps what was edited since", async () => {
    const { specmill, build, edit, out } = await delivered();
    edit("inn.mill", "  kind:", "  floor: int?\n  kind:");
    const first = readFiles(out);
    await build();
    edit(SCHEMAS, /$/, "// Mine\n");
    expect((await specmill("undo", "inn", "--json")).json().diagnostics).toMatchObject([
      { code: "backend/migration-removed", file: expect.stringContaining("/0003-") },
    ]);
    expect(readFiles(out)).toEqual({ ...first, [SCHEMAS]: `${first[SCHEMAS]}// Mine\n` });

    await specmill("undo");
    expect(Object.keys(readFiles(out))).toEqual(["inn.mill", SCHEMAS]);
  });

  it("undoes nothing if an edit is in the way", async () => {
    const { specmill, build, edit, out } = await delivered();
    edit("inn.mill", "  kind:", "  floor: int?\n  kind:");
    await build();
    edit(SCHEMAS, "floor: value.int()", "floor: value.int({ min: 1 })");
    const before = readFiles(out);
    expect(await specmill("undo", "inn")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(SCHEMAS),
    });
    expect(readFiles(out)).toEqual(before);
  });

  it("builds on save with --watch", async () => {
    const { start, edit, text } = await delivered();
    const { child, output, done } = start(["build", "inn", "--watch", "--verify", "static"]);
    onTestFinished(() => void child.kill("SIGKILL"));
    await vi.waitFor(() => expect(output.stderr).toContain("Watching"), 60_000);
    edit("inn.mill", "  kind:", "  floor: int?\n  kind:");
    await vi.waitFor(() => expect(text(SCHEMAS)).toContain("floor"), 60_000);
    child.kill("SIGINT");
    expect((await done).status).toBe(0);
  });

  it("mends a slip by itself, and anything more only through the design gate", async () => {
    const { specmill, build, edit, text } = await delivered([
      { ...amended(room({ name: "floor", type: "int", optional: true })), coverage: [] },
    ]);
    edit("inn.mill", "  kind:", "  floor: Integer? min 5 max 1\n  kind:");
    expect((await specmill("check", "inn", "--fix")).status).toBe(2);
    expect(text("inn.mill")).toContain("floor: int? min 5 max 1");

    const { waiting } = await build({ heal: true, yes: false });
    expect(waiting).toMatchObject({ for: "design", design: expect.stringContaining("+   floor: int?\n") });
    expect(text("inn.mill")).toContain("min 5 max 1");
  });
});
