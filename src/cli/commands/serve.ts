import { SpecmillError } from "../../core/specmill-error.ts";
import { startServer } from "../../server/listen.ts";
import type { ServerOptions } from "../../server/options.ts";
import { EXIT } from "../exit-status.ts";
import { untilStopped, type WorkFlags, workOptions } from "../long-running.ts";
import { problems } from "../problems.ts";
import { stdout } from "../terminal.ts";

interface ServeFlags extends WorkFlags, Pick<ServerOptions, "allowNative" | "maxBody" | "maxQueue" | "rate"> {
  port: number;
  host: string;
  allowHost?: string[];
  allowOrigin?: string[];
}

export async function serve(flags: ServeFlags, env = process.env): Promise<number> {
  const { allowNative, maxBody, maxQueue, rate, allowHost: hosts, allowOrigin: origins } = flags;
  const given = env.SPECMILL_TOKEN?.trim() || undefined;
  const options = {
    allowNative,
    maxBody,
    maxQueue,
    rate,
    hosts,
    origins,
    token: given,
    scopeTokens: scopeTokensIn(env.SPECMILL_SCOPE_TOKENS),
  };
  const { url, token, service, close } = await startServer(
    { ...(await workOptions(flags)), ...options },
    { port: flags.port, host: flags.host, configured: true },
  );
  const stopped = untilStopped();
  // One that the operator chose stays out of their logs.
  const made = given === undefined ? token : undefined;
  const { paint } = stdout;
  const work =
    service.concurrency > 0
      ? `This process works on ${service.concurrency} at once.`
      : "Start `specmill worker` to work on them.";
  if (flags.json) stdout.json({ url, token: made });
  else {
    stdout.line(`Listening on ${paint("cyan", made ? `${url}/#token=${made}` : url)}`);
    stdout.line(made ? `Token: ${made}` : "The token is SPECMILL_TOKEN.");
    stdout.line(paint("dim", `Runs are kept in ${service.internals.resources.store.location}. ${work}`));
  }
  await stopped;
  await close();
  return EXIT.done;
}

/** `acme=token,globex=token`. A scope may come twice, while its token is being changed. */
function scopeTokensIn(text = ""): Record<string, string> {
  const tokens = new Map<string, string>();
  for (const [index, entry] of text
    .split(/[\s,]+/)
    .filter(Boolean)
    .entries()) {
    const [, scope, token] = /^([^=]+)=(.+)$/.exec(entry) ?? [];
    if (scope === undefined || token === undefined || tokens.has(token)) {
      const fault = `Entry ${index + 1} of SPECMILL_SCOPE_TOKENS ${token === undefined ? "is not scope=token" : "repeats a token"}`;
      throw new SpecmillError("input", problems.usage(fault, "Write it as acme=TOKEN,globex=TOKEN."));
    }
    tokens.set(token, scope);
  }
  return Object.fromEntries(tokens);
}
