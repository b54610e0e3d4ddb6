import { encodeComponent } from "../http/secrets.ts";
import { toText } from "../values/json.ts";
import { StepError } from "../values/step-error.ts";
import { fillText, type Variables } from "../values/template.ts";

export const ABSOLUTE = /^https?:\/\//i;

const dotSegments = (text: string): number =>
  text.split("?")[0]?.match(/(?<=^|\/)\.\.?(?=\/|$)/g)?.length ?? 0;

/** The URL of an endpoint. Values are encoded, but for a link that the endpoint starts with, such as a Location. */
export function urlOf(endpoint: string, base: URL, variables: Variables): URL {
  let isLink = false;
  const filled = fillText(endpoint, variables, (value, offset) => {
    const text = toText(value);
    if (offset > 0 || !(ABSOLUTE.test(text) || text.startsWith("/"))) return encodeComponent(text);
    isLink = true;
    return text;
  });
  // No encoding keeps these from being resolved, and then the request would be for something else.
  if (dotSegments(filled) > dotSegments(endpoint))
    throw new StepError(`A value in ${endpoint} is "." or "..", which cannot be a segment of a path.`);
  if (
    !isLink &&
    filled !== endpoint &&
    /\/\{\{/.test(endpoint) &&
    emptySegments(filled) > emptySegments(endpoint)
  )
    throw new StepError(`A value in ${endpoint} is empty, so the request would be for something else.`);
  const below =
    base.origin + base.pathname.replace(/\/$/, "") + (/^(\/|\?|$)/.test(filled) ? "" : "/") + filled;
  const target = isLink || ABSOLUTE.test(filled) ? filled : below;
  if (!URL.canParse(target, base.origin)) throw new StepError(`${JSON.stringify(filled)} is not a URL.`);
  const url = new URL(target, base.origin);
  if (target === below) addQuery(url, base.search.slice(1));
  return url;
}

function emptySegments(text: string): number {
  return text.split("?")[0]?.match(/\/(?=\/|$)/g)?.length ?? 0;
}

export function addQuery(url: URL, query: string): void {
  if (query) url.search = url.search ? `${url.search}&${query}` : query;
}
