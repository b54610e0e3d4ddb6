export interface FieldError {
  /** A JSON Pointer into the body, or the name of a parameter. */
  pointer: string;
  detail: string;
}

/** A request that is refused. It is answered as RFC 9457 problem details. */
export class Problem extends Error {
  readonly status: number;
  readonly errors: FieldError[];

  constructor(status: number, detail: string, errors: FieldError[] = []) {
    super(detail);
    this.status = status;
    this.errors = errors;
  }
}
