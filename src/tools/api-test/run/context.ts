import type { Client } from "../http/client.ts";
import type { CookieJar } from "../http/cookies.ts";
import type { Secrets } from "../http/secrets.ts";
import type { Schemas } from "../judge/schemas.ts";
import type { Auth, TestSuite } from "../suite/suite.ts";
import type { Variables } from "../values/template.ts";

/** What all the steps of one run share. */
export interface Run {
  suite: TestSuite;
  base: URL;
  client: Client;
  schemas: Schemas | undefined;
  files: Map<string, Buffer>;
  secrets: Secrets;
  /** Sets a variable, and keeps its value out of reports if it is a secret. */
  assign(variables: Variables, variable: { name: string; secret?: boolean }, value: unknown): void;
  /** OAuth2 access tokens, by the request that got them. */
  tokens: Map<string, Promise<{ token: string; expires: number }>>;
  dryRun: boolean;
  /** How many more failures may keep their request and response. */
  evidenceLeft: number;
}

/** What one test, or the setup, has to itself. */
export interface Scope {
  variables: Variables;
  cookies: CookieJar;
  auth?: Auth;
  signal?: AbortSignal;
}
