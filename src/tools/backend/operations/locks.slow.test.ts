import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { administer } from "../../../../test/support/databases.ts";
import { describeNeeding, postgres } from "../../../../test/support/needs.ts";
import { ownPostgres, postgresPrograms } from "../../../../test/support/own-postgres.ts";
import { builtService, caller, notPassed } from "../../../../test/support/services.ts";
import { startService } from "../targets/nestjs/run/start.ts";

const SPEC = `service Race
Gig { n: int primary, seats: int, tickets: Ticket[] }
Ticket {
  n: int primary
  gig: Gig
  status: workflow { waiting -> confirmed when count(gig.tickets, status == "confirmed") < gig.seats }
}
Org { n: int primary, limit: int, budgets: Budget[] }
Team { n: int primary, org: Org }
Budget {
  n: int primary
  org: Org
  team: Team
  amount: int
  rule "Over the limit": sum(team.org.budgets.amount) <= team.org.limit
}
Course { n: int primary, places: int, students: Student[] many to many }
Student {
  n: int primary
  courses: Course[] many to many
  rule "The course is full": all(courses, count(students) <= places)
}
Bill { number: sequence "T", event Sent on create }`;

const SUBSCRIBERS = `import { Injectable } from "@nestjs/common";
import { Database } from "../../platform/database/database.js";
import { Outbox } from "../../platform/database/outbox.js";

@Injectable()
export class BillHandlers {
  constructor(outbox: Outbox, database: Database) {
    for (const name of ["mail", "ledger"])
      outbox.on("Sent", async () => {
        await database.source.query("INSERT INTO heard VALUES ($1)", [name]);
      });
  }
}
`;

// What the spec means, for one request at a time. A state holds each table's rows by their keys.
const where = (rows, test) => Object.values(rows).filter(test);
const RULES = {
  budgets({ teams, orgs, budgets }, { teamId }) {
    const { orgId } = teams[teamId];
    const amounts = where(budgets, (budget) => budget.orgId === orgId).map(({ amount }) => amount);
    return amounts.reduce((a, b) => a + b, 0) <= orgs[orgId].limit;
  },
  students: ({ courses, students }, { courseIds }) =>
    courseIds.every((n) => where(students, (one) => one.courseIds.includes(n)).length <= courses[n].places),
};

function answer(state, { method, table, n, body }) {
  const before = state[table][n];
  if (method !== "POST" && !before) return { status: 404, state };
  const next = structuredClone(state);
  if (method === "DELETE") {
    delete next[table][n];
    return { status: 204, state: next };
  }
  if (method === "PUT") {
    const taken = where(state.tickets, (one) => one.gigId === before.gigId && one.status === "confirmed");
    if (before.status !== "waiting" || taken.length >= state.gigs[before.gigId].seats)
      return { status: 400, state };
    next.tickets[n].status = "confirmed";
    return { status: 200, state: next };
  }
  next[table][n] = { ...(table === "tickets" && { status: "waiting" }), ...before, ...body };
  const isChanged = !isDeepStrictEqual(next, state);
  if (isChanged && RULES[table]?.(next, next[table][n]) === false) return { status: 400, state };
  return { status: method === "POST" ? 201 : 200, state: next };
}

function hasSerialOrder(state, answered, final) {
  if (answered.length === 0) return isDeepStrictEqual(state, final);
  return answered.some((one, index) => {
    const after = answer(state, one);
    return after.status === one.status && hasSerialOrder(after.state, answered.toSpliced(index, 1), final);
  });
}

const parent = fc.constantFrom(1, 2);
const child = fc.constantFrom(1, 2, 3, 4);
const upTo = (max) => fc.integer({ min: 0, max });
const courseIds = fc.constantFrom([], [1], [2], [1, 2]);
const request = (method, table, n, body = {}) =>
  fc.record({ method: fc.constant(method), table: fc.constant(table), n, body: fc.record(body) });
const post = (table, n, body) => ({ method: "POST", table, n, body });
const four = (table, body) => [1, 2, 3, 4].map((n) => post(table, n, body(n)));
const two = (table, body) => four(table, body).slice(0, 2);

