import type { Source } from "../../../core/source.ts";
import { SpecmillError } from "../../../core/specmill-error.ts";
import type { Located } from "../../document/located.ts";
import { asRecord } from "../../document/members.ts";
import { problems } from "../suite/problems.ts";
import { parseSuiteText } from "./suite-text.ts";

/**
 * Reads a suite in JSON or YAML. An OpenAPI or Postman file is refused, with the command that builds a suite
 * from it.
 */
export async function readSuiteFile(source: Source): Promise<Located> {
  const document = await parseSuiteText(source);
  const { openapi, swagger, info, item } = asRecord(document.value);
  const what =
    (openapi ?? swagger) ? "an OpenAPI description" : info && item ? "a Postman collection" : undefined;
  if (what) throw new SpecmillError("input", { ...problems.notASuite(what, source.name), file: source.name });
  return document;
}
