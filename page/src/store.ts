import { useCallback, useState, useSyncExternalStore } from "react";

/** A value that lives outside React, with a hook that follows it. */
export function createStore<Value>(value: Value) {
  const listeners = new Set<() => void>();
  const subscribe = (listener: () => void) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
  const get = (): Value => value;
  return {
    get,
    use: (): Value => useSyncExternalStore(subscribe, get),
    set(next: Value): void {
      value = next;
      for (const listener of listeners) listener();
    },
  };
}

type Shelf = "sessionStorage" | "localStorage";

const keyOf = (name: string): string => `specmill/1/${name}`;

/** A browser may refuse storage, or have none left. The page then works, and forgets on a reload. */
export function keep(name: string, value: unknown, shelf: Shelf = "sessionStorage"): void {
  try {
    window[shelf].setItem(keyOf(name), JSON.stringify(value));
  } catch {}
}

export function kept<Value>(name: string, shelf: Shelf = "sessionStorage"): Value | undefined {
  try {
    return JSON.parse(window[shelf].getItem(keyOf(name)) ?? "");
  } catch {
    return undefined;
  }
}

/** `useState` for what a person types: it survives a reload of this tab. */
export function useDraft<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => kept<Value>(name) ?? initial);
  const set = useCallback(
    (next: Value) => {
      keep(name, next);
      setValue(next);
    },
    [name],
  );
  return [value, set];
}