const RACES = {
  "a guard that counts": {
    rows: [...two("gigs", () => ({ seats: 1 })), ...four("tickets", (n) => ({ gigId: n === 4 ? 2 : 1 }))],
    requests: [
      ...Array(5).fill(request("PUT", "tickets", child, { state: fc.constant("confirmed") })),
      request("PATCH", "tickets", child, { gigId: parent }),
      request("PATCH", "gigs", parent, { seats: upTo(2) }),
      request("DELETE", "tickets", child),
    ],
  },
  "a sum two relations away": {
    rows: [
      ...two("orgs", () => ({ limit: 10 })),
      ...two("teams", (n) => ({ orgId: n })),
      ...four("budgets", (n) => ({ orgId: (n % 2) + 1, teamId: (n % 2) + 1, amount: 2 })),
    ],
    requests: [
      ...Array(2).fill(
        request("POST", "budgets", child, {
          orgId: parent,
          teamId: parent,
          amount: fc.constantFrom(4, 5, 6),
        }),
      ),
      ...Array(5).fill(
        request("POST", "budgets", child, {
          orgId: fc.constant(1),
          teamId: fc.constant(1),
          amount: fc.constant(5),
        }),
      ),
      request("PATCH", "budgets", child, { amount: upTo(8) }),
      request("PATCH", "budgets", child, { orgId: parent, amount: upTo(8) }),
      request("PATCH", "budgets", child, { teamId: parent }),
      request("PATCH", "budgets", child, { orgId: parent }),
      request("PATCH", "teams", parent, { orgId: parent }),
      request("PATCH", "orgs", parent, { limit: upTo(12) }),
      request("DELETE", "budgets", child),
    ],
  },
  "a count over many to many": {
    rows: [...two("courses", () => ({ places: 1 })), ...four("students", () => ({ courseIds: [] }))],
    requests: [
      request("POST", "students", child, { courseIds }),
      ...Array(2).fill(request("PATCH", "students", child, { courseIds })),
      request("PATCH", "courses", parent, { places: upTo(2) }),
      request("DELETE", "students", child),
    ],
  },
};

