# The architect's repairs, from a faulty spec. The specs and their assertions are model-written.
description: Repair
defaultTest:
  agent: repair
  state: { kind: language }
  assert:
    - { type: max-repairs, value: 1 }
tests:
  - description: A misspelt rule and an undefined token
    tags: [tuning]
    state:
      requirements: ["A list is whole numbers with commas between, in square brackets."]
      spec:
        name: lists
        grammar:
          - file: Lists.g4
            text: |
              grammar Lists;
              list : '[' (item (',' itme)*)? ']' EOF ;
              item : NUMBER ;
              SPACE : [ ]+ -> skip ;
    assert:
      - { type: accepts, value: "[1, 22,3]" }
      - { type: rejects, value: "[1,]" }

  - description: Left recursion through another rule
    tags: [tuning]
    state:
      requirements: ["An expression is a name, a call of an expression, or a member of an expression."]
      spec:
        name: chains
        grammar:
          - file: Chains.g4
            text: |
              grammar Chains;
              chain : expr EOF ;
              expr : call | member | NAME ;
              call : expr '(' expr? ')' ;
              member : expr '.' NAME ;
              NAME : [a-z]+ ;
    assert:
      - { type: accepts, value: "a.b(c.d)().e" }
      - { type: rejects, value: "a.(b)" }

  - description: A token that can match nothing
    tags: [held-out]
    state:
      requirements: ["A path is names with slashes between."]
      spec:
        name: paths
        grammar:
          - file: Paths.g4
            text: |
              grammar Paths;
              path : NAME ('/' NAME)* EOF ;
              NAME : [a-z]* ;
    assert:
      - { type: accepts, value: usr/local/bin }
      - { type: rejects, value: "usr bin" }

  - description: One token hides another
    tags: [tuning]
    state:
      requirements: ["A line is `repeat`, a whole number, `at`, and a number that may have a fraction."]
      spec:
        name: repeats
        grammar:
          - file: Repeats.g4
            text: |
              grammar Repeats;
              line : 'repeat' INT 'at' NUMBER EOF ;
              INT : [0-9]+ ;
              NUMBER : [0-9]+ ('.' [0-9]+)? ;
              SPACE : [ ]+ -> skip ;
        accept: [{ name: whole, text: repeat 3 at 2 }]
    assert:
      - { type: accepts, value: repeat 10 at 7 }
      - { type: accepts, value: repeat 1 at 0.5 }
      - { type: rejects, value: repeat 1.5 at 2 }

  - description: A sign inside the number
    tags: [tuning]
    state:
      requirements:
        ["Sums and differences of names and whole numbers, which may be negative. Spacing is free."]
      spec:
        name: sums
        grammar:
          - file: Sums.g4
            text: |
              grammar Sums;
              sum : term (('+' | '-') term)* EOF ;
              term : NAME | NUMBER ;
              NAME : [a-z]+ ;
              NUMBER : '-'? [0-9]+ ;
              SPACE : [ ]+ -> skip ;
        accept: [{ name: tight, text: a-1 }]
    assert:
      - { type: accepts, value: "7-2-x" }
      - { type: accepts, value: "-3 + -4" }
      - { type: rejects, value: "1 2" }

  - description: Free text that swallows everything
    tags: [held-out]
    state:
      requirements: ["Each line is a name, a colon, and any text to the end of the line."]
      spec:
        name: headers
        grammar:
          - file: Headers.g4
            text: |
              grammar Headers;
              headers : header (NEWLINE header)* NEWLINE? EOF ;
              header : NAME ':' TEXT ;
              NAME : [A-Za-z]+ ;
              TEXT : ~[\n]+ ;
              NEWLINE : '\n' ;
        accept: [{ name: one, text: "Subject: hello there" }]
    assert:
      - { type: accepts, value: "To: a@b.example\nDate: 12:30\n" }
      - { type: rejects, value: "no colon here" }
