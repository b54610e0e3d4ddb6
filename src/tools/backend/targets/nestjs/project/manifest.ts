import { jsonText } from "../../../../../core/file.ts";
import type { Domain } from "../../../model/domain.ts";
import { kebabCase } from "../../../syntax/names.ts";

/** Exact, so that what the user installs is what was verified. */
const DEPENDENCIES = {
  "@electric-sql/pglite": "0.6.3",
  "@nestjs/common": "12.7.2",
  "@nestjs/core": "12.7.0",
  "@nestjs/platform-express": "12.6.3",
  "@nestjs/swagger": "12.1.3",
  express: "5.3.0",
  "express-rate-limit": "8.7.6",
  helmet: "8.3.1",
  jose: "6.3.1",
  pg: "8.23.1",
  pino: "10.4.0",
  "reflect-metadata": "0.2.2",
  rxjs: "7.8.2",
  typeorm: "1.1.4",
  zod: "4.6.7",
};

const DEV_DEPENDENCIES = {
  "@biomejs/biome": "2.6.11",
  "@types/express": "5.0.6",
  "@types/node": "20.19.43",
  "@types/pg": "8.23.1",
  typescript: "7.1.2",
};

/** A name that npm, Docker and DNS all take. */
export function packageName({ name }: Domain): string {
  const ascii = kebabCase(name).normalize("NFD").replace(/\p{M}/gu, "");
  return (
    ascii
      .replace(/[^a-z0-9]+/g, "-")
      .slice(0, 45)
      .replace(/^[-\d]+|-+$/g, "") || "service"
  );
}

export function packageJson(domain: Domain, more: Record<string, string>): string {
  const node = "node --enable-source-maps";
  const manifest = {
    name: packageName(domain),
    version: "0.1.0",
    private: true,
    ...(domain.description ? { description: domain.description } : {}),
    type: "module",
    engines: { node: ">=20.19" },
    scripts: {
      prebuild: "node -e \"fs.rmSync('dist', { recursive: true, force: true })\"",
      build: "tsc",
      start: `${node} dist/main.js`,
      test: `cd dist && ${node} --test`,
      lint: "biome lint --error-on-warnings",
      format: "biome format --write",
      migrate: `${node} dist/migrate.js`,
      seed: `${node} dist/seed.js`,
    },
    dependencies: Object.fromEntries(
      Object.entries({ ...DEPENDENCIES, ...more }).sort(([a], [b]) => (a < b ? -1 : 1)),
    ),
    devDependencies: DEV_DEPENDENCIES,
    // It asks for an older compiler only for a plugin that is not used here.
    overrides: { "@nestjs/swagger": { typescript: "$typescript" } },
  };
  return jsonText(manifest);
}
