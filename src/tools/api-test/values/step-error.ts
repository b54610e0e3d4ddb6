/** Why a step could not go on. It fails the step, and never the run. */
export class StepError extends Error {}

/** A variable that was to be extracted or given has no value. */
export class UnsetError extends StepError {
  readonly variable: string;

  constructor(variable: string) {
    super(`{{${variable}}} has no value: the step that extracts it did not pass, or did not run.`);
    this.variable = variable;
  }
}

/** A request for another origin than the one that the run is confined to. */
export class OutsideError extends StepError {
  constructor(url: URL) {
    super(`${url.origin} is not the origin of the base URL, so no request was sent to it.`);
  }
}
