import { z } from "zod";
import { describeApi } from "../openapi.ts";
import { archiveRoute } from "./archive.ts";
import { eventsRoute } from "./events.ts";
import { mcpRoutes } from "./mcp.ts";
import { millRoutes } from "./mill.ts";
import { previewRoutes } from "./previews.ts";
import { type Route, route } from "./route.ts";
import { runRoutes } from "./runs.ts";

export const routes: Route[] = [
  ...runRoutes,
  eventsRoute,
  archiveRoute,
  ...previewRoutes,
  ...millRoutes,
  ...mcpRoutes,
  route({
    method: "GET",
    path: "/openapi.json",
    name: "getOpenApi",
    summary: "Get this document.",
    gives: z.looseObject({ openapi: z.string() }),
    handle: async ({ service }) => describeApi(routes, service.settings.basePath),
  }),
];
