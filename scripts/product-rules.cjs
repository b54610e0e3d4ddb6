/**
 * The import rules of `src/tools`, for dependency-cruiser. docs/architecture.md has a map of each product.
 *
 * `uses` names the other products that one may import, through their entries. `stages` has a line for each of its
 * folders, with the stages that it builds on: it may import those, and whatever they may. A stage can be a nested
 * folder, such as `import/openapi`, and is then apart from the folder around it.
 */
const products = {
  backend: {
    uses: ["language", "mapping", "api-test"],
    stages: {
      syntax: [],
      model: ["syntax"],
      import: ["model"],
      change: ["model"],
      examples: ["model"],
      api: ["model"],
      operations: ["api", "sql"],
      sql: ["change", "examples"],
      conformance: ["api", "sql"],
      program: ["operations", "conformance"],
      targets: ["program"],
      load: ["import", "targets"],
    },
  },
  language: {
    uses: [],
    stages: {
      grammar: [],
      extract: ["grammar"],
      notations: ["extract"],
      infer: ["notations"],
      rewrite: ["grammar"],
      antlr: ["rewrite"],
      load: ["infer", "antlr"],
      sentences: ["load"],
      print: ["sentences"],
      search: ["load"],
      targets: ["load"],
      interpreter: ["load"],
      docs: ["print", "targets", "interpreter"],
      packaging: ["docs"],
    },
  },
  mapping: {
    uses: [],
    stages: {
      static: [],
      program: ["static"],
      parse: ["program"],
      interpret: ["parse"],
      compile: ["interpret"],
      execute: ["compile"],
      typescript: ["compile"],
      files: ["parse"],
      review: ["program"],
    },
  },
  "api-test": {
    uses: [],
    stages: {
      values: [],
      suite: ["values"],
      http: ["suite"],
      judge: ["http"],
      check: ["judge"],
      "import/openapi": ["suite"],
      "import/postman": ["check"],
      run: ["check"],
      report: ["run"],
    },
  },
};

/** The other folders of `src/tools`. They may import each other, and no product. */
const shared = ["code", "ddd", "document", "openapi", "process", "report", "sandbox", "tsc"];

const ENTRY = "(index|recognise)\\.ts$";

const folder = (names) => `^src/tools/(${names.join("|")})/`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

function productRules(product, { uses, stages }) {
  const root = `^src/tools/${product}/`;
  const names = Object.keys(stages);
  const pathOf = (stage) => {
    const nested = names.filter((other) => other.startsWith(`${stage}/`));
    return `${root}${nested.map((other) => `(?!${other}/)`).join("")}${stage}/`;
  };
  const withEarlier = (stage) => [stage, ...stages[stage].flatMap(withEarlier)];
  return [
    forbid(`${product}-is-reached-at-its-entry`, { pathNot: root }, { path: root, pathNot: root + ENTRY }),
    forbid(
      `${product}-uses-only-listed-products`,
      { path: root },
      { path: "^src/tools/", pathNot: folder([product, ...uses, ...shared]) },
    ),
    ...names.map((stage) =>
      forbid(
        `${product}-${stage}-imports-only-earlier-stages`,
        { path: pathOf(stage) },
        { path: root, pathNot: [...new Set(withEarlier(stage))].map(pathOf) },
      ),
    ),
  ];
}

const rules = [
  ...Object.entries(products).flatMap(([product, row]) => productRules(product, row)),
  forbid(
    "shared-tools-import-no-product",
    { path: folder(shared) },
    { path: "^src/tools/", pathNot: folder(shared) },
  ),
];

module.exports = { products, shared, rules };
