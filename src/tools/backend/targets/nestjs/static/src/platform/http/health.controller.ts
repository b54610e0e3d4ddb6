import { Controller, Get } from "@nestjs/common";
import { ApiTags } from "@nestjs/swagger";
import { z } from "zod";
import { Database } from "../database/database.js";
import { Problem } from "../logic/problem.js";
import { Operation } from "./operation.js";

const Healthy = z.object({ status: z.literal("ok") });

@ApiTags("health")
@Controller("health")
export class HealthCheck {
  constructor(private readonly database: Database) {}

  @Get()
  @Operation("Whether the service can reach its database", {
    for: { all: ["public"] },
    gives: Healthy,
    fails: [503],
  })
  async check(): Promise<z.infer<typeof Healthy>> {
    if (!(await this.database.isReachable())) throw new Problem(503, "The database cannot be reached.");
    return { status: "ok" };
  }
}
