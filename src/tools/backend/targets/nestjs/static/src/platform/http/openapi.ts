import type { INestApplication } from "@nestjs/common";
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from "@nestjs/swagger";
import { z } from "zod";
import { service } from "../../service.js";
import { ProblemDetails } from "./problem.filter.js";

/** Serves `/openapi.json` and `/docs`. The document is made when it is first asked for. */
export function serveDocumentation(app: INestApplication): void {
  SwaggerModule.setup("docs", app, () => documentOf(app), {
    jsonDocumentUrl: "openapi.json",
    raw: ["json"],
    customSiteTitle: "API",
  });
}

function documentOf(app: INestApplication): OpenAPIObject {
  const head = new DocumentBuilder()
    .setOpenAPIVersion("3.1.0")
    .setTitle(service.name)
    .setDescription(service.description)
    .setVersion("1")
    .addBearerAuth()
    .build();
  head.components = { ...head.components, schemas: jsonSchemaOf(ProblemDetails, "output").components };
  return SwaggerModule.createDocument(app, head, {
    standardSchemaConverter: (schema, { schemaType }) =>
      schema instanceof z.ZodType ? jsonSchemaOf(schema, schemaType) : undefined,
  });
}

/** Inside a list, so that a schema with an `id` is referred to, even when it is the whole answer. */
function jsonSchemaOf(schema: z.ZodType, io: "input" | "output") {
  const { items, $defs = {} } = z.toJSONSchema(z.array(schema), { io, unrepresentable: "any" });
  return { schema: items as object, components: $defs as Record<string, object> };
}
