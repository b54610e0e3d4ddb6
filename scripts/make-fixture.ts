import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { zipSync } from "fflate";

// Stores what a release leaves with its users, for every later one to open: make-fixture.ts NAME [BUILT_CHECKOUT]
const [name, checkout = "."] = process.argv.slice(2);
if (!name) throw new Error("Name the fixture.");
const inCheckout = (path: string): string => resolve(checkout, path);
const load = (path: string) => import(pathToFileURL(inCheckout(path)).href);
const { createMill }: typeof import("../src/index.ts") = await load("dist/lib/index.js");
const server: typeof import("../src/server.ts") | undefined = await load("dist/lib/server.js").catch(
  () => undefined,
);

const dir = mkdtempSync(join(tmpdir(), "specmill-"));
const options = { home: join(dir, "home"), embeddings: false, search: false } as const;
const input = { name: "dates.abnf", text: readFileSync(inCheckout("examples/dates.abnf"), "utf8") };
const verify = "static";

// The runs in the store have no folder, so that it holds no path.
const mill = await createMill(options);
await mill.start({ input, verify, yes: true });
await mill.start({ input, verify });
await mill.start({ input, verify, dryRun: true });
await mill.start({ input: { text: "a language of greetings" }, model: "host" });
await mill.memory.remember({ text: "Dates are written as in ISO 8601." });
await mill.close();
if (server) {
  const handler = await server.createHandler({ ...options, token: "t", concurrency: 0 });
  const headers = { authorization: "Bearer t", "idempotency-key": "fixture" };
  await handler.fetch(
    new Request("http://localhost/runs", {
      method: "POST",
      headers,
      body: JSON.stringify({ input, verify, yes: true }),
    }),
  );
  await handler.close();
}

const elsewhere = mkdtempSync(join(tmpdir(), "specmill-"));
const other = await createMill({ ...options, home: elsewhere });
const folders = [
  "dates.abnf",
  "trading-rules",
  "library.mill",
  "mapping/reservations.mapping.json",
  "bookshop/openapi.yaml",
];
for (const example of folders.filter((path) =>
  readdirSync(inCheckout("examples")).includes(path.replace(/\/.*/, "")),
)) {
  const kind = example.endsWith("openapi.yaml") ? "api-test" : undefined;
  const out = join(dir, "folders", example.replace(/[./].*/, ""));
  const { status } = await other.start({
    input: { path: inCheckout(`examples/${example}`) },
    out,
    kind,
    verify,
    yes: true,
    frozen: true,
  });
  if (status !== "delivered") throw new Error(`${example} was not delivered.`);
}
await other.close();

const paths = readdirSync(dir, { recursive: true, withFileTypes: true }).flatMap((entry) =>
  entry.isFile() && !entry.name.endsWith("-shm") ? join(entry.parentPath, entry.name) : [],
);
const files = Object.fromEntries(
  paths.map((path) => [relative(dir, path).replaceAll("\\", "/"), readFileSync(path)]),
);
writeFileSync(`test/fixtures/${name}.zip`, zipSync(files, { level: 9, mtime: "1980-01-01T12:00:00" }));
for (const folder of [dir, elsewhere]) rmSync(folder, { recursive: true });
