import type { Json } from "../model/domain.ts";
import type { FieldType } from "../syntax/field-types.ts";

interface TestValues {
  /** A value that a request must be refused for. */
  malformed: Json;
  /** A key that no row has. */
  absentKey?: Json;
  /** The valid value that a migration is most likely to cut or round. A text is to have `length` characters. */
  extreme?(length: number): Json;
}

export const ABSENT_UUID = "00000000-0000-4000-8000-ffffffffffff";
const ABSENT_INTEGER = -2_000_000_000;
const AWKWARD_TEXT = 'it\'s \\ "é😀"';

export const TEST_VALUES: Readonly<Record<FieldType, TestValues>> = {
  string: { malformed: 5, extreme: (length) => AWKWARD_TEXT.padEnd(length, "x") },
  text: { malformed: 5, extreme: (length) => `${AWKWARD_TEXT}\n`.padEnd(length, "x") },
  email: { malformed: "nobody" },
  url: { malformed: "javascript:void(0)" },
  int: { malformed: 1.5, absentKey: ABSENT_INTEGER, extreme: () => 2_147_483_647 },
  bigint: { malformed: "1.5", absentKey: ABSENT_INTEGER, extreme: () => "9223372036854775807" },
  decimal: { malformed: "1,5", extreme: () => "12345678901234567890.123456789" },
  float: { malformed: "1", extreme: () => 0.1 + 0.2 },
  boolean: { malformed: "true" },
  date: { malformed: "2026-02-30" },
  datetime: { malformed: "2026-01-31T09:30:00" },
  time: { malformed: "24:61" },
  uuid: { malformed: "1234", absentKey: ABSENT_UUID },
  json: { malformed: { text: "\0" } },
  bytes: { malformed: "not Base64" },
  enum: { malformed: "no such value" },
};
