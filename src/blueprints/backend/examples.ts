import type { BackendSpec } from "../../tools/backend/index.ts";

/** Shown to the architect. A test builds and verifies it. */
export const examples: { request: string; spec: BackendSpec }[] = [
  {
    request:
      "Members borrow tools from a shed. A keeper looks after the tools and hands them out. No tool is lent twice at once.",
    spec: {
      name: "ToolShed",
      roles: ["member", "keeper"],
      entities: [
        {
          name: "Tool",
          fields: [
            { name: "name", type: "string", unique: true },
            { name: "dailyFee", type: "decimal", precision: 8, scale: 2, min: 0, default: 0 },
          ],
          allow: [
            { actions: ["read"], roles: [{ role: "authenticated" }] },
            { actions: ["create", "update", "delete"], roles: [{ role: "keeper" }] },
          ],
        },
        {
          name: "Loan",
          fields: [
            { name: "borrower", type: "User", owner: true },
            { name: "tool", type: "Tool" },
            { name: "from", type: "date" },
            { name: "until", type: "date" },
            { name: "fee", type: "decimal", computed: "(until - from) * tool.dailyFee" },
            {
              name: "status",
              type: "workflow",
              transitions: [
                { from: ["requested"], to: "out", by: ["keeper"] },
                { from: ["requested"], to: "cancelled" },
                { from: ["out"], to: "returned", by: ["keeper"] },
              ],
            },
          ],
          rules: [
            { message: "A loan lasts from 1 to 14 days", holds: "until > from and until - from <= 14" },
          ],
          overlaps: [
            { from: "from", to: "until", per: ["tool"], unless: 'status in ["cancelled", "returned"]' },
          ],
          allow: [
            { actions: ["create", "read", "update"], roles: [{ role: "member", own: true }] },
            { actions: ["read"], roles: [{ role: "keeper" }] },
          ],
          events: [{ name: "ToolReturned", on: "returned" }],
        },
      ],
    },
  },
];
