import type { Report } from "../../core/blueprint.ts";
import { isError } from "../../core/diagnostic.ts";
import type { Source } from "../../core/source.ts";
import { reportRefusal } from "../../core/specmill-error.ts";
import type { TestSuite } from "../../tools/api-test/index.ts";
import {
  checkSuite,
  numberTemplate,
  parseSuite,
  parseSuiteText,
  suiteOfApi,
  suiteOfCollection,
  withEnvironments,
} from "../../tools/api-test/index.ts";
import type { Located } from "../../tools/document/located.ts";
import { parseDocument } from "../../tools/document/parse-document.ts";
import { parseApiText } from "../../tools/openapi/parse-api-text.ts";
import { readOpenApi } from "../../tools/openapi/read-openapi.ts";
import { formatOf } from "./identity.ts";
import { problems } from "./problems.ts";

export async function read(sources: Source[], report: Report): Promise<TestSuite | undefined> {
  const environments = sources.filter((one) => formatOf(one) === "environment");
  const [source, ...others] = sources.filter((one) => !environments.includes(one));
  const format = source && formatOf(source);
  if (others.length > 0) return void report(problems.severalSources(sources.map(({ name }) => name)));
  if (!source || (environments.length > 0 && format !== "postman"))
    return void report({ ...problems.strayEnvironment(), file: environments[0]?.name });
  try {
    if (format === "openapi") return fromOpenApi(await parseApiText(source), report);
    if (format !== "postman") return await fromSuite(await parseSuiteText(source), report);
    const parse = (one: Source) => parseDocument(one, { readNumber: numberTemplate });
    const exported = await Promise.all(environments.map(parse));
    return withEnvironments(
      fromPostman(await parse(source), report),
      exported.map(({ value }) => value),
    );
  } catch (error) {
    return reportRefusal(error, report);
  }
}

/** Errors are looked for here already, because only the file has lines to name. */
async function fromSuite(document: Located, report: Report): Promise<TestSuite> {
  const suite = parseSuite(document);
  const { diagnostics } = await checkSuite(suite, { placeOf: document.placeOf });
  for (const problem of diagnostics.filter(isError)) report(problem);
  return suite;
}

function described({ name, ...rest }: TestSuite, description: string): TestSuite {
  return { name, description, ...rest };
}

function fromPostman({ value, placeOf }: Located, report: Report): TestSuite {
  const lost = new Set<string>();
  const suite = suiteOfCollection(value, (what, path) => {
    if (!lost.has(what)) report({ ...problems.notCarried(what), ...placeOf(path), excerpt: undefined });
    lost.add(what);
  });
  const list = [...lost].map((what) => `- ${what}`).join("\n");
  return lost.size > 0 ? described(suite, `Not carried over from Postman:\n${list}`) : suite;
}

function fromOpenApi(document: Located, report: Report): TestSuite | undefined {
  const api = readOpenApi(document, report);
  if (!api) return undefined;
  const suite = suiteOfApi(api);
  const reasons = suite.operations?.map(({ method, path, note }) => `${method} ${path}: ${note}`) ?? [];
  if (suite.tests.length === 0) return void report(problems.nothingSafe(reasons));
  const [server] = api.servers;
  if (server === undefined) return suite;
  report({
    summary: "Leave the base URL out of the suite",
    reason: `Its tests write and delete, and ${server} is the document's choice, not yours.`,
    override: "nothing is sent until you give --base-url, with any path that this one has.",
  });
  return described(suite, `The base URL takes the place of ${server}.`);
}
