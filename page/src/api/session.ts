import { href } from "../route.ts";
import { createStore, keep, kept } from "../store.ts";

export interface Session {
  token?: string;
  /** The one run that this server is for, if `build --open` started it. */
  only?: string;
}

export const session = createStore<Session>(kept("session") ?? {});

/** `refused`: the server does not know the token. */
export const connection = createStore<"online" | "offline" | "refused">("online");

const tabs = new BroadcastChannel("specmill");
const ASKING_MILLISECONDS = 150;

export function signIn(given: Session): void {
  keep("session", given);
  session.set(given);
  connection.set("online");
}

/** Takes the token out of the address. A tab that was opened without one asks the others, so that it is never on disk for good. */
export async function openSession(): Promise<void> {
  takeFromAddress();
  addEventListener("hashchange", takeFromAddress);
  tabs.onmessage = ({ data }: MessageEvent<Session>) => {
    const usable = session.get().token !== undefined && connection.get() !== "refused";
    if (data.token === undefined && usable) tabs.postMessage(session.get());
    else if (data.token !== undefined && !usable) signIn(data);
  };
  tabs.postMessage(session.get());
  if (!session.get().token) await new Promise((done) => setTimeout(done, ASKING_MILLISECONDS));
}

/** What a printed address holds. */
export function sessionIn(fragment: string): Session | undefined {
  // A plus is a space only in a form, and tokens may hold one.
  const fields = new URLSearchParams(fragment.replace(/^.*?#/, "").replaceAll("+", "%2B"));
  const token = fields.get("token");
  return token ? { token, only: fields.get("run") ?? undefined } : undefined;
}

function takeFromAddress(event?: HashChangeEvent): void {
  const given = sessionIn(location.hash);
  if (!given) return;
  const before = event && new URL(event.oldURL).hash;
  history.replaceState(null, "", given.only ? href("runs", given.only) : before || href());
  signIn(given);
}
