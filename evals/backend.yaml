# The whole graph, from prose to a running service. The requests and their scenarios are model-written.
# No agent sees a scenario. Cases tagged held-out are never used to change a prompt.
description: Backends from prose
defaultTest:
  assert:
    - { type: max-repairs, value: 3 }
tests:
  - description: A sentence
    tags: [tuning]
    input: a booking platform with rooms, reservations and customer profiles
    assert:
      - { type: jsonpath, path: "$.spec.entities[*].overlaps[*]" }
      - type: scenario
        value:
          - { send: GET /rooms, status: 200, equals: { $.total: 0 } }
          - { send: GET /reservations, status: 200, equals: { $.total: 0 } }
          - { send: GET /reservations, as: null, status: 401 }
          - { send: POST /reservations, body: {}, status: 400 }

  - description: Private notes
    tags: [tuning]
    input: >-
      A notes API. A Note has a title of at most 80 characters, an optional body, and pinned, which starts false. Users
      have the role writer, and each sees and changes only their own notes.
    assert:
      - type: scenario
        value:
          - {
              as: writer,
              send: POST /notes,
              body: { title: Milk },
              status: 201,
              equals: { $.pinned: false, $.body: null },
              keep: note,
            }
          - { as: writer2, send: "GET /notes/{{note}}", status: 404 }
          - { as: writer2, send: "DELETE /notes/{{note}}", status: 404 }
          - { as: writer2, send: GET /notes, status: 200, equals: { $.total: 0 } }
          - {
              as: writer,
              send: "PATCH /notes/{{note}}",
              body: { pinned: true },
              status: 200,
              equals: { $.pinned: true },
            }
          - {
              as: writer,
              send: POST /notes,
              body:
                {
                  title: "123456789 123456789 123456789 123456789 123456789 123456789 123456789 123456789 1",
                },
              status: 400,
            }
          - { as: writer, send: "DELETE /notes/{{note}}", status: 204 }

  - description: Desk booking
    tags: [tuning]
    input: >-
      Hot desks. A Desk has a unique label, and only an admin manages desks. An employee makes a Booking of a desk from
      startsAt to endsAt, for at most 8 hours. A desk cannot be booked twice at once. A booking's status is active until its
      employee sets it to cancelled, which frees the desk. Employees see only their own bookings.
    assert:
      - type: scenario
        value:
          - { as: employee, send: POST /desks, body: { label: A1 }, status: 403 }
          - { send: POST /desks, body: { label: A1 }, status: 201, keep: desk }
          - { send: POST /desks, body: { label: A1 }, status: 409 }
          - {
              as: employee,
              send: POST /bookings,
              body: { deskId: "{{desk}}", startsAt: "2090-01-02T08:00:00Z", endsAt: "2090-01-02T16:30:00Z" },
              status: 400,
            }
          - {
              as: employee,
              send: POST /bookings,
              body: { deskId: "{{desk}}", startsAt: "2090-01-02T08:00:00Z", endsAt: "2090-01-02T16:00:00Z" },
              status: 201,
              keep: first,
            }
          - {
              as: employee2,
              send: POST /bookings,
              body:
                &afternoon {
                  deskId: "{{desk}}",
                  startsAt: "2090-01-02T15:00:00Z",
                  endsAt: "2090-01-02T17:00:00Z",
                },
              status: 409,
            }
          - { as: employee2, send: "PUT /bookings/{{first}}/state", body: { state: cancelled }, status: 404 }
          - { as: employee, send: "PUT /bookings/{{first}}/state", body: { state: cancelled }, status: 200 }
          - { as: employee2, send: POST /bookings, body: *afternoon, status: 201 }

  - description: Expense claims
    tags: [tuning]
    input: >-
      Expense claims. An employee files a Claim with a purpose and an amount above zero, and can see only their own. Its
      status goes from draft to submitted, by the employee. A manager, who sees all claims, moves a submitted one to
      approved or rejected, but may approve only up to 1000; above that only an admin may. An accountant marks approved
      claims paid.
    assert:
      - type: scenario
        value:
          - { as: employee, send: POST /claims, body: { purpose: Taxi, amount: 0 }, status: 400 }
          - {
              as: employee,
              send: POST /claims,
              body: { purpose: Taxi, amount: "1000.00" },
              status: 201,
              equals: { $.status: draft },
              keep: small,
            }
          - {
              as: employee,
              send: POST /claims,
              body: { purpose: Flight, amount: "1000.01" },
              status: 201,
              keep: large,
            }
          - { as: manager, send: "PUT /claims/{{small}}/state", body: { state: approved }, status: 400 }
          - { as: employee, send: "PUT /claims/{{small}}/state", body: { state: submitted }, status: 200 }
          - { as: employee, send: "PUT /claims/{{large}}/state", body: { state: submitted }, status: 200 }
          - { as: employee, send: "PUT /claims/{{small}}/state", body: { state: approved }, status: 403 }
          - { as: manager, send: "PUT /claims/{{small}}/state", body: { state: approved }, status: 200 }
          - {
              as: manager,
              send: "PUT /claims/{{large}}/state",
              body: { state: approved },
              status: [400, 403],
            }
          - { send: "PUT /claims/{{large}}/state", body: { state: approved }, status: 200 }
          - { as: manager, send: "PUT /claims/{{small}}/state", body: { state: paid }, status: 403 }
          - { as: accountant, send: "PUT /claims/{{small}}/state", body: { state: paid }, status: 200 }

  - description: Invoices
    tags: [tuning]
    input: >-
      Invoicing. An Invoice has a customerName and a number like INV-1 that the system gives. An InvoiceLine belongs to an
      invoice, and has a description, a quantity of at least 1 and a unitPrice. An invoice shows its total, the sum of
      quantity times unit price. Its status is draft, and can become issued only if it has a line. No line can be added to
      an issued invoice. Deleting an invoice deletes its lines.
    assert:
      - type: scenario
        value:
          - {
              send: POST /invoices,
              body: { customerName: Acme },
              status: 201,
              matches: { $.number: "^INV-\\d+$" },
              keep: invoice,
            }
          - { send: "PUT /invoices/{{invoice}}/state", body: { state: issued }, status: 400 }
          - {
              send: POST /invoice-lines,
              body: { invoiceId: "{{invoice}}", description: Bolts, quantity: 3, unitPrice: "0.10" },
              status: 201,
              keep: line,
            }
          - {
              send: POST /invoice-lines,
              body: &nuts { invoiceId: "{{invoice}}", description: Nuts, quantity: 1, unitPrice: "19.99" },
              status: 201,
            }
          - { send: "GET /invoices/{{invoice}}", status: 200, matches: { $.total: "^20\\.290*$" } }
          - { send: "PUT /invoices/{{invoice}}/state", body: { state: issued }, status: 200 }
          - { send: POST /invoice-lines, body: *nuts, status: 400 }
          - { send: "DELETE /invoices/{{invoice}}", status: 204 }
          - { send: "GET /invoice-lines/{{line}}", status: 404 }

  - description: A public blog
    tags: [held-out]
    input: >-
      A blog. Anyone, signed in or not, can read each Post and each Tag. A post has a title, a unique slug of lower-case
      letters, digits and hyphens, and any number of tags; a tag has a unique name. An author writes posts and tags, and can
      change or delete only their own posts.
    assert:
      - type: scenario
        value:
          - { as: author, send: POST /tags, body: { name: news }, status: 201, keep: tag }
          - { as: author, send: POST /posts, body: { title: Hello, slug: Hello World }, status: 400 }
          - {
              as: author,
              send: POST /posts,
              body: { title: Hello, slug: hello-1, tagIds: ["{{tag}}"] },
              status: 201,
              keep: post,
            }
          - { as: author2, send: POST /posts, body: { title: Again, slug: hello-1 }, status: 409 }
          - {
              as: null,
              send: "GET /posts/{{post}}?include=tags",
              status: 200,
              equals: { "$.tags[0].name": news },
            }
          - { as: null, send: POST /posts, body: { title: Spam, slug: spam }, status: 401 }
          - { as: author2, send: "PATCH /posts/{{post}}", body: { title: Mine }, status: [403, 404] }
          - { as: author, send: "PATCH /posts/{{post}}", body: { title: Hi }, status: 200 }

  - description: Course places
    tags: [held-out]
    input: >-
      Evening classes. A teacher creates a Course with a title and a capacity. A student makes an Enrolment in a course, at
      most one for each course, and never beyond its capacity. A student can delete their own enrolment, which frees the place.
    assert:
      - type: scenario
        value:
          - { as: student, send: POST /courses, body: { title: Pottery, capacity: 2 }, status: 403 }
          - {
              as: teacher,
              send: POST /courses,
              body: { title: Pottery, capacity: 2 },
              status: 201,
              keep: course,
            }
          - {
              as: student,
              send: POST /enrolments,
              body: &place { courseId: "{{course}}" },
              status: 201,
              keep: first,
            }
          - { as: student, send: POST /enrolments, body: *place, status: [400, 409] }
          - { as: student2, send: POST /enrolments, body: *place, status: 201 }
          - { as: student3, send: POST /enrolments, body: *place, status: [400, 409] }
          - { as: student2, send: "DELETE /enrolments/{{first}}", status: [403, 404] }
          - { as: student, send: "DELETE /enrolments/{{first}}", status: 204 }
          - { as: student3, send: POST /enrolments, body: *place, status: 201 }

  - description: Stock transfers
    tags: [held-out]
    input: >-
      Stock transfers. A Warehouse has a name and a doorCode, which can be set but must never be shown. A Transfer goes from
      its source, a warehouse, to its destination, a different one, with a quantity from 1 to 500. A warehouse that a transfer
      names cannot be deleted. Everyone who is signed in may do all of this.
    assert:
      - type: scenario
        value:
          - { send: POST /warehouses, body: { name: North, doorCode: "4711" }, status: 201, keep: north }
          - { send: POST /warehouses, body: { name: South, doorCode: "0815" }, status: 201, keep: south }
          - { send: GET /warehouses?doorCode=4711, status: 400 }
          - {
              send: POST /transfers,
              body: { sourceId: "{{north}}", destinationId: "{{north}}", quantity: 5 },
              status: 400,
            }
          - {
              send: POST /transfers,
              body: { sourceId: "{{north}}", destinationId: "{{south}}", quantity: 501 },
              status: 400,
            }
          - {
              send: POST /transfers,
              body: { sourceId: "{{north}}", destinationId: "{{south}}", quantity: 500 },
              status: 201,
            }
          - { send: "DELETE /warehouses/{{south}}", status: 409 }
