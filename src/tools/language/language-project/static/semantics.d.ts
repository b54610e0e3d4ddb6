export const run: object;
