import { execSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** Tests of the command run the bundle, so build it when the source is newer. */
export default function build() {
  const bundle = "dist/cli/main.js";
  const builtAt = existsSync(bundle) ? statSync(bundle).mtimeMs : 0;
  const stale = ["src", "page"].some((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).some(
      (file) => !file.endsWith(".test.ts") && statSync(join(folder, file)).mtimeMs > builtAt,
    ),
  );
  if (!stale || process.env.SPECMILL_SKIP_BUILD) return;
  execSync("npm run --silent build", { stdio: "inherit", env: { ...process.env, SPECMILL_SKIP_TYPES: "1" } });
}
