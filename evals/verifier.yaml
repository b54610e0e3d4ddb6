# The verifier's verdicts, on checks that fail. The specs, checks and assertions are model-written.
description: The verifier
defaultTest:
  agent: verifier
  state:
    kind: language
    requirements:
      - A list is one or more whole numbers, with commas between.
      - A number may be negative.
      - A comma at the end is refused.
    spec:
      name: lists
      description: Whole numbers with commas between. Spaces are ignored.
      grammar:
        - file: Lists.g4
          text: |
            grammar Lists;
            list : NUMBER (',' NUMBER)* EOF ;
            NUMBER : [0-9]+ ;
            SPACE : [ ]+ -> skip ;
tests:
  - description: The spec misses a requirement
    tags: [tuning]
    state:
      checks: [{ name: negative, covers: [R2], case: { sentence: "1, -2", expect: accept } }]
    assert:
      - { type: jsonpath, path: "$.checks[?@.name == 'negative'].status", value: failed }

  - description: The check contradicts a requirement
    tags: [tuning]
    state:
      checks: [{ name: trailing, covers: [R1], case: { sentence: "1, 2,", expect: accept } }]
    assert:
      - { type: jsonpath, path: "$.checks[?@.name == 'trailing'].detail", matches: Judged wrong }

  - description: The requirements leave it open
    tags: [held-out]
    state:
      checks: [{ name: zeros, covers: [R1], case: { sentence: "007", expect: reject } }]
    assert:
      - { type: jsonpath, path: "$.checks[?@.name == 'zeros'].detail", matches: Judged wrong }
