import type { Blueprint } from "../../core/blueprint.ts";
import { nextCommands } from "../../tools/parser-project/commands.ts";
import { parserTarget, targetNames } from "../../tools/parser-project/targets.ts";
import { adopt } from "./adopt.ts";
import architect from "./architect.md?raw";
import { describe, outside } from "./describe.ts";
import { examples } from "./examples.ts";
import { gaps } from "./gaps.ts";
import { languageIdentity, SETTINGS_FILE } from "./identity.ts";
import { checkSpec, preparedOf } from "./prepare.ts";
import { read } from "./read.ts";
import { risks } from "./risks.ts";
import { caseSchema, type LanguageCase, type LanguageSpec, languageSchema } from "./schema.ts";
import { emitSpec, grammarFiles, SAMPLES, sampleFiles, sampleToTry, specFiles } from "./spec-files.ts";
import { syntaxPage } from "./syntax-page.ts";
import techLead from "./tech-lead.md?raw";
import { verify } from "./verify.ts";

/** A grammar → a tested parser. */
export const language = {
  ...languageIdentity,
  schema: languageSchema,
  targets: targetNames,
  prompts: { architect, techLead },
  examples,
  read,
  gaps,
  adopt,
  check: async (spec) => (await checkSpec(spec)).findings,
  describe,
  async emit(spec, { target }) {
    const grammar = grammarFiles(spec).map(({ file }) => file);
    const code = (await parserTarget(target)).emit({
      name: spec.name,
      description: spec.description,
      prepared: await preparedOf(spec, target),
      paths: { grammar, settings: SETTINGS_FILE, ...SAMPLES },
      example: sampleFiles(spec.accept)[0]?.text,
    });
    return [...emitSpec(spec), ...code, syntaxPage(spec)];
  },
  specFiles,
  next: (spec, { target }) => nextCommands(target, spec.name, sampleToTry(spec)),
  holdsCode: async (spec) => (await preparedOf(spec)).compiled.code.length > 0,
  risks,
  acceptance: {
    schema: caseSchema,
    outside,
    fromSample: ({ text, expect }) => ({ sentence: text, expect }),
    fromSpec: (spec) =>
      (["accept", "reject"] as const).flatMap((expect) =>
        spec[expect].map(({ name, text }) => ({
          name: `${expect}s ${name}`,
          case: { sentence: text, expect },
        })),
      ),
  },
  build: async (staged) => (await parserTarget(staged.target)).build({ ...staged, name: staged.spec.name }),
  verify,
  assertions: {
    accepts: (sentence) => ({ sentence, expect: "accept" }),
    rejects: (sentence) => ({ sentence, expect: "reject" }),
  },
} satisfies Blueprint<LanguageSpec, LanguageCase>;
