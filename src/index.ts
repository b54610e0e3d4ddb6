export { defineBlueprint } from "./core/blueprint.ts";
