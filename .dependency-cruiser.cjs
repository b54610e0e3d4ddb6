/** The folders and files of src/ that each folder may import, besides itself. docs/architecture.md gives the reasons. */
const services = ["models", "memory", "prompts", "workspace", "store", "core"];
const mill = ["graph", "agents", ...services];
const layers = {
  core: [],
  store: ["core"],
  memory: ["store", "core"],
  models: ["core"],
  prompts: ["core"],
  workspace: ["core"],
  // An agent is a function of the run's state, and knows nothing else of the graph.
  agents: ["graph/state.ts", ...services],
  graph: ["agents", ...services],
  workers: mill,
  evals: ["workers", ...mill, "tools"],
  mcp: [...mill, "grammar.ts"],
  server: ["mcp", "evals", "workers", ...mill, "blueprints"],
  cli: [
    "server",
    "mcp",
    "evals",
    "workers",
    ...mill,
    "blueprints",
    "tools",
    "create-mill.ts",
    "run-suite.ts",
  ],
  testing: ["memory", "core"],
  tools: ["core"],
  blueprints: ["tools", "core"],
};

/** An entity has expressions, and an expression names the entity's columns. */
const RECURSIVE_TYPES = "^src/tools/backend/model/(domain|expression/expression)\\.ts$";

module.exports = {
  forbidden: [
    { name: "no-cycles", severity: "error", from: { pathNot: RECURSIVE_TYPES }, to: { circular: true } },
    {
      name: "no-cycles-but-of-types",
      severity: "error",
      from: { path: RECURSIVE_TYPES },
      to: { circular: true, dependencyTypesNot: ["type-only"] },
    },
    ...Object.entries(layers).map(([layer, allowed]) => ({
      name: `${layer}-imports-point-one-way`,
      severity: "error",
      from: { path: `^src/${layer}/` },
      to: { path: "^src/", pathNot: `^src/(${[layer, ...allowed].join("|")})(/|$)` },
    })),
    {
      // Otherwise the one import that agents have of the graph would lead back to them.
      name: "the-state-knows-no-agent",
      severity: "error",
      from: { path: "^src/graph/state\\.ts$" },
      to: { path: "^src/agents/", reachable: true },
    },
    ...require("./scripts/product-rules.cjs").rules,
    {
      name: "tools-are-graph-free",
      severity: "error",
      from: { path: "^src/(core|tools|blueprints)/" },
      to: { path: "node_modules/(@langchain|kysely|libsql|pg)/" },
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
