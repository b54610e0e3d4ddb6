import { useRef, useState } from "react";
import { Refusal } from "./request.ts";

export interface Action {
  busy: boolean;
  refusal?: Refusal;
  /** Does nothing while the last one is under way, so a double click is one click. */
  attempt(work: () => Promise<void>): void;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, "attempt">>({ busy: false });
  const underWay = useRef(false);
  return {
    ...state,
    async attempt(work) {
      if (underWay.current) return;
      underWay.current = true;
      setState({ busy: true });
      const refusal = await work().then(() => undefined, Refusal.of);
      underWay.current = false;
      setState({ busy: false, refusal });
    },
  };
}
