import type { Playground } from "../../core/playground.ts";

export const playground: Playground = {
  title: "Backend",
  input: {
    name: "helpdesk.mill",
    text: `service Helpdesk
roles customer, agent

Product {
  name: string max 80 unique
  allow read: public
}

/// A customer's problem, until it is solved.
Ticket {
  author: User owner
  product: Product
  subject: string max 200
  status: workflow {
    open -> assigned by agent
    open -> withdrawn
    assigned -> solved by agent
  }
  allow create, read, update: customer own
  allow read: agent
  event TicketSolved on solved
}
`,
  },
};
