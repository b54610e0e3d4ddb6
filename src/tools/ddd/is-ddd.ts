import type { Source } from "../../core/source.ts";

/** Whether a source looks like a domain-driven-design description. It is cheap, and parses nothing. */
export function isDdd({ name, text }: Source): boolean {
  if (/\.ddd\.(json|ya?ml)$/i.test(name)) return true;
  return /^\s*\{/.test(text) && /"domain_name"\s*:/.test(text) && /"entities"\s*:/.test(text);
}
