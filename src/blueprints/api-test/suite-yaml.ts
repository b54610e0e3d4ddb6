import { type ScalarTag, stringify } from "yaml";
import { ExactNumber } from "../../core/exact-number.ts";
import { type TestSuite, withNumbers } from "../../tools/api-test/index.ts";

const asWritten: ScalarTag = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  identify: (value) => value instanceof ExactNumber,
  resolve: (written) => new ExactNumber(written),
  stringify: ({ value }) => String(value),
};

export function suiteYaml(suite: TestSuite): string {
  return stringify(withNumbers(suite), {
    aliasDuplicateObjects: false,
    lineWidth: 0,
    customTags: [asWritten],
  });
}
