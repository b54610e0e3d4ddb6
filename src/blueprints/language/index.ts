import type { Blueprint } from "../../core/blueprint.ts";
import { isDdd } from "../../tools/ddd/is-ddd.ts";
import {
  firstCommands,
  nextCommands,
  parserTarget,
  sourceRules,
  syntaxDiagrams,
  syntaxPage,
  targetNames,
} from "../../tools/language/index.ts";
import { adopt } from "./adopt.ts";
import architect from "./architect.md?raw";
import { describe, outside } from "./describe.ts";
import { examples } from "./examples.ts";
import { gaps } from "./gaps.ts";
import { languageIdentity, SETTINGS_FILE } from "./identity.ts";
import { linesOf } from "./meaning/adopt.ts";
import architectOnMeaning from "./meaning/architect.md?raw";
import { meaning } from "./meaning/load.ts";
import { caseOf, isRunnable, isWhole } from "./meaning/whole.ts";
import { playground, trial } from "./playground.ts";
import { checkSpec, preparedOf } from "./prepare.ts";
import { problems } from "./problems.ts";
import { read } from "./read.ts";
import { risks } from "./risks.ts";
import { caseSchema, type LanguageCase, type LanguageSpec, languageSchema } from "./schema.ts";
import {
  emitSpec,
  grammarFiles,
  grammarSources,
  SAMPLES,
  sampleFiles,
  sampleToTry,
  specFiles,
} from "./spec-files.ts";
import techLead from "./tech-lead.md?raw";
import { build, verify } from "./verify.ts";

const rulesOf = (spec: LanguageSpec) => sourceRules(grammarSources(spec), spec);

/** A grammar → a tested parser; with semantics, a whole language. */
export const language = {
  ...languageIdentity,
  schema: languageSchema,
  targets: targetNames,
  prompts: { architect: `${architect}\n${architectOnMeaning}`, techLead },
  examples,
  read(sources, report, options) {
    const domain = sources.find(isDdd);
    if (!domain) return read(sources, report, options);
    for (const { name } of sources.filter((source) => source !== domain))
      report({ ...problems.besideDomain(), file: name });
    return import("./from-domain/read-domain.ts").then(({ readDomain }) => readDomain(domain, report));
  },
  gaps,
  adopt,
  async check(spec, options) {
    const { findings, prepared } = await checkSpec(spec);
    if (!prepared || !(spec.semantics?.length || spec.programs?.length)) return findings;
    return [...findings, ...(await (await meaning()).checkMeaning(spec, options))];
  },
  describe,
  diagrams: (spec) => syntaxDiagrams(rulesOf(spec)),
  playground,
  trial,
  async emit(spec, { target }) {
    const grammar = grammarFiles(spec).map(({ file }) => file);
    const code = (await parserTarget(target)).emit({
      name: spec.name,
      description: spec.description,
      prepared: await preparedOf(spec, target),
      paths: { grammar, settings: SETTINGS_FILE, ...SAMPLES },
      example: sampleFiles(spec.accept)[0]?.text,
    });
    const all = isWhole(spec) && isRunnable(target) ? await (await meaning()).emitWhole(spec, code) : code;
    return [...emitSpec(spec), ...all, syntaxPage(rulesOf(spec), spec)];
  },
  specFiles,
  next: (spec, { target }) =>
    isWhole(spec) && isRunnable(target)
      ? firstCommands(spec.programs ?? [])
      : nextCommands(target, spec.name, sampleToTry(spec)),
  holdsCode: async (spec) => isWhole(spec) || (await preparedOf(spec)).compiled.code.length > 0,
  risks,
  acceptance: {
    schema: caseSchema,
    outside,
    fromSample: ({ text, expect, output }) => ({
      sentence: text,
      expect,
      ...(output && { output: linesOf(output.text) }),
    }),
    comparesOutputs: true,
    fromSpec: (spec) => [
      ...(["accept", "reject"] as const).flatMap((expect) =>
        spec[expect].map(({ name, text }) => ({
          name: `${expect}s ${name}`,
          case: { sentence: text, expect },
        })),
      ),
      ...(spec.programs ?? []).map((program) => ({ name: `runs ${program.name}`, case: caseOf(program) })),
    ],
  },
  build,
  verify,
  assertions: {
    accepts: (sentence) => ({ sentence, expect: "accept" }),
    rejects: (sentence) => ({ sentence, expect: "reject" }),
    runs: (value) => {
      const { program, bindings, ...expected } = Object(value);
      return { sentence: program, expect: "accept", bindings: JSON.stringify(bindings ?? {}), ...expected };
    },
  },
} satisfies Blueprint<LanguageSpec, LanguageCase>;
