import { useEffect, useState } from "react";
import { isPassing, pause, RETRY_MILLISECONDS, Refusal, request } from "./request.ts";

export interface Query<Value> {
  /** The last answer. It stays while the next is fetched, and while the server is away. */
  value?: Value;
  refusal?: Refusal;
  /** Whether that answers an earlier question. */
  outdated: boolean;
}

interface Options {
  body?: unknown;
  /** It asks again when this changes. */
  version?: unknown;
  /** Milliseconds between askings, while the tab is in view. */
  every?: number;
  /** Milliseconds to wait for the question to change again. */
  delay?: number;
}

/** The server's answer to a question. It keeps asking while the server is away. */
export function useQuery<Value>(path: string, { body, version, every, delay }: Options = {}): Query<Value> {
  const question = JSON.stringify({ path, body, version });
  const [state, setState] = useState<{ value?: Value; refusal?: Refusal; question?: string }>({});
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    const asked: { path: string; body?: unknown } = JSON.parse(question);
    (async () => {
      if (delay) await pause(delay, signal);
      while (!signal.aborted) {
        let wait = every;
        try {
          const value = await request<Value>(asked.path, { body: asked.body, signal });
          if (!signal.aborted) setState({ value, question });
        } catch (error) {
          const refusal = Refusal.of(error);
          if (!signal.aborted) setState(({ value }) => ({ value, refusal, question }));
          if (isPassing(refusal)) wait = RETRY_MILLISECONDS;
        }
        if (wait === undefined) return;
        do await pause(wait, signal);
        while (document.hidden && !signal.aborted);
      }
    })();
    return () => stop.abort();
  }, [question, every, delay]);
  return { value: state.value, refusal: state.refusal, outdated: state.question !== question };
}
