import { plainLine } from "../../../../code/markdown.ts";
import { describeDomain } from "../../../model/describe.ts";
import type { Domain } from "../../../model/domain.ts";
import type { Extra } from "./optional-modules.ts";
import guide from "./readme.md?raw";

export function readme(domain: Domain, specFile: string, extras: Extra[]): string {
  const values: Record<string, string> = {
    route: encodeURI(domain.entities[0]?.route ?? ""),
    spec: specFile,
    link: encodeURI(specFile),
    additions: extras.map(({ files: [{ path }], about }) => `| \`${path}\` | ${about} |\n`).join(""),
  };
  const sections = [
    `# ${plainLine(domain.name)}`,
    domain.description && plainLine(domain.description),
    guide.replace(/\{\{(\w+)\}\}/g, (_, name: string) => values[name] ?? "").trim(),
    "## The design",
    describeDomain(domain, "###"),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}
