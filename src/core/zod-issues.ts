import type { ZodError } from "zod";

/** Each of a zod error's issues as `a.b[0]: what is wrong`. */
export function describeIssues(error: ZodError): string[] {
  return error.issues.map(({ path, message }) => {
    const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
    return place ? `${place.replace(/^\./, "")}: ${message}` : message;
  });
}
