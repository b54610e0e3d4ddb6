import { basename, dirname } from "node:path";
import type { Catalogue } from "../../agents/catalogue.ts";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { freeName } from "../../core/free-name.ts";
import type { NewMemory } from "../../core/memory.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { loadPrompts, type PromptOverrides } from "../../prompts/prompts.ts";
import type { Located } from "../../tools/document/located.ts";
import { problems } from "../problems.ts";
import { type Case, parseAt, pathIn, resolveCase } from "./cases.ts";
import { readDocument, readText } from "./document.ts";
import { suiteSchema } from "./schema.ts";
import type { Provider, Suite } from "./suite.ts";
import { readTable } from "./table.ts";

export interface LoadedSuite {
  description: string;
  folder: string;
  cases: Case[];
  providers?: Provider[];
  grader?: Provider;
  prompts?: { label: string; prompts: PromptOverrides }[];
  memory?: boolean[];
  memories: NewMemory[];
  repeat?: number;
}

/** Reads and checks a whole suite. It throws with every fault, before any model can be called. */
export async function loadSuite(given: string | Suite, catalogue: Catalogue): Promise<LoadedSuite> {
  const document: Located =
    typeof given === "string" ? await readDocument(given) : { value: given, placeOf: () => ({}) };
  const folder = typeof given === "string" ? dirname(given) : ".";
  const errors: Diagnostic[] = [];
  const suite = parseAt(suiteSchema, document, errors);
  if (!suite) throw new SpecmillError("input", errors);

  const cases: Case[] = [];
  const isTaken = (name: string): boolean => cases.some(({ description }) => description === name);
  for (const [index, test] of [suite.tests].flat().entries()) {
    const here: Located = { value: test, placeOf: (path) => document.placeOf(["tests", index, ...path]) };
    for (const located of typeof test === "string" ? await readTable(pathIn(folder, test)) : [here]) {
      const one = await resolveCase(located, suite.defaultTest ?? {}, { folder, catalogue, errors });
      if (one) cases.push({ ...one, description: freeName(one.description, isTaken) });
    }
  }
  if (errors.length > 0) throw new SpecmillError("input", errors);

  const textOf = (text: string): Promise<string> | string =>
    text.startsWith("file://") ? readText(pathIn(folder, text)) : text;
  const variants = suite.prompts?.map(async ({ label, ...texts }) => {
    const prompts = Object.fromEntries(
      await Promise.all(Object.entries(texts).map(async ([name, text]) => [name, await textOf(text)])),
    );
    loadPrompts(prompts);
    return { label, prompts };
  });
  const memories = (suite.memories ?? []).map((entry) =>
    entry.startsWith("file://") ? readMemories(pathIn(folder, entry)) : [{ text: entry }],
  );
  return {
    ...suite,
    description: suite.description ?? (typeof given === "string" ? basename(given) : "Evaluation"),
    folder,
    cases,
    prompts: variants && (await Promise.all(variants)),
    memories: (await Promise.all(memories)).flat(),
  };
}

async function readMemories(file: string): Promise<NewMemory[]> {
  const lines = (await readText(file)).split("\n");
  return lines.flatMap((line, index) => {
    try {
      const { text, type, kind, data } = line.trim() === "" ? Object() : JSON.parse(line);
      return text === undefined ? [] : [{ text, type, kind, data }];
    } catch {
      throw new SpecmillError("input", {
        ...problems.badFile("an export of memories", "the line is not JSON"),
        file,
        line: index + 1,
      });
    }
  });
}
