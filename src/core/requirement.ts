/** One testable thing that the user asked for. */
export interface Requirement {
  /** `R1`, `R2`, and so on. */
  id: string;
  text: string;
}
