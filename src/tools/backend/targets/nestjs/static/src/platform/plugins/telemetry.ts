import { type MiddlewareConsumer, Module, type NestModule, type OnApplicationShutdown } from "@nestjs/common";
import { context, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { resourceFromAttributes } from "@opentelemetry/resources";
import { BatchSpanProcessor, NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
import type { NextFunction, Request, Response } from "express";
import type { AfterQueryEvent } from "typeorm";
import { service } from "../../service.js";
import { Database } from "../database/database.js";
import { logger } from "../logger.js";

const tracer = trace.getTracer("service");

function traceRequest(request: Request, response: Response, next: NextFunction): void {
  const { method, headers } = request;
  const parent = propagation.extract(context.active(), headers);
  const span = tracer.startSpan(
    method,
    { kind: SpanKind.SERVER, attributes: { "http.request.method": method } },
    parent,
  );
  response.once("close", () => {
    const route: string = request.route?.path ?? "";
    span
      .updateName(`${method} ${route}`)
      .setAttributes({ "http.route": route, "http.response.status_code": response.statusCode });
    if (response.statusCode >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
    span.end();
  });
  context.with(trace.setSpan(parent, span), next);
}

/** A query's text holds no values: they are sent apart from it. */
function traceQuery({ query, executionTime = 0, success }: AfterQueryEvent): void {
  if (!trace.getActiveSpan()) return;
  const attributes = { "db.system.name": "postgresql", "db.query.text": query };
  const span = tracer.startSpan(query.trim().split(/\s/, 1).join(), {
    kind: SpanKind.CLIENT,
    attributes,
    startTime: Date.now() - executionTime,
  });
  if (!success) span.setStatus({ code: SpanStatusCode.ERROR });
  span.end();
}

/** Sends a trace of each request and its queries to OTEL_EXPORTER_OTLP_ENDPOINT, if that is set. */
@Module({})
export class TelemetryPlugin implements NestModule, OnApplicationShutdown {
  #provider: NodeTracerProvider | undefined;

  constructor(private readonly database: Database) {}

  configure(consumer: MiddlewareConsumer): void {
    if (!process.env.OTEL_EXPORTER_OTLP_ENDPOINT) return;
    this.#provider = new NodeTracerProvider({
      resource: resourceFromAttributes({ "service.name": process.env.OTEL_SERVICE_NAME || service.name }),
      spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
    });
    this.#provider.register();
    this.database.source.subscribers.push({ afterQuery: traceQuery });
    consumer.apply(traceRequest).forRoutes("{*path}");
  }

  async onApplicationShutdown(): Promise<void> {
    await this.#provider
      ?.shutdown()
      .catch((error: unknown) => logger.warn({ err: error }, "Traces were not sent"));
  }
}
