/** Something that a project does not do, or was not shown to do. */
export interface Unmet {
  text: string;
  why: string;
  /** The first three are about a requirement, and the others about skipped checks. */
  cause: "out-of-scope" | "partial" | "not-covered" | "never-exercised" | "skipped";
  /** The requirement's id, if it is one of this run's. */
  requirement?: string;
  /** The requirement is the analyst's addition: the user did not ask for it. */
  added?: true;
}

/** What each cause is about. One that is about a requirement stays true until the spec meets it. */
export const UNMET_CAUSES: Record<Unmet["cause"], "requirement" | "checks"> = {
  "never-exercised": "checks",
  "out-of-scope": "requirement",
  partial: "requirement",
  "not-covered": "requirement",
  skipped: "checks",
};

export function isAboutChecks({ cause }: Unmet): boolean {
  return UNMET_CAUSES[cause] === "checks";
}

/** `R3 Sends a reminder. (the analyst's addition)` */
export function titleOfUnmet({ requirement, text, added }: Unmet): string {
  return [requirement, text, added && "(the analyst's addition)"].filter(Boolean).join(" ");
}
