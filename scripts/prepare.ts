import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

// In a checkout, the first `npx specmill` links the package and so prepares it, although `npm ci` has just done that.
if (process.env.npm_command !== "exec" || !existsSync("dist/cli/main.js"))
  execSync("npm run --silent build", { stdio: "inherit" });
