/** What each folder of src/ may import, besides itself. docs/architecture.md gives the reasons. */
const services = ["models", "memory", "prompts", "workspace"];
const layers = {
  core: [],
  ...Object.fromEntries(services.map((service) => [service, ["core"]])),
  agents: [...services, "core"],
  graph: ["agents", ...services, "core"],
  dispatch: ["graph", "agents", ...services, "core"],
  evals: ["dispatch", "graph", "agents", ...services, "tools", "core"],
  tools: ["core"],
  blueprints: ["tools", "core"],
};

module.exports = {
  forbidden: [
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
    ...Object.entries(layers).map(([layer, allowed]) => ({
      name: `${layer}-imports-point-one-way`,
      severity: "error",
      from: { path: `^src/${layer}/` },
      to: { path: "^src/", pathNot: `^src/(${[layer, ...allowed].join("|")})/` },
    })),
    {
      name: "tools-are-graph-free",
      severity: "error",
      from: { path: "^src/(core|tools|blueprints)/" },
      to: { path: "node_modules/(@langchain|kysely|libsql|pg)/" },
    },
    {
      name: "mcp-needs-no-server",
      severity: "error",
      from: { path: "^src/mcp/" },
      to: { path: "^src/server/" },
    },
    {
      name: "nothing-imports-the-cli",
      severity: "error",
      from: { pathNot: "^src/cli/" },
      to: { path: "^src/cli/" },
    },
  ],
  options: {
    exclude: "\\.test\\.ts$|^src/tools/backend/targets/nestjs/(run/)?static/",
    doNotFollow: "node_modules",
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};
