import { expect, it } from "vitest";
import { imported } from "../../../../../test/support/imports.ts";

it("understands plain sentences, and lists the rest", async () => {
  const domain = {
    domain_name: "Farm",
    entities: [
      {
        name: "Cow",
        attributes: { weight: "number", price: "number", tag: "string", herd_id: "string" },
        constraints: ["weight > 0", "price must be at least 10", "tag must be unique", "is happy"],
        relationships: ["belongs_to Herd"],
      },
      { name: "Herd", attributes: { fields: "string[]" } },
    ],
    relationships: ["Herd contains Cows", "Cows like grass"],
    domain_events: ["CowRegistered", "CowMilked"],
  };
  const { entities, warnings } = await imported("farm.json", JSON.stringify(domain));
  expect(entities).toEqual({
    Cow: [
      "weight: float",
      "price: decimal min 10",
      "tag: string unique",
      "herd: Herd",
      'rule "It must hold that weight > 0": weight > 0',
      "event CowRegistered on create",
    ],
    Herd: ["fields: string[]", "cows: Cow[] via herd"],
  });
  expect(warnings).toEqual(
    ["Cows like grass", "is happy", "CowMilked"].map((text) => expect.stringContaining(text)),
  );
});
