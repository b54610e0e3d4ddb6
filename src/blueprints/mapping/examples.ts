import type { MappingSpec } from "./schema.ts";

const invoices = `$let:
  vars:
    clients: { $index: { over: { $ref: $.clients }, by: code } }
  in:
    $map:
      over: { $filter: { over: { $ref: $.invoices }, as: i, where: { $ne: [{ $var: i.state }, void] } } }
      as: i
      to:
        $let:
          vars:
            client: { $get: { from: { $var: clients }, key: { $var: i.client } } }
          in:
            number: { $string: { $var: i.no } }
            client: { $coalesce: [{ $var: client.name }, unknown] }
            due: { $parseDate: { value: { $var: i.due }, format: DD/MM/YYYY } }
            total:
              $decimalRound:
                value: { $decimalSum: { over: { $pluck: { over: { $var: i.lines }, path: amount } } } }
                places: 2`;

/** Tests build each of these, so they stay true. */
export const examples: { request: string; spec: MappingSpec }[] = [
  {
    request:
      "List the invoices that are not void, each with its number as text, its client's name, an ISO due date and a total with two decimals.",
    spec: {
      name: "invoices",
      description:
        'Takes {clients: [{code, name}], invoices: [{no, client, state, due, lines: [{amount}]}]} and gives a list of {number, client, due, total}. A client that is not listed is "unknown", and a missing date is null.',
      mapping: invoices,
      examples: [
        {
          name: "gaps",
          input:
            '{"clients":[],"invoices":[{"no":7,"client":"K","lines":[{"amount":"1.5"}]},{"no":8,"state":"void"}]}',
          output: '[{"number":"7","client":"unknown","due":null,"total":"1.50"}]',
        },
      ],
      reject: [],
    },
  },
];
