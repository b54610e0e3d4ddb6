import { sha256 } from "../../../core/fingerprint.ts";

const RANDOM = /\{\{\s*\$(unique|email|randomInt)\s*\}\}/g;

/**
 * A test in which each random word or number is a variable that follows from the test's name. They cannot be told
 * from other words in a failure's evidence, which must read the same on every run.
 */
export function withRepeatableValues<Test extends { name: string }>(
  test: Test,
): { test: Test; variables: Record<string, string | number> } {
  const variables: Record<string, string | number> = {};
  const json = JSON.stringify(test).replace(RANDOM, (_, kind: string, offset: number) => {
    const bytes = Buffer.from(sha256(`${offset} ${test.name}`), "hex");
    const word = String.fromCharCode(...bytes.subarray(0, 10).map((byte) => 97 + (byte % 26)));
    variables[`made${offset}`] =
      kind === "randomInt"
        ? 1 + (bytes.readUInt32BE() % 999_999_999)
        : kind === "email"
          ? `${word}@example.com`
          : word;
    return `{{made${offset}}}`;
  });
  return { test: JSON.parse(json), variables };
}
