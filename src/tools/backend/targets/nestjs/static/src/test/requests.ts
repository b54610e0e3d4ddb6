export interface Answer {
  status: number;
  headers: Headers;
  body: Record<string, unknown>;
}

/** Sends a request as one user. */
export type Requester = (
  method: string,
  path: string,
  body?: unknown,
  headers?: Record<string, string>,
) => Promise<Answer>;

export function requester(url: string, token?: string): Requester {
  return async (method, path, body, headers) => {
    const response = await fetch(url + path, {
      method,
      headers: {
        "content-type": "application/json",
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text === "" ? {} : JSON.parse(text) };
  };
}

export async function signIn(url: string, email: string, password: string): Promise<Requester> {
  const { status, body } = await requester(url)("POST", "/auth/login", { email, password });
  if (status !== 200) throw new Error(`${email} cannot sign in: ${body.detail}`);
  return requester(url, String(body.token));
}
