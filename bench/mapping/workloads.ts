import { readFileSync } from "node:fs";

/** One job, written for each contender as well as we know how. */
export interface Workload<Input = never> {
  input(records: number): unknown;
  plain(input: Input): unknown;
  mapping: unknown;
  jsonata: string;
  jsonLogic: unknown;
}

function times<Item>(length: number, make: (n: number) => Item): Item[] {
  return Array.from({ length }, (_, n) => make(n));
}

const person = (n: number) => ({
  Id: `c${n}`,
  FirstName: `First${n % 977}`,
  LastName: `Last${n % 631}`,
  Email: n % 7 === 0 ? null : `c${n}@example.com`,
  Age: 18 + (n % 60),
});
type Person = ReturnType<typeof person>;

const NAMES = { id: "Id", firstName: "FirstName", lastName: "LastName", email: "Email", age: "Age" };
const renamed = <Value>(read: (from: string) => Value) =>
  Object.fromEntries(Object.entries(NAMES).map(([to, from]) => [to, read(from)]));

const rename: Workload<{ People: Person[] }> = {
  input: (records) => ({ People: times(records, person) }),
  plain: ({ People }) =>
    People.map((p) => ({
      id: p.Id,
      firstName: p.FirstName,
      lastName: p.LastName,
      email: p.Email,
      age: p.Age,
    })),
  mapping: { $map: { over: { $ref: "$.People" }, as: "p", to: renamed((from) => ({ $var: `p.${from}` })) } },
  jsonata: 'People.{"id": Id, "firstName": FirstName, "lastName": LastName, "email": Email, "age": Age}',
  jsonLogic: { map: [{ var: "People" }, { eachKey: renamed((from) => ({ var: from })) }] },
};

const order = (n: number) => ({ Id: n, Status: n % 3 === 0 ? "open" : "paid", Cents: (n * 7919) % 10_000 });

const filterAndSum: Workload<{ Orders: ReturnType<typeof order>[] }> = {
  input: (records) => ({ Orders: times(records, order) }),
  // One loop, which is several times quicker than `filter` and `reduce`.
  plain({ Orders }) {
    let total = 0;
    for (const { Status, Cents } of Orders) if (Status === "paid" && Cents >= 1000) total += Cents;
    return total;
  },
  mapping: {
    $sum: {
      over: {
        $pluck: {
          over: {
            $filter: {
              over: { $ref: "$.Orders" },
              as: "o",
              where: {
                $and: [{ $eq: [{ $var: "o.Status" }, "paid"] }, { $gte: [{ $var: "o.Cents" }, 1000] }],
              },
            },
          },
          path: "Cents",
        },
      },
    },
  },
  jsonata: '$sum(Orders[Status = "paid" and Cents >= 1000].Cents)',
  jsonLogic: {
    reduce: [
      {
        filter: [
          { var: "Orders" },
          { and: [{ "===": [{ var: "Status" }, "paid"] }, { ">=": [{ var: "Cents" }, 1000] }] },
        ],
      },
      { "+": [{ var: "accumulator" }, { var: "current.Cents" }] },
      0,
    ],
  },
};

const reservation = (n: number, customers: number) => ({
  Id: `r${n}`,
  CustomerId: `c${(n * 7919) % customers}`,
  State: ["Confirmed", "Started", "Canceled", "Optional"][n % 4] ?? "",
  Payments: times(n % 4, (k) => ({ Cents: 500 + ((n + k) % 90) * 100 })),
});
const STATUS: Record<string, string> = { Confirmed: "booked", Started: "in_house", Canceled: "cancelled" };
const guest = (key: string) => ({ val: [[2], "customers", { var: "CustomerId" }, key] });

const join: Workload<{ Customers: Person[]; Reservations: ReturnType<typeof reservation>[] }> = {
  input: (records) => ({
    Customers: times(records / 4, person),
    Reservations: times(records, (n) => reservation(n, records / 4)),
  }),
  plain({ Customers, Reservations }) {
    const customers = new Map<string, Person>();
    for (const customer of Customers) customers.set(customer.Id, customer);
    return Reservations.map((r) => {
      const found = customers.get(r.CustomerId);
      return {
        id: r.Id,
        status: STATUS[r.State] ?? "unknown",
        guest: found ? `${found.FirstName} ${found.LastName}` : "",
        email: found?.Email ?? "none",
        paidCents: r.Payments.reduce((total, { Cents }) => total + Cents, 0),
      };
    });
  },
  mapping: JSON.parse(readFileSync("examples/mapping/reservations.mapping.json", "utf8")),
  jsonata: `(
    $customers := Customers{Id: $};
    $status := ${JSON.stringify(STATUS)};
    Reservations.(
      $guest := $lookup($customers, CustomerId);
      {
        "id": Id,
        "status": $lookup($status, State) ?? "unknown",
        "guest": $guest.FirstName & " " & $guest.LastName,
        "email": $guest.Email ?: "none",
        "paidCents": $sum(Payments.Cents) ?? 0
      }
    )
  )`,
  // JSON Logic cannot build a table, so it is given `indexById` as a native method.
  jsonLogic: {
    pipe: [
      { eachKey: { customers: { indexById: [{ var: "Customers" }] }, all: { var: "Reservations" } } },
      {
        map: [
          { var: "all" },
          {
            eachKey: {
              id: { var: "Id" },
              status: { get: [{ preserve: STATUS }, { var: "State" }, "unknown"] },
              guest: { cat: [guest("FirstName"), " ", guest("LastName")] },
              email: { "??": [guest("Email"), "none"] },
              paidCents: {
                reduce: [{ var: "Payments" }, { "+": [{ var: "accumulator" }, { var: "current.Cents" }] }, 0],
              },
            },
          },
        ],
      },
    ],
  },
};

export const workloads: Record<string, Workload> = { rename, "filter and sum": filterAndSum, join };
