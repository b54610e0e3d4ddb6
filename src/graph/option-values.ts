import { type ZodType, z } from "zod";
import { limits } from "../workspace/input/text-file.ts";

const words = z.string().trim().min(1, "it is empty");
const path = z.string().min(1, "it is empty");

function inputOf(limit: number) {
  const text = z.string().max(limit, `the text is larger than the limit of ${limit / 2 ** 20} MiB`);
  return z.union([z.strictObject({ path }), z.strictObject({ text, name: words.optional() })], {
    error: "give { path } or { text, name? }",
  });
}

function listOf<T>(item: ZodType<T>): ZodType<T[]> {
  return z.preprocess((value) => [value].flat(), z.array(item));
}

const sample = z.preprocess(
  (value) => (typeof value === "string" ? { path: value } : value),
  inputOf(limits.sampleBytes),
);
const example = z.union([path, z.strictObject({ input: sample, output: sample })], {
  error: "give { input, output }, or the path of a folder",
});
const amount = z.number().nonnegative().optional();

const common = {
  /** Text that is not blank. It is trimmed. */
  words,
  /** The same, up to the size of a source. */
  longText: words.max(limits.sourceBytes),
  path,
  sources: listOf(inputOf(limits.sourceBytes)),
  samples: listOf(sample),
  examples: listOf(example),
  budget: z.strictObject({ calls: amount, tokens: amount, cost: amount }),
  /** A JSON value becomes its text. */
  reply: z.preprocess(
    (value) => (typeof value === "object" ? JSON.stringify(value) : value),
    z.string().max(limits.sampleBytes),
  ),
  // The options are stored with the run, so they are no place for a password.
  httpUrl: z
    .string()
    .refine(
      (url) => /^https?:\/\/[^@/]+(\/|$)/i.test(url) && URL.canParse(url),
      "give an http or https URL with no password in it",
    ),
};

/** The schemas that options are declared with. Each declaration is given them, so that it need not import zod. */
export interface ValueSchemas extends Readonly<typeof common> {
  z: Pick<typeof z, "array" | "boolean" | "enum" | "int" | "number" | "record" | "string">;
}

export const valueSchemas: ValueSchemas = {
  ...common,
  // Named one by one: with `z` itself as a value the bundler keeps all of zod, and every command loads it.
  z: {
    array: z.array,
    boolean: z.boolean,
    enum: z.enum,
    int: z.int,
    number: z.number,
    record: z.record,
    string: z.string,
  },
};
