/** A plain grammar never waits for this code. */
export const meaning = () => import("./index.ts");
