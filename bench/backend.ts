import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Benchmark, inScratch, installed, ms, type Row, race, run, SPECMILL } from "./measure.ts";

const JHIPSTER = "generator-jhipster@8.11.0";

/** Entities of five fields. Every second one refers to the one before. */
function entities(amount: number) {
  const all = Array.from({ length: amount }, (_, index) => ({
    name: `Thing${index}`,
    parent: index % 2 === 1 && `Thing${index - 1}`,
  }));
  const mill = all.map(
    ({ name, parent }) =>
      `${name} {\n  name: string max 80\n  note: text?\n  size: int\n  price: decimal\n  day: date\n${parent ? `  parent: ${parent}\n` : ""}}\n`,
  );
  const jdl = all.flatMap(({ name, parent }) => [
    `entity ${name} { name String required maxlength(80), note TextBlob, size Integer required, price BigDecimal required, day LocalDate required }`,
    ...(parent ? [`relationship ManyToOne { ${name}{parent required} to ${parent} }`] : []),
  ]);
  const application =
    "application { config { baseName things, skipClient true, prodDatabaseType postgresql } entities * }";
  return { mill: mill.join("\n"), jdl: [application, ...jdl].join("\n") };
}

/** Writing a service, beside JHipster writing its server alone. Neither installs or compiles. */
export const backend: Benchmark = () =>
  inScratch(async (home) => {
    const program = installed(JHIPSTER, "dist/cli/jhipster.cjs");
    const build =
      (amount: number, verify: string, env = {}) =>
      (dir: string) => {
        writeFileSync(join(dir, "things.mill"), entities(amount).mill);
        run([...SPECMILL, "build", "things.mill", "--yes", "--verify", verify], dir, {
          SPECMILL_HOME: join(dir, "home"),
          SPECMILL_EMBEDDINGS: "off",
          ...env,
        });
      };
    const peer = (amount: number) => (dir: string) => {
      writeFileSync(join(dir, "things.jdl"), entities(amount).jdl);
      const skips = ["--skip-install", "--skip-git", "--skip-checks", "--no-insight", "--force"];
      run([process.execPath, program, "jdl", "things.jdl", ...skips], dir);
    };

    const rows: Row[] = [];
    for (const amount of [3, 50]) {
      const { ours } = await race(3, { ours: build(amount, "static") });
      const { theirs } = await race(1, { theirs: peer(amount) });
      rows.push({
        what: `build --verify static, ${amount} entities`,
        ours: ms(ours),
        peer: `JHipster: ${ms(theirs)}`,
        target: "10× faster",
        met: ours * 10 <= theirs,
      });
    }
    const sizes = await race(1, { some: build(100, "static"), many: build(500, "static") });
    rows.push({
      what: "100 and 500 entities",
      ours: `${ms(sizes.some)}, ${ms(sizes.many)}`,
      target: "linear",
      met: sizes.many <= 5 * sizes.some,
    });

    const verified = build(3, "run", { SPECMILL_CACHE: join(home, "cache") });
    for (const state of ["cold: nothing installed", "warm"]) {
      const started = performance.now();
      await inScratch(verified);
      rows.push({ what: `a verified build of 3, ${state}`, ours: ms(performance.now() - started) });
    }
    return rows;
  });
