interface Cookie {
  name: string;
  value: string;
  origin: string;
  path: string;
  expires: number;
}

/** Cookies go back only to the origin that set them, whatever their Domain says: they are credentials. */
export class CookieJar {
  #cookies: readonly Cookie[];

  constructor(from?: CookieJar) {
    this.#cookies = from ? from.#cookies : [];
  }

  store({ origin, pathname }: URL, lines: string[]): void {
    for (const line of lines) {
      const [pair, ...rest] = line.split(";").map(splitPair);
      if (!pair?.[0]) continue;
      const attributes = new Map(rest.map(([name, value]) => [name.toLowerCase(), value]));
      const given = attributes.get("path");
      const path = given?.startsWith("/") ? given : pathname.replace(/\/[^/]*$/, "") || "/";
      const lifetimes = [
        Date.now() + 1000 * Number.parseInt(attributes.get("max-age") ?? "", 10),
        Date.parse(attributes.get("expires") ?? ""),
      ];
      const expires = lifetimes.find((time) => !Number.isNaN(time)) ?? Number.POSITIVE_INFINITY;
      const [name, value] = pair;
      const others = this.#cookies.filter(
        (one) => one.name !== name || one.origin !== origin || one.path !== path,
      );
      this.#cookies = [...others, { name, value, origin, path, expires }];
    }
  }

  /** As `name=value`, the most specific first. */
  pairsFor({ origin, pathname }: URL): string[] {
    return this.#cookies
      .filter((one) => one.origin === origin && one.expires > Date.now())
      .filter(({ path }) => `${pathname}/`.startsWith(path.replace(/\/?$/, "/")))
      .sort((a, b) => b.path.length - a.path.length)
      .map(({ name, value }) => `${name}=${value}`);
  }
}

export function splitPair(text: string): [name: string, value: string] {
  const [name = "", ...value] = text.split("=");
  return [name.trim(), value.join("=").trim()];
}
