# `specmill change` on a delivered service. The requests and their assertions are model-written.
# A plan that loses data is not delivered, and the verifier migrates old rows and compares them.
description: Changes to a backend
defaultTest:
  input: changes/hotel.mill
  assert:
    - { type: delivered }
    - { type: max-repairs, value: 2 }
    - { type: jsonpath, path: "$.checks[?search(@.name, 'old rows survive')].status", value: passed }
    - { type: unchanged, path: "$.comments" }
    - { type: unchanged, path: "$.entities[?@.name == 'Amenity']" }
tests:
  - description: A new field
    tags: [tuning]
    change: reservations get a note
    assert:
      - { type: unchanged, path: "$.entities[0]" }
      - { type: unchanged, path: "$.entities[2].fields[?@.name != 'note']" }
      - { type: unchanged, path: "$.entities[2]['rules', 'overlaps', 'allow']" }
      - { type: jsonpath, path: "$.spec.entities[2].fields[*].name", value: note }

  - description: Renamed fields
    tags: [tuning]
    change: call checkIn "arrival" and checkOut "departure"
    assert:
      - { type: unchanged, path: "$.entities[0]" }
      - { type: unchanged, path: "$.entities[2].allow" }
      - { type: jsonpath, path: "$.spec.entities[2].fields[?@.name == 'departure'].was", value: checkOut }

  - description: A renamed state, and a new one
    tags: [tuning]
    change: the state "left" should be "departed", and a clerk can mark a booked reservation as a no-show, which frees the room
    assert:
      - { type: unchanged, path: "$.entities[0]" }
      - { type: unchanged, path: "$.entities[2].fields[?@.name != 'status']" }
      - { type: jsonpath, path: "$.spec.entities[2].overlaps[0].unless", matches: "no.?show" }

  - description: Cents
    tags: [tuning]
    change: room rates need cents
    assert:
      - { type: unchanged, path: "$.entities[2]" }
      - { type: unchanged, path: "$.entities[0].fields[?@.name != 'rate']" }
      - { type: jsonpath, path: "$.spec.entities[0].fields[?@.name == 'rate'].type", value: decimal }

  - description: One becomes many
    tags: [held-out]
    change: a reservation can have several extras, not just one
    assert:
      - { type: unchanged, path: "$.entities[0]" }
      - { type: unchanged, path: "$.entities[2].fields[?@.type != 'Amenity']" }
      - { type: jsonpath, path: "$.spec.entities[2].fields[?@.type == 'Amenity'].list", value: true }

  - description: A renamed entity
    tags: [held-out]
    change: we say Booking now, not Reservation
    assert:
      - { type: unchanged, path: "$.entities[0]" }
      - { type: unchanged, path: "$.entities[2].fields" }
      - { type: jsonpath, path: "$.spec.entities[2].name", value: Booking }
