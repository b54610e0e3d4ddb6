import { describe, expect, it } from "vitest";
import { greetings } from "../../test/support/greetings.ts";
import { type Api, modelServer } from "../../test/support/model-server.ts";
import { openApiValidator, sdkValidator } from "../../test/support/published-schemas.ts";
import { testMill } from "../../test/support/word-list.ts";

/** Scripted so that every prompt is sent: a reply is turned down, a grammar repaired, and a check judged. */
const script = [
  "Let me think.",
  greetings.analyst,
  greetings.architect("missing"),
  greetings.architect(),
  greetings.techLead({ name: "farewell", covers: ["R1"], case: { sentence: "bye World", expect: "accept" } }),
  { verdicts: [{ check: "farewell", fault: "check", reason: "R1 has no farewells." }] },
];

async function runWhole(api: Api, refuse) {
  expect(refuse({ body: { model: "small", max_tokens: 1, messages: "none" } })).toBeDefined();
  const { model, requests } = await modelServer(script, { refuse });
  const mill = await testMill({ model: model(api, { effort: "low", maxTokens: 4000 }) });
  const result = await mill.start({ input: { text: greetings.request }, yes: true });
  // A refused request would be asked again more plainly, so delivery alone proves too little.
  expect(requests.map(refuse)).toEqual(script.map(() => undefined));
  expect(result).toMatchObject({ status: "delivered", kind: "language" });
  const prompts = (await mill.log(result.run)).flatMap(({ prompt }) => prompt?.split("@")[0] ?? []);
  expect(new Set(prompts)).toEqual(new Set(["analyst", "architect", "repair", "tech-lead", "verifier"]));
  for (const { body } of requests) {
    expect(
      body.response_format?.json_schema?.schema ?? body.output_config?.format?.schema ?? body.format,
    ).toMatchObject({ additionalProperties: false });
  }
}

describe("every request of a whole run, each with a strict schema,", () => {
  it.each<Api>(["openai", "anthropic", "ollama"])("matches the types of the %s SDK", (api) =>
    runWhole(api, sdkValidator(api)),
  );

  // These files are not ours to commit: openapi.yaml of openai/openai-openapi, and docs/openapi.yaml of ollama/ollama.
  it.for([
    ["openai", "SPECMILL_TEST_OPENAI_OPENAPI", "CreateChatCompletionRequest"],
    ["ollama", "SPECMILL_TEST_OLLAMA_OPENAPI", "ChatRequest"],
  ] as const)("matches the OpenAPI file of %s", async ([api, variable, name], { skip }) => {
    const file = process.env[variable] ?? skip(`${variable} is not set`);
    await runWhole(api, openApiValidator(file, name));
  });
});
