import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { backend } from "../../src/blueprints/backend/index.ts";
import { writeFiles } from "./folders.ts";

export const fixture = (name) => readFileSync(`src/blueprints/backend/fixtures/${name}.mill`, "utf8");

export function notPassed(checks) {
  return checks
    .filter(({ status }) => status !== "passed")
    .map(({ name, status, detail }) => `${status}: ${name}\n${detail}`)
    .join("\n\n");
}

export function specOf(text) {
  return backend.read([{ name: "test.mill", text }], (finding) => expect.fail(finding.message), {});
}

/** A spec, or its text, as a compiled and linted service. `own` are further files. Call `remove` when done. */
export async function builtService(given, own = {}) {
  const spec = typeof given === "string" ? await specOf(given) : given;
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "specmill-test-")));
  const files = Object.fromEntries(backend.emit(spec, {}).map(({ path, content }) => [path, content]));
  writeFiles(dir, { ...files, ...(typeof own === "function" ? own(files) : own) });
  const checks = await backend.build({ dir, spec });
  return { dir, spec, checks, remove: () => rmSync(dir, { recursive: true, force: true }) };
}

/** Sends JSON, or text as it is. */
export function caller(url, token?) {
  return async (method, path, body?, headers = {}) => {
    const response = await fetch(url + path, {
      method,
      headers: {
        "content-type": "application/json",
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    const text = await response.text();
    return {
      status: response.status,
      headers: response.headers,
      body: /^[[{]/.test(text) ? JSON.parse(text) : text,
    };
  };
}
