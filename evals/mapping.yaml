# The whole graph, from a request and its example to a mapping. The requests and their assertions are model-written.
# No agent sees an assertion's input. Cases tagged held-out are never used to change a prompt.
description: Mappings from prose and examples
defaultTest:
  assert:
    - { type: max-repairs, value: 3 }
tests:
  - description: Contacts
    tags: [tuning, easy]
    input: Map a CRM contact to our user record. Trim the email and put it in lower case. A missing part of the name is left out, and a missing city is null.
    options:
      examples:
        - input:
            {
              text: '{"FirstName":"Test","LastName":"User","Email":" T.User@Example.com","Address":{"City":"Lyon"}}',
            }
          output: { text: '{"name":"Test User","email":"t.user@example.com","city":"Lyon"}' }
    assert:
      - {
          type: maps,
          value:
            {
              input: { LastName: Solo, Email: "A@B.ORG " },
              output: { name: Solo, email: a@b.org, city: null },
            },
        }
      - {
          type: maps,
          value:
            {
              input: { FirstName: Éa, LastName: Ó B, Email: x@y.io, Address: { City: Cork } },
              output: { name: Éa Ó B, email: x@y.io, city: Cork },
            },
        }

  - description: Ticket states
    tags: [tuning, easy]
    input: 'Map help-desk tickets to ours. Status 2 is "open", 3 is "waiting", 4 and 5 are "done", and anything else is "other". Our ids are theirs after "HD-".'
    options:
      examples:
        - input: { text: '{"tickets":[{"id":17,"status":2},{"id":18,"status":5}]}' }
          output: { text: '[{"id":"HD-17","state":"open"},{"id":"HD-18","state":"done"}]' }
    assert:
      - {
          type: maps,
          value:
            {
              input: { tickets: [{ id: 9, status: 3 }, { id: 1, status: 4 }, { id: 70, status: 8 }] },
              output: [{ id: HD-9, state: waiting }, { id: HD-1, state: done }, { id: HD-70, state: other }],
            },
        }
      - { type: maps, value: { input: { tickets: [] }, output: [] } }

  - description: Custom fields
    tags: [held-out, easy]
    input: 'Turn {"fields":[{"name":"size","value":"L"},{"name":"gift","value":null}]} into {"size":"L"}: one member for each field, leaving out those whose value is null.'
    assert:
      - {
          type: maps,
          value:
            {
              input:
                {
                  fields:
                    [{ name: n, value: 0 }, { name: constructor, value: false }, { name: z, value: null }],
                },
              output: { n: 0, constructor: false },
            },
        }
      - { type: maps, value: { input: { fields: [] }, output: {} } }

  - description: Reservations
    tags: [tuning, medium]
    input: 'Map these reservations to our format. Started is "in_house" and Canceled is "cancelled". A customer who is not listed gives an empty name.'
    options:
      examples:
        - {
            input: ../examples/mapping/reservations.in.json,
            output: ../examples/mapping/reservations.out.json,
          }
    assert:
      - type: maps
        value:
          input:
            Customers: [{ Id: k, FirstName: A, LastName: B, Email: a@b.io }]
            Reservations:
              - {
                  Id: x,
                  CustomerId: gone,
                  State: Canceled,
                  Payments: [{ Cents: 5 }, { Cents: -2 }, { Cents: 10 }],
                }
              - { Id: y, CustomerId: k, State: Started, Payments: [] }
          output:
            - { id: x, status: cancelled, guest: "", email: none, paidCents: 13 }
            - { id: y, status: in_house, guest: A B, email: a@b.io, paidCents: 0 }

  - description: Order totals
    tags: [tuning, medium]
    input: Total a shop order. Prices are decimal text. Net is the sum of price times quantity, and tax is net times the rate, rounded half up to cents. All three amounts are text with two decimals.
    options:
      examples:
        - input: { text: '{"rate":"0.2","lines":[{"price":"19.99","qty":2},{"price":"5","qty":1}]}' }
          output: { text: '{"net":"44.98","tax":"9.00","gross":"53.98"}' }
    assert:
      - {
          type: maps,
          value:
            {
              input: { rate: "0.1", lines: [{ price: "3.35", qty: 3 }] },
              output: { net: "10.05", tax: "1.01", gross: "11.06" },
            },
        }
      - {
          type: maps,
          value: { input: { rate: "0.19", lines: [] }, output: { net: "0.00", tax: "0.00", gross: "0.00" } },
        }

  - description: Local times
    tags: [held-out, medium]
    input: Our calendar feed has Unix seconds. Give each event the day and the time at which it starts in New York, and its length in whole minutes, rounded down.
    options:
      examples:
        - input: { text: '[{"start":1704110400,"end":1704114000}]' }
          output: { text: '[{"day":"2024-01-01","time":"07:00","minutes":60}]' }
    assert:
      - {
          type: maps,
          value:
            {
              input: [{ start: 1719795600, end: 1719795750 }],
              output: [{ day: "2024-06-30", time: "21:00", minutes: 2 }],
            },
        }

  - description: Sales by region
    tags: [tuning, medium]
    input: Sum the sales of each region, leaving out refunded ones. The largest total comes first, and equal totals go by the region's name.
    options:
      examples:
        - input:
            {
              text: '{"sales":[{"region":"north","amount":10},{"region":"south","amount":25},{"region":"north","amount":40,"refunded":true}]}',
            }
          output:
            { text: '[{"region":"south","total":25,"count":1},{"region":"north","total":10,"count":1}]' }
    assert:
      - type: maps
        value:
          input:
            {
              sales:
                [
                  { region: w, amount: 0.1 },
                  { region: w, amount: 0.2, refunded: false },
                  { region: e, amount: 0.3 },
                  { region: x, amount: 9, refunded: true },
                  { region: z, amount: 1 },
                ],
            }
          output:
            [
              { region: z, total: 1, count: 1 },
              { region: e, total: 0.3, count: 1 },
              { region: w, total: 0.3, count: 2 },
            ]

  - description: Rows from orders
    tags: [tuning, medium]
    input: Flatten orders into one row for each item, numbered from 1 within its order. An order with no items gives no row.
    options:
      examples:
        - input: { text: '{"orders":[{"id":"A7","items":[{"sku":"pen"},{"sku":"ink"}]}]}' }
          output: { text: '[{"order":"A7","line":1,"sku":"pen"},{"order":"A7","line":2,"sku":"ink"}]' }
    assert:
      - {
          type: maps,
          value:
            {
              input:
                {
                  orders:
                    [{ id: p, items: [] }, { id: q, items: [{ sku: s }] }, { id: r, items: [{ sku: t }] }],
                },
              output: [{ order: q, line: 1, sku: s }, { order: r, line: 1, sku: t }],
            },
        }

  - description: Bank export
    tags: [held-out, hard]
    input: Map a row of a German bank's export. Amounts have dots between thousands and a comma before the two decimals; we want whole cents. The invoice is "RE-" and its digits, anywhere in the text, or null. A date that does not exist must be refused.
    options:
      examples:
        - input: { text: '{"Datum":"05.03.2024","Betrag":"1.250,40","Text":"Zahlung RE-2041 danke"}' }
          output: { text: '{"date":"2024-03-05","cents":125040,"invoice":"RE-2041"}' }
    assert:
      - {
          type: maps,
          value:
            {
              input: { Datum: 31.12.2023, Betrag: "-1.000.000,07", Text: Miete },
              output: { date: "2023-12-31", cents: -100000007, invoice: null },
            },
        }
      - {
          type: maps,
          value:
            {
              input: { Datum: 29.02.2024, Betrag: "0,29", Text: RE-7 },
              output: { date: "2024-02-29", cents: 29, invoice: RE-7 },
            },
        }
      - { type: refuses, value: { Datum: 30.02.2024, Betrag: "1,00", Text: x } }

  - description: Latest readings
    tags: [tuning, hard]
    input: Keep each sensor's latest reading, in Celsius rounded to one decimal. Readings come in any order, in C or F, and their times have different offsets.
    options:
      examples:
        - input:
            {
              text: '[{"sensor":"s1","at":"2024-05-01T10:00:00Z","value":70,"unit":"F"},{"sensor":"s1","at":"2024-05-01T09:00:00Z","value":18,"unit":"C"}]',
            }
          output: { text: '{"s1":21.1}' }
    assert:
      - type: maps
        value:
          input:
            - { sensor: a, at: "2024-01-01T11:00:00Z", value: 3.26, unit: C }
            - { sensor: a, at: "2024-01-01T12:00:00+02:00", value: 9, unit: C }
            - { sensor: b, at: "2024-01-01T00:00:00Z", value: -40, unit: F }
          output: { a: 3.3, b: -40 }

  - description: Running balance
    tags: [held-out, hard]
    input: From an opening balance and a list of credits and debits, give the balance after each.
    options:
      examples:
        - input:
            { text: '{"opening":100,"moves":[{"type":"debit","amount":30},{"type":"credit","amount":12.5}]}' }
          output: { text: "[70,82.5]" }
    assert:
      - {
          type: maps,
          value:
            {
              input:
                {
                  opening: 0.1,
                  moves:
                    [{ type: credit, amount: 0.2 }, { type: debit, amount: 1 }, { type: debit, amount: 0 }],
                },
              output: [0.3, -0.7, -0.7],
            },
        }
      - { type: maps, value: { input: { opening: 5, moves: [] }, output: [] } }

  - description: Payment events
    tags: [tuning, hard]
    input: Map a payment webhook. Amounts are in the smallest unit, which is a hundredth except for JPY and KRW, which have no decimals. A refund is negative. Refuse any type but charge and refund.
    options:
      examples:
        - input: { text: '{"type":"charge","data":{"amount":1050,"currency":"eur"}}' }
          output: { text: '{"amount":"10.50","currency":"EUR"}' }
    assert:
      - {
          type: maps,
          value:
            {
              input: { type: refund, data: { amount: 5, currency: usd } },
              output: { amount: "-0.05", currency: USD },
            },
        }
      - {
          type: maps,
          value:
            {
              input: { type: charge, data: { amount: 1200, currency: jpy } },
              output: { amount: "1200", currency: JPY },
            },
        }
      - { type: refuses, value: { type: payout, data: { amount: 1, currency: eur } } }
