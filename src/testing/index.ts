export { type ScriptedModel, type ScriptedReply, scriptedModel } from "./scripted-model.ts";
export { type ConformanceCase, vectorStoreConformance } from "./vector-store-conformance.ts";
