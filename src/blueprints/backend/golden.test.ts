import { describe, expect, it } from "vitest";
import { fixture, specOf } from "../../../test/support/services.ts";
import { sha256 } from "../../core/fingerprint.ts";
import { deriveSuite } from "../../tools/backend/conformance/derive-suite.ts";
import { domainOf } from "../../tools/backend/model/resolve/resolve.ts";
import { staticFiles } from "../../tools/backend/targets/nestjs/project/static-files.ts";
import { backend } from "./index.ts";

// Any change to what is generated shows in the diff of fixtures/golden. `npx vitest run golden -u` writes them again.

const specNamed = (name) => specOf(fixture(name));
const golden = (name) => `fixtures/golden/${name}.txt`;

/** A file that is only copied is listed without its content. */
function listing(files, copied = staticFiles) {
  return files
    .map(({ path, content }) => `==== ${path}\n${copied[path] === content ? "" : `${content}\n`}`)
    .join("");
}

/** A line for each request. The digest covers the bodies and expectations, which are too long to read. */
function outline({ setup, tests }) {
  const request = ({ method, endpoint, expect }) =>
    `  ${method} ${endpoint} ${expect?.status ?? ""}`.trimEnd();
  return [{ name: "setup", steps: setup }, ...tests]
    .flatMap((test) => [
      `${test.name} (${sha256(JSON.stringify(test)).slice(0, 8)})`,
      ...test.steps.map(request),
    ])
    .join("\n");
}

describe.each(["venue", "awkward", "catalogue"])("the spec %s", (name) => {
  it("gives the same service", async () => {
    await expect(listing(backend.emit(await specNamed(name), {}))).toMatchFileSnapshot(
      golden(`${name}.service`),
    );
  });

  it("gives the same conformance suite", async () => {
    const suite = deriveSuite(domainOf(await specNamed(name)), new Date("2030-01-01T00:00:00Z"));
    await expect(outline(suite)).toMatchFileSnapshot(golden(`${name}.suite`));
  });

  it("shows the tech lead the same routes", async () => {
    await expect(backend.acceptance.outside(await specNamed(name))).toMatchFileSnapshot(
      golden(`${name}.routes`),
    );
  });
});

it("a change gives the same migration and the same risks", async () => {
  const [before, after] = await Promise.all(["venue", "venue-changed"].map(specNamed));
  const files = backend.emit(before, {});
  const added = backend
    .emit(after, { previous: { spec: before, files } })
    .filter(({ path }) => /^(src\/migrations\/|tsconfig)/.test(path));
  const risks = backend.risks(after, before).map(({ level, summary }) => `${level}: ${summary}\n`);
  const unchanged = Object.fromEntries(files.map(({ path, content }) => [path, content]));
  await expect(risks.join("") + listing(added, unchanged)).toMatchFileSnapshot(golden("venue-changed"));
});
