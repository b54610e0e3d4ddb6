import { asList, asRecord, asText } from "../../../document/members.ts";
import type { TestSuite, Variable } from "../../suite/suite.ts";
import { envNameOf } from "../../values/env-names.ts";
import { isSensitive } from "../../values/sensitive.ts";
import { referencesIn } from "../../values/template.ts";

/**
 * Adds Postman's exported environments, with the values that the suite uses. A single one also gives the suite's own
 * values, so that it need not be chosen. A secret is never copied.
 */
export function withEnvironments(suite: TestSuite, exported: unknown[]): TestSuite {
  if (exported.length === 0) return suite;
  const own = suite.variables ?? [];
  const environments = exported.map(asRecord).map(({ name, values }, index) => ({
    name: asText(name)?.trim() || `environment ${index + 1}`,
    variables: variablesOf(values, own),
  }));
  const defaults = environments.length === 1 ? (environments[0]?.variables ?? []) : [];
  const variables = own.map((one) => defaults.find(({ name }) => name === one.name) ?? one);
  const { name, tests, ...rest } = suite;
  return { name, ...rest, ...(variables.length > 0 && { variables }), environments, tests };
}

function variablesOf(values: unknown, used: Variable[]): Variable[] {
  const entries = new Map(
    asList(values)
      .map(asRecord)
      .filter(({ enabled }) => enabled !== false)
      .map((one) => [one.key, one]),
  );
  const isSecret = (name: string): boolean => isSensitive(name) || entries.get(name)?.type === "secret";
  // A value may be made of others, which no request names.
  const resolved = (value: unknown, open: string[]): unknown =>
    typeof value !== "string"
      ? value
      : value.replace(/\{\{([^{}]+)\}\}/g, (whole, name: string) =>
          entries.has(name) && !isSecret(name) && !open.includes(name) && open.length < 5
            ? String(resolved(entries.get(name)?.value ?? "", [...open, name]))
            : whole,
        );
  return used.flatMap(({ name }): Variable[] => {
    if (!entries.has(name)) return [];
    const value = resolved(entries.get(name)?.value, [name]);
    const isWhole = referencesIn(value).every((reference) => reference.name.startsWith("$"));
    if (isSecret(name) || !isWhole) return [{ name, env: envNameOf(name), secret: true }];
    return value === undefined || value === "" ? [] : [{ name, value }];
  });
}
