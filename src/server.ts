export { createHandler, type Handler } from "./server/handler.ts";
export type { ServerOptions } from "./server/options.ts";
