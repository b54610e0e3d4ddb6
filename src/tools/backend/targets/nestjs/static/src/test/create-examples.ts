import type { Requester } from "./requests.js";

/** A valid row. Those that it refers to come before it in the list. */
export interface Example {
  name: string;
  route: string;
  key: string[];
  body: Record<string, unknown>;
  /** Members that take their value from a member of an earlier example, or of `admin`. */
  references?: Record<string, { example: string; member: string; list?: boolean }>;
}

/** Creates the rows, and returns each by its example's name. */
export async function createExamples(
  examples: Example[],
  admin: Requester,
): Promise<Map<string, Record<string, unknown>>> {
  const { body: account } = await admin("GET", "/auth/me");
  const rows = new Map<string, Record<string, unknown>>();
  for (const { name, route, body, references = {} } of examples) {
    const keys = Object.entries(references).map(([field, { example, member, list }]) => {
      const value = (rows.get(example) ?? account)[member];
      return [field, list ? [value] : value];
    });
    const answer = await admin("POST", `/${route}`, { ...body, ...Object.fromEntries(keys) });
    if (answer.status !== 201) throw new Error(`The example "${name}" was refused: ${answer.body.detail}`);
    rows.set(name, answer.body);
  }
  return rows;
}
