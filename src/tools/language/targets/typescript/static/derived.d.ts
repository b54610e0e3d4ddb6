// The shape of the derived.ts that is generated for each grammar, so that the files here can be type-checked.
export const derived: { accept: string[]; reject: string[] };
