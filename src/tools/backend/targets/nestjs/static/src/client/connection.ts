export interface Page<Item> {
  items: Item[];
  total: number;
}

/** The service refused a request. */
export class ApiError extends Error {
  readonly status: number;
  readonly errors: { pointer: string; detail: string }[];

  constructor(
    status: number,
    { detail = `Status ${status}`, errors = [] }: Partial<Pick<ApiError, "errors"> & { detail: string }>,
  ) {
    super(detail);
    this.status = status;
    this.errors = errors;
  }
}

export interface ConnectionOptions {
  baseUrl: string;
  token?: string;
  fetch?: typeof fetch;
}

/** Filters, as in `{ name: "x", "size.gte": 3 }`. */
type Filters<View> = {
  [Field in keyof View & string as
    | Field
    | `${Field}.${"eq" | "gt" | "gte" | "lt" | "lte" | "contains" | "null"}`]?: string | number | boolean;
};

export interface ListOptions<View, Relation> {
  limit?: number;
  offset?: number;
  sort?: `${"" | "-"}${keyof View & string}`[];
  include?: Relation[];
  filter?: Filters<View>;
}

/** One value, or the parts of a key of several fields in their order. */
export type Key = string | number | (string | number | boolean)[];

export class Connection {
  readonly #options: ConnectionOptions;

  constructor(options: ConnectionOptions) {
    this.#options = { ...options };
  }

  /** Later requests are sent as this user. */
  async signIn(email: string, password: string): Promise<string> {
    const { token } = await this.send<{ token: string }>("POST", "auth/login", { email, password });
    this.#options.token = token;
    return token;
  }

  async send<Answer>(method: string, path: string, body?: unknown): Promise<Answer> {
    const { baseUrl, token, fetch: send = fetch } = this.#options;
    const response = await send(`${baseUrl.replace(/\/$/, "")}/${path}`, {
      method,
      headers: {
        ...(body !== undefined && { "content-type": "application/json" }),
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    const value = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
    if (!response.ok) throw new ApiError(response.status, value ?? {});
    return value;
  }
}

/** The routes of one entity. `Related` has a member for each relation that can be included. */
export class Resource<View, Create, Update, Related, State = never> {
  readonly #connection: Connection;
  readonly #route: string;

  constructor(connection: Connection, route: string) {
    this.#connection = connection;
    this.#route = encodeURIComponent(route);
  }

  list<Name extends keyof Related = never>({
    filter,
    ...options
  }: ListOptions<View, Name> = {}): Promise<Page<View & Pick<Related, Name>>> {
    return this.#connection.send("GET", this.#route + queryOf({ ...filter, ...options }));
  }

  get<Name extends keyof Related = never>(
    key: Key,
    include: Name[] = [],
  ): Promise<View & Pick<Related, Name>> {
    return this.#connection.send("GET", this.#pathOf(key) + queryOf({ include }));
  }

  create(row: Create): Promise<View> {
    return this.#connection.send("POST", this.#route, row);
  }

  update(key: Key, changes: Update): Promise<View> {
    return this.#connection.send("PATCH", this.#pathOf(key), changes);
  }

  move(key: Key, state: State): Promise<View> {
    return this.#connection.send("PUT", `${this.#pathOf(key)}/state`, { state });
  }

  delete(key: Key): Promise<void> {
    return this.#connection.send("DELETE", this.#pathOf(key));
  }

  #pathOf(key: Key): string {
    return [this.#route, ...[key].flat().map(encodeURIComponent)].join("/");
  }
}

function queryOf(parameters: Record<string, unknown>): string {
  const given = Object.entries(parameters).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  return given.length > 0
    ? `?${new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)]))}`
    : "";
}
