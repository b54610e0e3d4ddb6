import { isGuess, type Search } from "../../../core/blueprint.ts";
import { defineDiagnostics, isError } from "../../../core/diagnostic.ts";
import type { Sample, Source } from "../../../core/source.ts";
import { messageOf } from "../../../core/specmill-error.ts";
import { loadGrammar } from "../load/load-grammar.ts";
import { prepareGrammar } from "../load/prepare-grammar.ts";
import type { Candidate } from "./candidate.ts";
import { Unreachable } from "./github-api.ts";
import { inFolder } from "./in-folder.ts";
import { inCodeSearch, inCollection } from "./on-github.ts";

const problems = defineDiagnostics("search", {
  failed: {
    severity: "warning",
    message: (place: string, cause: string) => `${place} could not be searched for a grammar: ${cause}.`,
  },
  licence: {
    severity: "warning",
    message: (origin: string) => `This grammar is someone else's: ${origin}.`,
    hint: "Its source and licence are in comments in the file. Read them before you ship it.",
  },
});

type Judged = { candidate: Candidate } & ({ fault: string } | { sources: Source[]; hasCode: boolean });

/** The best grammar in the first place that has a sound one: the user's folders, grammars-v4, then all of GitHub. */
export async function findGrammar(
  subject: string,
  { folders = [], github, cache, samples, report, signal }: Search,
): Promise<Source[] | undefined> {
  const remote = github === false ? [] : [{ ...github, cache, signal }];
  const places = [
    ...folders.map((folder) => ({ name: folder, own: true, list: () => inFolder(subject, folder) })),
    ...remote.map((api) => ({
      name: "grammars-v4 on GitHub",
      own: false,
      list: () => inCollection(subject, api),
    })),
    ...remote.map((api) => ({ name: "GitHub", own: false, list: () => inCodeSearch(subject, api) })),
  ];
  const judged: Judged[] = [];
  const outages: string[] = [];
  const others = (chosen?: Judged): string[] =>
    judged
      .filter((one) => one !== chosen)
      .map((one) => `${one.candidate.origin} (${"fault" in one ? one.fault : "ranked lower"})`);

  for (const { name, own, list } of places) {
    try {
      for (const candidate of await list()) judged.push(await judge(candidate, samples));
    } catch (error) {
      signal.throwIfAborted();
      const outage = problems.failed(
        name,
        error instanceof Unreachable || own ? messageOf(error) : "its answer is not as documented",
      );
      outages.push(outage.message);
      report(outage);
      if (error instanceof Unreachable) break;
    }
    const sound = judged.flatMap((one) => ("sources" in one ? [one] : []));
    // A grammar's embedded code is written for one target, and may not run until a person has reviewed it.
    const [best] = sound.sort(
      (a, b) => Number(a.hasCode) - Number(b.hasCode) || b.candidate.likeness - a.candidate.likeness,
    );
    if (!best) continue;
    report({
      summary: `Use the grammar ${best.candidate.origin}`,
      reason: `It is named for "${subject}", has no errors${samples.length > 0 ? ", and judges your samples rightly" : ""}.`,
      alternatives: others(best),
      override: "say more about the language, and a model designs it",
    });
    if (!own) report(problems.licence(best.candidate.origin));
    return best.sources;
  }
  report({
    summary: `No grammar for "${subject}" was found`,
    reason: outages.join(" ") || "None of that name is sound.",
    alternatives: others(),
  });
  return undefined;
}

async function judge(candidate: Candidate, samples: Sample[]): Promise<Judged> {
  let sources: Source[];
  try {
    sources = await candidate.load();
  } catch (error) {
    if (error instanceof Unreachable) throw error;
    return { candidate, fault: messageOf(error) };
  }
  const { findings, prepared } = await prepareGrammar(sources);
  const [error] = findings.flatMap((finding) => (!isGuess(finding) && isError(finding) ? [finding] : []));
  if (!prepared) return { candidate, fault: error?.message ?? "it has errors" };
  const { parse } = await loadGrammar(sources);
  const wrong = samples.find(({ text, expect }) => parse(text).ok !== (expect === "accept"));
  return wrong
    ? { candidate, fault: `it is wrong on ${wrong.name}` }
    : { candidate, sources, hasCode: prepared.compiled.code.length > 0 };
}
