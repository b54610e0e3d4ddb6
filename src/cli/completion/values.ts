export interface Candidate {
  value: string;
  description?: string;
}

/** Paths are left to the shell, which knows how to quote them. */
export type Offer = Candidate[] | "files" | "folders";

const FILES = new Set(["file", "path", "input", "spec", "grammar", "mapping", "suite", "log", "in=out"]);
const MAX_RUNS = 20;

const named = (names: Iterable<string>): Candidate[] => [...names].map((value) => ({ value }));
const blueprints = async () => (await import("../../blueprints/built-in.ts")).builtInBlueprints;

/** What to offer for a placeholder of the help, such as the `dir` of `--out <dir>`. */
export async function offerFor(placeholder: string): Promise<Offer> {
  switch (placeholder) {
    case "dir":
      return "folders";
    case "kind":
      return (await blueprints()).map(({ kind, summary }) => ({ value: kind, description: summary }));
    case "target": {
      const loaded = await Promise.all((await blueprints()).map(({ load }) => load()));
      return named(new Set(loaded.flatMap(({ targets = [] }) => targets)));
    }
    case "model": {
      const { providers } = await import("../../models/providers/providers.ts");
      return named([...providers.map(({ name }) => name), "host"]);
    }
    case "run":
      return latestRuns();
    default:
      return FILES.has(placeholder) ? "files" : [];
  }
}

async function latestRuns(): Promise<Candidate[]> {
  const [{ loadConfig }, { openStore }] = await Promise.all([
    import("../config.ts"),
    import("../../store/store.ts"),
  ]);
  // A project's configuration may be code, which the Tab key must not run.
  const store = await openStore(await loadConfig({ project: false }));
  const runs = await store.runs.list({ limit: MAX_RUNS }).finally(() => store.close());
  return runs.map(({ id, status, title }) => ({ value: id, description: `${status}: ${title}` }));
}
