import { afterAll, vi } from "vitest";

// Test files share a process, to import and warm up the code once. So each must leave it as it found it.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
