import type { Source } from "../../core/source.ts";

/** Whether a source looks like a domain-driven-design description. It is cheap, and parses nothing. */
export function isDdd({ name, text }: Source): boolean {
  if (/\.ddd\.(json|ya?ml)$/i.test(name)) return true;
  if (!/^\s*\{/.test(text)) return false;
  // With one of its two main keys misspelt, its other keys still give it away.
  const has = (key: string): boolean => new RegExp(`"${key}"\\s*:`).test(text);
  const main = ["domain_name", "entities"].filter(has).length;
  return (
    main === 2 ||
    (main === 1 &&
      (has("bounded_contexts") || has("domain_events") || (has("attributes") && has("domain\\w*"))))
  );
}
