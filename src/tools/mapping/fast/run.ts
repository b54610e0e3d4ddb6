/** A linked expression. It is given the item of the innermost loop, or outside any loop the input. */
export type Run = (item: unknown) => unknown;

/** A loop's body, which is given the item's position too. */
export type Turn = (item: unknown, index: number) => unknown;
