import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { toStrictJsonSchema } from "openai/lib/transform";
import { createGenerator } from "ts-json-schema-generator";
import { parse } from "yaml";
import type { Api, Received } from "./model-server.ts";
import { anthropicRules, openaiRules } from "./strict-rules.ts";

const LENIENT = { strict: false, validateFormats: false, validateSchema: false, logger: false } as const;

const SDK_TYPES = {
  openai: ["openai/resources/chat/completions/completions.d.ts", "ChatCompletionCreateParamsBase"],
  anthropic: ["@anthropic-ai/sdk/resources/messages/messages.d.ts", "MessageCreateParamsBase"],
  ollama: ["ollama/src/interfaces.ts", "ChatRequest"],
};

/** What is wrong with a request, by the types in the provider's own SDK and the rules of its strict mode. */
export function sdkValidator(api: Api) {
  const [file, type] = SDK_TYPES[api];
  const config = { path: `node_modules/${file}`, type, skipTypeCheck: true, jsDoc: "none" } as const;
  const schema = createGenerator(config).createSchema(type);
  // These two are in the server's api/types.go, and not yet in its SDK.
  if (api === "ollama") {
    Object.assign(schema.definitions.ChatRequest.properties, {
      truncate: { type: "boolean" },
      shift: { type: "boolean" },
    });
  }
  const check = complaints(new Ajv(LENIENT).compile(schema));
  return (request: Received) => check(request) ?? (RULES[api](request.body).join("; ") || undefined);
}

const RULES = {
  openai({ response_format: format, messages, stream, stream_options }) {
    const strict = format?.json_schema?.strict && format.json_schema.schema;
    // The SDK's own check throws on what strict mode refuses.
    if (strict) toStrictJsonSchema(structuredClone(strict));
    return [
      ...(strict ? openaiRules(strict) : []),
      format?.type === "json_object" &&
        !/json/i.test(JSON.stringify(messages)) &&
        "JSON mode needs the word JSON",
      stream_options && !stream && "stream_options needs stream",
    ].filter(Boolean);
  },
  anthropic: ({ output_config, messages }) => [
    ...(output_config?.format ? anthropicRules(output_config.format.schema) : []),
    ...(messages.every(({ content }) => content.length > 0) ? [] : ["a message is empty"]),
  ],
  ollama: () => [],
};

/** What is wrong with a request, by one schema of an OpenAPI file. */
export function openApiValidator(file: string, name: string) {
  const { components } = parse(readFileSync(file, "utf8"), { maxAliasCount: -1 });
  // `nullable` is left over from OpenAPI 3.0, and ajv refuses it where there is no type.
  const schemas = JSON.parse(
    JSON.stringify(components.schemas, (key, value) => (key === "nullable" ? undefined : value)),
  );
  return complaints(
    new Ajv2020(LENIENT).compile({ $ref: `#/components/schemas/${name}`, components: { schemas } }),
  );
}

function complaints(validate) {
  return ({ body }: Pick<Received, "body">) => (validate(body) ? undefined : JSON.stringify(validate.errors));
}
