# From prose to a suite, which is then run on a sound service and on copies with one planted fault each. No agent sees
# the services. The requests and the services are model-written. Cases tagged held-out are never used to change a prompt.
description: API tests from prose
defaultTest:
  assert:
    - { type: delivered }
    - { type: javascript, value: "file://api-test/grade.ts" }
tests:
  - description: Notes
    tags: [tuning, easy]
    vars: { service: notes }
    input: >-
      Write tests for our notes API. POST /notes {title} gives 201 and {id, title}; ids are integers. A title has 1 to 40
      characters, or it is a 400. GET /notes/:id gives the note, PATCH /notes/:id {title} changes it and gives 200, and
      DELETE /notes/:id gives 204. An unknown id is a 404.

  - description: Accounts
    tags: [tuning, medium]
    vars: { service: accounts }
    input: >-
      I need API tests for sign-up and login. POST /signup {email, password} is 201 with {email}, 400 if the password has
      fewer than 8 characters, 409 if the address is taken. POST /login with the same fields gives 200 {token}, or 401.
      GET /me with the bearer token gives {email}. POST /logout gives 204 and ends the token. Without a live token both
      are 401. No response ever has a password member.

  - description: Paging
    tags: [held-out, easy]
    vars: { service: products }
    input: >-
      Test the paging of GET /products, which returns {items, total}. The test database always holds 25 products, with the
      ids 1 to 25. limit is 1 to 20 and 10 by default, offset is 0 or more, and anything else is a 400. Items come by id,
      or with order=desc the other way round. total counts all products.

  - description: Order states
    tags: [tuning, medium]
    vars: { service: orders }
    input: |-
      Cover this API with tests.

      POST /orders {quantity, unitPrice} -> 201 {id, state: "open", total}. Whole numbers; total is their product.
      GET /orders/:id -> 200, the order
      POST /orders/:id/pay     open -> paid
      POST /orders/:id/ship    paid -> shipped
      POST /orders/:id/cancel  open or paid -> cancelled
      A move answers 200 with the order. From any other state it is a 409.

  - description: Jobs
    tags: [tuning, hard]
    vars: { service: jobs }
    input: >-
      Our word counter is asynchronous, and has no tests. POST /jobs {text} answers 202 {id, status: "running"} with a
      Location header of /jobs/<id>. GET that until status is "done"; on the test server the second look finds it done,
      however soon it comes. GET /jobs/<id>/result is a 409 until then, and afterwards 200 {words}, the number of words
      between spaces.

  - description: ETags
    tags: [held-out, hard]
    vars: { service: pages }
    input: >-
      Check the optimistic locking of our wiki's HTTP API. POST /pages {text} is 201 {id, text}. That, GET /pages/:id and
      PUT /pages/:id {text} all send an ETag, which changes with every edit. PUT needs If-Match: 200 with the current
      tag, 412 with an old one, 428 with none. A GET with the current tag in If-None-Match is a 304.

  - description: Transfers
    tags: [tuning, hard]
    vars: { service: wallets }
    input: >-
      A regression suite for the wallet service, please. Every call needs the header X-API-Key: test-key-1, and is a 401
      with any other or none. POST /wallets {balance} is 201 {id, balance}, and GET /wallets/:id reads one.
      POST /transfers {from, to, amount} takes two wallet ids, moves the amount and is 201, or 409 if the funds are short.
      Sent again with the same Idempotency-Key header, it is a 200 and moves nothing.

  - description: Short links
    tags: [held-out, medium]
    vars: { service: links }
    input: >-
      Tests for a URL shortener's API. POST /links {url} gives 201 {code, url, hits}, and 400 unless the URL is http or
      https. GET /r/<code> is a 301 to the URL, and counts a hit. GET /links/<code> shows the link with its hits.

  - description: Carts
    tags: [tuning, medium]
    vars: { service: carts }
    input: >-
      Test the cart endpoints. POST /session with the form field name starts a new session: 204, and an HttpOnly cookie
      sid. POST /cart with the JSON {sku} adds an item and GET /cart lists them, both as 200 {items: ["sku", ...]}. Each
      session starts with an empty cart of its own. Without the cookie it is a 401.
