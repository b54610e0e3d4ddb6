import { z } from "zod";

const SHORTEST_SECRET = 16;

const count = z.coerce.number().int().min(0);

/** Every variable of the environment that the service reads. `.env.example` describes them. */
export const Settings = z
  .object({
    NODE_ENV: z.string().default("development"),
    HOST: z.string().default("127.0.0.1"),
    PORT: count.max(65_535).default(3000),
    DATABASE_URL: z
      .string()
      .regex(/^postgres(ql)?:\/\//, "Expected postgres://…")
      .optional(),
    DATA_DIR: z.string().default("data"),
    JWT_SECRET: z.string().optional(),
    TOKEN_MINUTES: count.min(1).default(60),
    ADMIN_EMAIL: z.email({ pattern: z.regexes.html5Email }).toLowerCase().optional(),
    ADMIN_PASSWORD: z.string().min(8).optional(),
    RATE_LIMIT: count.default(600),
    TRUSTED_PROXIES: count.default(0),
    CORS_ORIGINS: z
      .string()
      .transform((list) => list.split(/\s*,\s*/))
      .default([]),
    LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  })
  .refine(
    ({ NODE_ENV, JWT_SECRET = "" }) => NODE_ENV !== "production" || JWT_SECRET.length >= SHORTEST_SECRET,
    {
      path: ["JWT_SECRET"],
      error: `Production needs a secret of at least ${SHORTEST_SECRET} characters: try "openssl rand -hex 32"`,
    },
  )
  .refine(({ ADMIN_EMAIL, ADMIN_PASSWORD }) => !ADMIN_EMAIL === !ADMIN_PASSWORD, {
    path: ["ADMIN_PASSWORD"],
    error: "Set both ADMIN_EMAIL and ADMIN_PASSWORD, or neither",
  });
export type Settings = z.infer<typeof Settings>;

/** For `@Inject`. */
export const SETTINGS = Symbol("settings");
