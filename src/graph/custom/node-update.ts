import { z } from "zod";

const named = z.looseObject({ name: z.string() });

/** The form of what a custom node returns. Its types say the same, but JavaScript does not read them. */
export const nodeUpdate = z
  .looseObject({
    files: z.array(z.looseObject({ path: z.string(), content: z.string().nullable() })),
    diagnostics: z.array(
      z.looseObject({
        code: z.string(),
        severity: z.enum(["error", "warning", "info"]),
        message: z.string(),
      }),
    ),
    checks: z.array(named.extend({ status: z.enum(["passed", "failed", "skipped"]) })),
    sendBack: z.union([z.string(), z.array(z.string())]),
    kind: z.string(),
    requirements: z.array(z.looseObject({ id: z.string(), text: z.string() })),
    acceptance: z.array(named.extend({ covers: z.array(z.string()) })),
    risks: z.array(z.looseObject({ level: z.enum(["low", "medium", "high"]), summary: z.string() })),
  })
  .partial();
