import { asList, asRecord, asText, memberOf } from "../../../document/members.ts";
import { extractedBy } from "../../check/check-variables.ts";
import { METHODS, type Step, type TestSuite, type Variable } from "../../suite/suite.ts";
import { tidy } from "../../suite/tidy.ts";
import { envNameOf } from "../../values/env-names.ts";
import { isSensitive } from "../../values/sensitive.ts";
import { GENERATED, referencesIn } from "../../values/template.ts";
import { authOf, bodyOf, fieldsOf, type ReportLoss, targetOf } from "./request.ts";
import { readScript } from "./script.ts";

const RENAMED: Record<string, string> = {
  $guid: "$uuid",
  $randomUUID: "$uuid",
  $isoTimestamp: "$now",
  $randomEmail: "$email",
  $randomExampleEmail: "$email",
};

/** A Postman collection of version 2 as a suite. `lose` is told of each thing that could not be carried over. */
export function suiteOfCollection(
  given: unknown,
  lose: (what: string, path: PropertyKey[]) => void,
): TestSuite {
  const renamed = JSON.stringify(given).replace(/\{\{(\$\w+)\}\}/g, (whole, name: string) => {
    if (GENERATED.has(name)) return whole;
    if (!RENAMED[name]) lose(`${whole}, for which {{$unique}} stands`, []);
    return `{{${RENAMED[name] ?? "$unique"}}}`;
  });
  const root = asRecord(JSON.parse(renamed));
  const requests: { origin: string; step: Step; folders: string[] }[] = [];
  const visit = (item: Record<string, unknown>, at: PropertyKey[], above: Inherited): void => {
    const name = asText(item.name) || "request";
    const loseHere: ReportLoss = (what) => lose(at.length > 0 ? `${name}: ${what}` : what, at);
    const request = typeof item.request === "string" ? { url: item.request } : asRecord(item.request);
    const auth = at.length > 0 ? (authOf(request.auth ?? item.auth, loseHere) ?? above.auth) : undefined;
    const own = scriptOf(item, "test");
    for (const statement of readScript(own).lost) loseHere(`the statement ${statement.slice(0, 100)}`);
    if (scriptOf(item, "prerequest").join("").trim()) loseHere("its pre-request script");
    const script = [...above.script, ...own];
    const folders = at.length > 0 ? [...above.folders, name] : [];
    for (const [index, child] of asList(item.item).entries())
      visit(asRecord(child), [...at, "item", index], { auth, script, folders });
    if (item.request === undefined) return;
    const method = METHODS.find((one) => one === String(request.method ?? "GET").toUpperCase());
    if (!method) {
      loseHere(`the request, whose method is ${request.method}`);
      return;
    }
    const { origin, endpoint } = targetOf(request.url);
    const { expect, extract } = readScript(script);
    const content = bodyOf(request.body, fieldsOf(request.header), loseHere);
    requests.push({
      origin,
      folders: above.folders,
      step: { name, method, endpoint, auth, ...content, expect, extract },
    });
  };
  visit(root, [], { script: [], folders: [] });

  const uses = (origin: string): number => requests.filter((one) => one.origin === origin).length;
  const [home] = [...new Set(requests.map(({ origin }) => origin))].sort((a, b) => uses(b) - uses(a));
  for (const { origin, step } of requests) if (origin !== home) step.endpoint = origin + step.endpoint;
  const steps = requests.map(({ step }) => step);
  const name = asText(memberOf(root.info, "name")) || "Collection";
  // Postman's variables are shared by all requests, so those that pass values on must be one test.
  const tests = steps.some(({ extract }) => extract?.length)
    ? [{ name, steps: steps.map((step) => ({ ...step, continueOnFailure: true })) }]
    : requests.map(({ step, folders }) => ({
        name: [...folders, step.name].join(" / "),
        tags: folders,
        steps: [step],
      }));
  const auth = authOf(root.auth, (what) => lose(what, ["auth"]));
  return tidy({ name, variables: variablesOf(root, auth, steps), auth, tests });
}

interface Inherited {
  auth?: Step["auth"];
  script: string[];
  folders: string[];
}

function scriptOf({ event }: Record<string, unknown>, listen: string): string[] {
  const events = asList(event).filter(
    (one) => memberOf(one, "listen") === listen && !memberOf(one, "disabled"),
  );
  return events.flatMap((one) => [memberOf(memberOf(one, "script"), "exec") ?? []].flat().map(String));
}

/** Those that are used before a script sets them. One with no value here, or a secret, comes from the environment. */
function variablesOf(root: Record<string, unknown>, auth: unknown, steps: Step[]): Variable[] {
  const values = new Map(fieldsOf(root.variable).map(({ name, value }) => [name, value]));
  const declared = new Map<string, Variable>();
  const declare = (holder: unknown, settled: string[]): void => {
    for (const { name } of referencesIn(holder)) {
      if (GENERATED.has(name) || settled.includes(name) || declared.has(name)) continue;
      const value = isSensitive(name) ? undefined : values.get(name);
      declare(value, [...settled, name]);
      declared.set(
        name,
        value === undefined || value === ""
          ? { name, env: envNameOf(name), secret: isSensitive(name) }
          : { name, value },
      );
    }
  };
  declare(auth, extractedBy(steps));
  for (const [index, step] of steps.entries())
    declare({ ...step, name: undefined }, extractedBy(steps.slice(0, index)));
  return [...declared.values()];
}
