import { type Names, namesOf } from "./names.ts";

/** For each target: what builds and tests its package, and what runs its command. */
const COMMANDS: Record<string, (names: Names) => [string, string]> = {
  typescript: () => ["npm install && npm run build && npm test", "node dist/cli.js"],
  javascript: () => ["npm install && npm test", "node src/cli.js"],
  python: ({ snake }) => [
    "python3 -m venv .venv && .venv/bin/pip install -e . && .venv/bin/python -m unittest discover tests",
    `.venv/bin/python -m ${snake}`,
  ],
  java: ({ dashed }) => ["mvn package", `java -jar target/${dashed}.jar`],
  go: () => ["go test ./...", "go run ./cmd/parse"],
  cpp: () => [
    "cmake -B build && cmake --build build && ctest --test-dir build --output-on-failure",
    "build/parse",
  ],
  csharp: () => ["dotnet test tests", "dotnet run --project src/Cli --"],
};

/** What a person types in the delivered folder to try it, on the file `sample`. */
export function nextCommands(target: string | undefined, name: string, sample = "FILE"): string[] {
  const commands = COMMANDS[target ?? "typescript"]?.(namesOf(name));
  return commands ? [commands[0], `${commands[1]} ${sample}`] : [];
}
