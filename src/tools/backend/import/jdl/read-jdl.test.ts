import { expect, it } from "vitest";
import { imported } from "../../../../../test/support/imports.ts";

it("reads entities, constants and each kind of relationship", async () => {
  const { spec, entities, warnings } = await imported(
    "app.jdl",
    String.raw`application { config { baseName garage } entities * }
    MAX_NAME_LENGTH = 12
    @dto(mapstruct)
    entity Car (cars) { plate String required unique maxlength(MAX_NAME_LENGTH) pattern(/^[A-Z]{2}\d+$/), min Integer min(-1) fuel Fuel }
    entity Driver
    entity Licence { scan Blob maxbytes(9) }
    enum Fuel { PETROL, DIESEL (oil) }
    relationship OneToMany { Driver{owned} to @OnDelete("CASCADE") Car{owner(name) required} }
    relationship ManyToMany { Car{driver} to Driver{car} }
    relationship OneToOne { Driver to Licence, Driver{account} to User with builtInEntity }
    paginate Car,
      Driver with pagination`,
  );
  expect(spec.name).toBe("garage");
  expect(entities.Car).toEqual([
    "id: bigint primary generated",
    String.raw`plate: string unique max 12 pattern "^[A-Z]{2}\d+$"`,
    "min: int? min -1",
    "fuel: PETROL | DIESEL?",
    "owner: Driver on delete cascade",
    'drivers: Driver[] many to many column "rel_cars__driver"',
  ]);
  expect(entities.Driver.slice(2)).toEqual([
    "licence: Licence? unique",
    "account: User? unique",
    "owneds: Car[] via owner",
    "cars: Car[] via drivers",
  ]);
  expect(entities.Licence).toContain("driver: Driver via licence");
  expect(warnings).toEqual(["6: maxbytes of Licence.scan is left out: a spec cannot say it."]);
});
