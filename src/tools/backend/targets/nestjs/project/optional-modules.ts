import type { ProjectFile } from "../../../../../core/file.ts";
import type { Program } from "../../../program/program.ts";
import type { OptionalModule } from "../../../syntax/vocabulary.ts";
import { moduleFile } from "../../typescript/module.ts";
import jenkinsfile from "../static/optional/Jenkinsfile?raw";
import terraform from "../static/optional/main.tf?raw";
import nginx from "../static/optional/nginx.conf?raw";
import connection from "../static/src/client/connection.ts?raw";
import cache from "../static/src/platform/plugins/cache.ts?raw";
import jobs from "../static/src/platform/plugins/jobs.ts?raw";
import telemetry from "../static/src/platform/plugins/telemetry.ts?raw";
import { CONNECTION_FILE, clientCode } from "./client.ts";
import { packageName } from "./manifest.ts";

/** What a `use` line adds to a service. */
export interface Extra {
  /** Its main file first. */
  files: [ProjectFile, ...ProjectFile[]];
  /** For the README. */
  about: string;
  /** The Nest module that its main file exports. */
  plugin?: string;
  dependencies?: Record<string, string>;
  /** For `.env.example`. */
  settings?: string;
}

export function extrasOf(program: Program): Extra[] {
  const named = (path: string, text: string): Extra["files"] => [
    { path, content: text.replaceAll("{{name}}", packageName(program)) },
  ];
  const plugin = (name: string, content: string): Extra["files"] => [
    { path: `src/platform/plugins/${name}.ts`, content },
  ];
  const all: Record<OptionalModule, () => Extra> = {
    jenkins: () => ({
      files: named("Jenkinsfile", jenkinsfile),
      about: "Tests the service and builds its image",
    }),
    nginx: () => ({ files: named("deploy/nginx.conf", nginx), about: "A reverse proxy with TLS" }),
    terraform: () => ({
      files: named("deploy/main.tf", terraform),
      about: "Cloud Run and Cloud SQL. Read its plan before you apply it",
    }),
    queue: () => ({
      files: plugin("jobs", jobs),
      about: "A job queue in the service's database. Inject `Jobs`, and call `send`, `schedule` and `work`",
      plugin: "JobsPlugin",
      dependencies: { "pg-boss": "10.4.2" },
    }),
    cache: () => ({
      files: plugin("cache", cache),
      about: "Keeps the answers to GET requests in Redis until the next change",
      plugin: "CachePlugin",
      dependencies: { ioredis: "5.11.1" },
      settings: "# Such as redis://127.0.0.1:6379. Without it, nothing is cached.\nREDIS_URL=",
    }),
    telemetry: () => ({
      files: plugin("telemetry", telemetry),
      about: "OpenTelemetry traces of requests and their queries",
      plugin: "TelemetryPlugin",
      dependencies: {
        "@opentelemetry/api": "1.9.1",
        "@opentelemetry/exporter-trace-otlp-http": "0.223.2",
        "@opentelemetry/resources": "2.12.2",
        "@opentelemetry/sdk-trace-node": "2.12.1",
      },
      settings:
        "# A collector, such as http://127.0.0.1:4318. Without it, nothing is traced.\nOTEL_EXPORTER_OTLP_ENDPOINT=",
    }),
    client: () => ({
      files: [
        moduleFile("src/client/index.ts", clientCode(program)),
        { path: CONNECTION_FILE, content: connection },
      ],
      about: "A typed client with no dependency: `createClient({ baseUrl })`. Copy its folder into your app",
    }),
  };
  return program.modules.map((name) => all[name]());
}
