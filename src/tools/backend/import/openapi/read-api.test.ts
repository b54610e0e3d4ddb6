import { expect, it } from "vitest";
import { imported } from "../../../../../test/support/imports.ts";

it("makes an entity of each resource, and none of a request, an error or a page", async () => {
  const { entities, notes } = await imported(
    "api.yaml",
    `swagger: "2.0"
info: { title: Kennel }
definitions:
  NewDog:
    required: [name]
    properties:
      name: { type: string, maxLength: 40 }
      age: { type: integer, minimum: 0, exclusiveMinimum: true }
      size: { $ref: "#/definitions/Size" }
      keeper: { $ref: "#/definitions/Keeper" }
  Dog: { allOf: [{ $ref: "#/definitions/NewDog" }, { properties: { id: { type: string, format: uuid } } }] }
  Size: { type: string, enum: [S, L], default: S }
  Keeper: { properties: { dogs: { type: array, items: { $ref: "#/definitions/Dog" } }, home: { properties: { city: { type: string } } } } }
  KeeperCreate: { properties: { pin: { type: string, format: password } } }
  DogPage: { properties: { total: { type: integer }, items: { type: array, items: { $ref: "#/definitions/Dog" } } } }
  ApiError: { properties: { message: { type: string } } }`,
  );
  expect(entities).toEqual({
    Dog: ["name: string max 40", "age: int? min 1", "size: S | L = S", "keeper: Keeper?", "id: uuid primary"],
    Keeper: ["home: json?", "pin: string? secret", "dogs: Dog[] via keeper"],
  });
  expect(notes).toContainEqual(expect.stringMatching(/^15: Passed over.*DogPage, ApiError/));
});

it("names the schemas that are written inside operations after their paths", async () => {
  const schema = { type: "array", items: { properties: { text: { type: "string" } } } };
  const paths = {
    "/v1/notes": { get: { responses: { 200: { content: { "application/json": { schema } } } } } },
  };
  const { entities, warnings } = await imported(
    "api.json",
    JSON.stringify({ openapi: "3.1.0", info: {}, paths }),
  );
  expect(entities).toEqual({ Note: ["text: text?"] });
  expect(warnings).toEqual([expect.stringContaining("1 operation")]);
});