describeNeeding(postgres, "a service on real PostgreSQL", () => {
  const database = `locks_test_${process.pid}`;
  const url = postgres.url?.replace(/\/[^/]*$/, `/${database}`);
  let [built, service, admin] = [];
  const started = async (DATABASE_URL) => {
    const service = await startService(built, { DATABASE_URL });
    expect(service.url, service.stdout + service.stderr).toBeDefined();
    const account = { email: "admin@example.com", password: service.password };
    const { token } = (await caller(service.url)("POST", "/auth/login", account)).body;
    return [service, caller(service.url, token)];
  };
  const send = ({ method, table, n, body }) =>
    method === "POST"
      ? admin(method, `/${table}`, { n, ...body })
      : admin(
          method,
          `/${table}/${n}${method === "PUT" ? "/state" : ""}`,
          method === "DELETE" ? undefined : body,
        );

  beforeAll(async () => {
    built = await builtService(SPEC, { "src/modules/bill/bill.handlers.ts": SUBSCRIBERS });
    expect(notPassed(built.checks)).toBe("");
    await administer(`CREATE DATABASE ${database}`);
    [service, admin] = await started(url);
  }, 600_000);

  afterAll(async () => {
    await service?.stop?.();
    await administer(`DROP DATABASE IF EXISTS ${database} WITH (FORCE)`);
    built?.remove();
  });

  it.each(Object.entries(RACES))(
    "ends concurrent requests as some serial order would, with %s",
    async (_, { rows, requests }) => {
      const tables = [...new Set(rows.map(({ table }) => table))];
      const empty = Object.fromEntries(tables.map((table) => [table, {}]));
      const first = rows.reduce((state, row) => answer(state, row).state, empty);
      const stored = async (table) => {
        const members = Object.keys(first[table][1]);
        const { items } = (await admin("GET", `/${table}`)).body;
        const of = (row) =>
          members.map((name) => [name, name === "courseIds" ? row[name].toSorted() : row[name]]);
        return [table, Object.fromEntries(items.map((row) => [row.n, Object.fromEntries(of(row))]))];
      };
      const statuses = new Set();
      const rounds = fc.sample(fc.array(fc.oneof(...requests), { minLength: 7, maxLength: 7 }), {
        seed: 1,
        numRuns: 25,
      });
      for (const round of rounds) {
        await administer(`TRUNCATE ${tables} CASCADE`, url);
        for (const row of rows) expect((await send(row)).status).toBe(201);
        const answered = await Promise.all(
          round
            .map((one, index) => (one.method === "POST" ? { ...one, n: 10 + index } : one))
            .map(async (one) => ({ ...one, status: (await send(one)).status })),
        );
        const final = Object.fromEntries(await Promise.all(tables.map(stored)));
        expect(hasSerialOrder(first, answered, final), JSON.stringify({ answered, final })).toBe(true);
        for (const { status } of answered) statuses.add(status);
      }
      expect([...statuses]).toEqual(expect.arrayContaining([200, 204, 400]));
    },
    300_000,
  );

  it("holds a row to a rule when it joins the list that the rule reads", async () => {
    await administer("TRUNCATE orgs CASCADE", url);
    const rows = [
      ...two("orgs", () => ({ limit: 10 })),
      post("teams", 1, { orgId: 1 }),
      post("budgets", 1, { orgId: 2, teamId: 1, amount: 500 }),
    ];
    for (const row of rows) expect((await send(row)).status).toBe(201);
    expect((await admin("PATCH", "/budgets/1", { orgId: 1 })).status).toBe(400);
  });

  it("moves rows between parents with no deadlock", async () => {
    await administer("TRUNCATE orgs CASCADE", url);
    const rows = [
      ...four("orgs", () => ({ limit: 10 })),
      ...four("teams", (n) => ({ orgId: n })),
      ...two("budgets", (n) => ({ orgId: n, teamId: n, amount: 1 })),
    ];
    for (const row of rows) await send(row);
    const moves = fc.sample(request("PATCH", "budgets", parent, { orgId: child, teamId: child }), {
      seed: 1,
      numRuns: 60,
    });
    expect(new Set((await Promise.all(moves.map(send))).map(({ status }) => status))).toEqual(new Set([200]));
    // A connection reports its counts when it ends.
    await service.stop();
    const counted = await administer(
      `SELECT deadlocks::int FROM pg_stat_database WHERE datname = '${database}'`,
    );
    await administer("DELETE FROM _users", url);
    [service, admin] = await started(url);
    expect(counted).toEqual([{ deadlocks: 0 }]);
  });

  it("sorts a sequence by its number, and gives an event to every subscriber", async () => {
    await administer("CREATE TABLE heard (name text)", url);
    const numbers = Array.from({ length: 11 }, (_, index) => `T-${index + 1}`);
    for (const _ of numbers) await admin("POST", "/bills", {});
    const sorted = async (sort) =>
      (await admin("GET", `/bills?sort=${sort}`)).body.items.map(({ number }) => number);
    expect([await sorted("number"), await sorted("-number")]).toEqual([numbers, numbers.toReversed()]);
    const heard = () => administer("SELECT name, count(*)::int FROM heard GROUP BY 1 ORDER BY 1", url);
    const all = ["ledger", "mail"].map((name) => ({ name, count: 11 }));
    await vi.waitFor(async () => expect(await heard()).toEqual(all), { timeout: 30_000, interval: 250 });
  });

  describeNeeding(postgresPrograms, "whose database restarts", () => {
    it("answers 503 meanwhile, and works again afterwards", async () => {
      const server = await ownPostgres();
      const [own, call] = await started(server.url);
      onTestFinished(() => own.stop());
      const statuses = async () =>
        (await Promise.all([call("GET", "/bills"), call("POST", "/bills", {})])).map(({ status }) => status);
      expect(await statuses()).toEqual([200, 201]);
      server.crash();
      expect([await statuses(), await statuses()].flat()).toEqual([503, 503, 503, 503]);
      server.start();
      expect(await statuses()).toEqual([200, 201]);
    });
  });
});
