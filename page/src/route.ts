import { useEffect, useSyncExternalStore } from "react";

/** The address of a view, such as `#/runs/7kq2x9dm4wtb/plan`. It is in the fragment, so the server needs no routes for it. */
export function href(...parts: string[]): string {
  return `#/${parts.map(encodeURIComponent).join("/")}`;
}

export function go(...parts: string[]): void {
  location.hash = href(...parts);
}

/** Like `go`, but Back does not return to the present view. */
export function replace(...parts: string[]): void {
  location.replace(href(...parts));
}

function subscribe(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export function useRoute(): string[] {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  try {
    return hash.split("/").slice(1).filter(Boolean).map(decodeURIComponent);
  } catch {
    return [hash];
  }
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Specmill`;
  }, [title]);
}
