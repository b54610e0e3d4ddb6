import { type DynamicModule, Module } from "@nestjs/common";
import { Database } from "./database/database.js";
import { Outbox } from "./database/outbox.js";
import { HealthCheck } from "./http/health.controller.js";
import { SETTINGS, type Settings } from "./settings.js";

/** What every module can inject. */
@Module({})
// biome-ignore lint/complexity/noStaticOnlyClass: Nest knows a module by its class
export class PlatformModule {
  static with(settings: Settings, database: Database): DynamicModule {
    return {
      module: PlatformModule,
      global: true,
      controllers: [HealthCheck],
      providers: [
        { provide: SETTINGS, useValue: settings },
        { provide: Database, useValue: database },
        Outbox,
      ],
      exports: [SETTINGS, Database, Outbox],
    };
  }
}
