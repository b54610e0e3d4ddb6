import type { reportWriter } from "./formats.ts";

/** Most runs write no report, so the formats are loaded only when one is asked for. */
export async function loadReportWriter(): Promise<typeof reportWriter> {
  return (await import("./formats.ts")).reportWriter;
}
