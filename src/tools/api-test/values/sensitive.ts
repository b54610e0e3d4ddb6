export const MASK = "***";

const SENSITIVE =
  /(pass(word|wd|phrase)|secret|token|(api|access|private|secret)[-_ ]?key|authorization|credential|session[-_]?id|jwt)s?$/i;

export const FORM_FIELD = /(?<![\w-])([\w-]{1,64})=([^&\s"]+)/g;

/** Whether a variable, a header or a member with this name holds a secret. */
export function isSensitive(name: string): boolean {
  return SENSITIVE.test(name);
}

/** An endpoint as it is written, without the secrets that its query spells out. */
export function maskQuery(endpoint: string): string {
  return endpoint.replace(FORM_FIELD, (pair, name: string, value: string) =>
    isSensitive(name) && !value.startsWith("{{") ? `${name}=${MASK}` : pair,
  );
}
