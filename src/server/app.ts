import { Hono } from "hono";
import { cors } from "hono/cors";
import { SpecmillError } from "../core/specmill-error.ts";
import { checkAddress, identifier } from "./access.ts";
import { parseRequest, readJson } from "./body.ts";
import { pageFile } from "./page.ts";
import { problems } from "./problems.ts";
import { rateLimit } from "./rate.ts";
import { refusal } from "./refusal.ts";
import type { Route } from "./routes/route.ts";
import { routes } from "./routes/routes.ts";
import type { Service } from "./service.ts";

const READS_PER_WRITE = 10;

/** The routes behind their guards, as a `fetch` handler. */
export function createApp(service: Service): (request: Request) => Promise<Response> {
  const { basePath, origins, maxBody, rate, log } = service.settings;
  const identify = identifier(service);
  const rates = { GET: rate * READS_PER_WRITE, POST: rate };
  const limits = { GET: rateLimit(rates.GET), POST: rateLimit(rates.POST) };

  async function answer(route: Route, request: Request, id = ""): Promise<Response> {
    // A load balancer asks after health by an address that nobody listed.
    if (!route.open) checkAddress(request, service);
    const caller = route.open ? { scope: "" } : await identify(request);
    const wait = route.open ? 0 : limits[route.method](caller.scope ?? "");
    if (wait > 0) {
      const problem = problems.tooMany(`${rates[route.method]} ${route.method} requests a minute`);
      return refusal(new SpecmillError("unavailable", problem), log, wait);
    }
    const query =
      route.query && parseRequest(route.query, Object.fromEntries(new URL(request.url).searchParams));
    const body = route.body && parseRequest(route.body, await readJson(request, maxBody));
    const answered = await route.handle({ service, caller, request, id, query, body });
    return answered instanceof Response ? answered : Response.json(answered, { status: route.status ?? 200 });
  }

  const app = new Hono().basePath(basePath);
  app.use(async (context, next) => {
    await next();
    context.header("x-content-type-options", "nosniff");
    if (!context.res.headers.has("cache-control")) context.header("cache-control", "no-store");
  });
  if (origins.length > 0)
    app.use(cors({ origin: origins, exposeHeaders: ["retry-after", "location"], maxAge: 600 }));
  for (const route of routes) {
    app.on(route.method, route.path, async ({ req }) => {
      const started = performance.now();
      const response = await answer(route, req.raw, req.param("id")).catch((error: unknown) =>
        refusal(error, log),
      );
      service.metrics.count(
        `${route.method} ${route.path}`,
        response.status,
        (performance.now() - started) / 1000,
      );
      return response;
    });
  }
  app.notFound(async ({ req }) => {
    checkAddress(req.raw, service);
    if (["GET", "HEAD"].includes(req.method) && req.path.startsWith(basePath)) {
      // The page names its files and the routes relative to its own address.
      if (req.path === basePath)
        return new Response(null, { status: 308, headers: { location: `${basePath}/` } });
      const file = await pageFile(req.path.slice(basePath.length));
      if (file) return file;
    }
    await identify(req.raw);
    throw new SpecmillError("input", problems.notFound(req.method, req.path));
  });
  app.onError((error) => refusal(error, log));
  return async (request) => app.fetch(request);
}
