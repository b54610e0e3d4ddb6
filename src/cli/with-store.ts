import { openStore, type Store } from "../store/store.ts";
import { loadConfig } from "./config.ts";

/** For commands that only read, and so need not wait for LangGraph to load. */
export async function withStore<T>(use: (store: Store) => Promise<T>): Promise<T> {
  const store = await openStore(await loadConfig());
  return use(store).finally(() => store.close());
}
