import { isText, isWhole, type Service } from "./service.ts";

type Row = Record<string, unknown>;

class Table extends Map<string, Row> {
  #last = 0;

  add(members: Row): Row {
    const row = { ...members, id: ++this.#last };
    this.set(String(row.id), row);
    return row;
  }
}

const notes: Service = {
  faults: ["created-is-200", "long-title", "patch-not-saved", "delete-keeps"],
  start(fault) {
    const rows = new Table();
    const isTitle = (title: unknown) => isText(title, 1, fault === "long-title" ? 41 : 40);
    return ({ route, id, body: { title } }) => {
      const row = rows.get(id);
      if (route === "POST /notes")
        return isTitle(title) ? [fault === "created-is-200" ? 200 : 201, rows.add({ title })] : [400];
      if (!row) return [404];
      if (route === "PATCH /notes/:id")
        return isTitle(title)
          ? [200, Object.assign(fault === "patch-not-saved" ? { ...row } : row, { title })]
          : [400];
      if (route !== "DELETE /notes/:id") return [200, row];
      if (fault !== "delete-keeps") rows.delete(id);
      return [204];
    };
  },
};

const accounts: Service = {
  faults: ["any-password", "leaks-password", "duplicate-email", "token-outlives-logout"],
  start(fault) {
    const [users, sessions] = [new Map<unknown, Row>(), new Map<unknown, Row>()];
    const shown = (user: Row) => (fault === "leaks-password" ? user : { email: user.email });
    return ({ route, headers: { authorization }, body: { email, password } }) => {
      const [user, caller] = [users.get(email), sessions.get(authorization)];
      if (route === "POST /signup") {
        if (!isText(email) || !email.includes("@") || !isText(password, 8)) return [400];
        if (user && fault !== "duplicate-email") return [409];
        users.set(email, { email, password });
        return [201, shown({ email, password })];
      }
      if (route === "POST /login") {
        if (!user || (user.password !== password && fault !== "any-password")) return [401];
        const token = crypto.randomUUID();
        sessions.set(`Bearer ${token}`, user);
        return [200, { token }];
      }
      if (!caller) return [401];
      if (route === "GET /me") return [200, shown(caller)];
      if (fault !== "token-outlives-logout") sessions.delete(authorization);
      return [204];
    };
  },
};

const products: Service = {
  faults: ["offset-ignored", "total-is-page", "limit-unbounded", "unsorted"],
  start:
    (fault) =>
    ({ query }) => {
      const [limit, offset] = [Number(query.get("limit") ?? 10), Number(query.get("offset") ?? 0)];
      if (!isWhole(limit, 1, fault === "limit-unbounded" ? 1e9 : 20) || !isWhole(offset, 0)) return [400];
      const all = Array.from({ length: 25 }, (_, index) => ({ id: index + 1 }));
      if (query.get("order") === "desc" && fault !== "unsorted") all.reverse();
      const items = all.slice(fault === "offset-ignored" ? 0 : offset).slice(0, limit);
      return [200, { items, total: fault === "total-is-page" ? items.length : all.length }];
    },
};

const orders: Service = {
  faults: ["ships-unpaid", "cancels-shipped", "pays-twice", "wrong-total"],
  start(fault) {
    const rows = new Table();
    const moves: Record<string, [to: string, from: unknown[]]> = {
      pay: ["paid", ["open", fault === "pays-twice" && "paid"]],
      ship: ["shipped", ["paid", fault === "ships-unpaid" && "open"]],
      cancel: ["cancelled", ["open", "paid", fault === "cancels-shipped" && "shipped"]],
    };
    return ({ route, id, body: { quantity, unitPrice } }) => {
      if (route === "POST /orders") {
        if (!isWhole(quantity, 1) || !isWhole(unitPrice, 0)) return [400];
        return [
          201,
          rows.add({
            quantity,
            unitPrice,
            state: "open",
            total: unitPrice * (fault === "wrong-total" ? 1 : quantity),
          }),
        ];
      }
      const [row, move] = [rows.get(id), moves[route.split("/")[3] ?? ""]];
      if (!row || !move) return row && [200, row];
      return move[1].includes(row.state) ? [200, Object.assign(row, { state: move[0] })] : [409];
    };
  },
};

const jobs: Service = {
  faults: ["no-location", "wrong-count", "early-result"],
  start(fault) {
    const rows = new Table();
    return ({ route, id, body: { text } }) => {
      if (route === "POST /jobs") {
        if (!isText(text)) return [400];
        const { id: made } = rows.add({ looks: 0, words: text.trim().split(/\s+/).length });
        return [
          202,
          { id: made, status: "running" },
          fault === "no-location" ? {} : { location: `/jobs/${made}` },
        ];
      }
      const row = rows.get(id);
      if (!row) return [404];
      if (route === "GET /jobs/:id") row.looks = Number(row.looks) + 1;
      const done = Number(row.looks) >= 2;
      if (route === "GET /jobs/:id") return [200, { id: row.id, status: done ? "done" : "running" }];
      return done || fault === "early-result"
        ? [200, { words: Number(row.words) + Number(fault === "wrong-count") }]
        : [409];
    };
  },
};

const pages: Service = {
  faults: ["stale-accepted", "same-etag", "never-304", "no-precondition"],
  start(fault) {
    const rows = new Table();
    const tagOf = ({ version }: Row) => ({ etag: `"v${fault === "same-etag" ? 1 : version}"` });
    return ({ route, id, headers, body: { text } }) => {
      const row = route === "POST /pages" && isText(text) ? rows.add({ text, version: 1 }) : rows.get(id);
      if (!row) return [route === "POST /pages" ? 400 : 404];
      if (route === "PUT /pages/:id") {
        const match = headers["if-match"];
        if (match === undefined && fault !== "no-precondition") return [428];
        if (match !== undefined && match !== tagOf(row).etag && fault !== "stale-accepted") return [412];
        if (!isText(text)) return [400];
        Object.assign(row, { text, version: Number(row.version) + 1 });
      } else if (headers["if-none-match"] === tagOf(row).etag && fault !== "never-304")
        return [304, undefined, tagOf(row)];
      return [route === "POST /pages" ? 201 : 200, { id: row.id, text: row.text }, tagOf(row)];
    };
  },
};

const wallets: Service = {
  faults: ["overdraws", "not-credited", "repeats", "any-key"],
  start(fault) {
    const [rows, done] = [new Table(), new Set<unknown>()];
    return ({ route, id, headers, body: { balance, from, to, amount } }) => {
      if (fault === "any-key" ? !headers["x-api-key"] : headers["x-api-key"] !== "test-key-1") return [401];
      if (route === "POST /wallets") return isWhole(balance, 0) ? [201, rows.add({ balance })] : [400];
      if (route === "GET /wallets/:id") return rows.has(id) ? [200, rows.get(id)] : [404];
      const [source, target, key] = [
        rows.get(String(from)),
        rows.get(String(to)),
        headers["idempotency-key"],
      ];
      if (!source || !target || !isWhole(amount, 1)) return [400];
      if (key && done.has(key) && fault !== "repeats") return [200, {}];
      if (Number(source.balance) < amount && fault !== "overdraws") return [409];
      done.add(key);
      source.balance = Number(source.balance) - amount;
      target.balance = Number(target.balance) + (fault === "not-credited" ? 0 : amount);
      return [201, {}];
    };
  },
};

const links: Service = {
  faults: ["temporary-redirect", "hits-not-counted", "any-scheme"],
  start(fault) {
    const rows = new Map<string, Row>();
    return ({ route, id, body: { url } }) => {
      if (route === "POST /links") {
        if (!isText(url) || !(fault === "any-scheme" ? /^\w+:/ : /^https?:\/\/./).test(url)) return [400];
        const row = { code: `c${rows.size + 1}`, url, hits: 0 };
        rows.set(row.code, row);
        return [201, row];
      }
      const row = rows.get(id);
      if (!row || route !== "GET /r/:id") return row && [200, row];
      row.hits = Number(row.hits) + (fault === "hits-not-counted" ? 0 : 1);
      return [fault === "temporary-redirect" ? 302 : 301, undefined, { location: String(row.url) }];
    };
  },
};

const carts: Service = {
  faults: ["shared-cart", "not-http-only", "open-cart"],
  start(fault) {
    const rows = new Map<string, unknown[]>();
    const shared: unknown[] = [];
    return ({ route, headers, body: { name, sku } }) => {
      if (route === "POST /session") {
        if (!isText(name)) return [400];
        const cookie = `sid=${crypto.randomUUID()}`;
        rows.set(cookie, fault === "shared-cart" ? shared : []);
        return [
          204,
          undefined,
          { "set-cookie": `${cookie}; Path=/${fault === "not-http-only" ? "" : "; HttpOnly"}` },
        ];
      }
      const items = rows.get(headers.cookie ?? "") ?? (fault === "open-cart" ? [] : undefined);
      if (!items) return [401];
      if (route === "POST /cart" && !isText(sku)) return [400];
      if (route === "POST /cart") items.push(sku);
      return [200, { items }];
    };
  },
};

export const services: Record<string, Service> = {
  notes,
  accounts,
  products,
  orders,
  jobs,
  pages,
  wallets,
  links,
  carts,
};
