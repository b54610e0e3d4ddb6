import type { ParserTarget } from "./target.ts";

/** Each is loaded only when it is asked for. The first is the default. */
const targets = {
  typescript: () => import("./typescript/index.ts"),
  javascript: () => import("./javascript/index.ts"),
  python: () => import("./python/index.ts"),
  java: () => import("./java/index.ts"),
  go: () => import("./go/index.ts"),
  cpp: () => import("./cpp/index.ts"),
  csharp: () => import("./csharp/index.ts"),
} satisfies Record<string, () => Promise<{ target: ParserTarget }>>;

export const targetNames = Object.keys(targets);

export async function parserTarget(name = "typescript"): Promise<ParserTarget> {
  if (!Object.hasOwn(targets, name)) throw new Error(`There is no parser target "${name}".`);
  return (await targets[name as keyof typeof targets]()).target;
}
