export { checkMeaning } from "./check.ts";
export { describeMeaning } from "./describe.ts";
export { emitWhole } from "./emit.ts";
export { evolutionRisks } from "./evolution.ts";
export { ownChecks, runCases } from "./verify.ts";
