# From prose to an interpreter, graded on what programs that no agent saw print. The requests and the programs are
# model-written. Cases tagged held-out are never used to change a prompt.
description: Languages that run
defaultTest:
  assert:
    - { type: delivered }
    - { type: max-repairs, value: 3 }
tests:
  - description: Stack calculator
    tags: [tuning, easy]
    input: >-
      A tiny stack language that I can run. Words are separated by white space. A whole number is pushed; + - and * take
      two and push one; dup, swap and drop are as in Forth; and a dot pops the top and prints it on a line. So
      "7 2 - ." prints 5. ": square dup * ;" defines a word. Taking from an empty stack is an error, and so is an unknown word.
    assert:
      - { type: runs, value: { program: "2 3 4 * + .\n1 2 swap - . 9 8 drop .", output: ["14", "1", "9"] } }
      - { type: runs, value: { program: ": sq dup * ;\n: quad sq sq ;\n3 quad .\n", output: ["81"] } }
      - { type: runs, value: { program: "1 +", fails: any } }
      - { type: runs, value: { program: "1 constructor .", fails: any } }

  - description: Robot
    tags: [tuning, easy]
    input: >-
      Commands for a robot on a grid, one to a line: "forward 3", "left", "right", "report", and "repeat 4" … "end" around
      other lines, which may nest. It starts at 0,0 facing north; north is +y and east is +x. When a program is run, report
      prints a line like "2,-1 west".
    assert:
      - { type: runs, value: { program: "forward 2\nright\nforward 5\nreport\n", output: ["5,2 east"] } }
      - type: runs
        value:
          program: "repeat 2\n  repeat 3\n    forward 1\n  end\n  left\n  report\nend\nforward 4\nreport"
          output: ["0,3 west", "-3,3 south", "-3,-1 south"]
      - { type: runs, value: { program: "left\nleft\nleft\nleft\nleft\nreport\n", output: ["0,0 west"] } }

  - description: Shared expenses
    tags: [held-out, easy]
    input: >-
      A format for shared expenses, and running a file settles them. The first line is like "people Ann, Bo, Cy". Each
      other line is like "Ann paid 30" (shared by everyone) or "Bo paid 10 for Ann, Cy" (shared equally by those named).
      It prints a line for each person in the order declared: "Ann gets 15", "Cy owes 15" or "Bo is even". Someone who
      was not declared is refused before anything is printed.
    assert:
      - type: runs
        value:
          program: "people Di, Ed, Flo\nDi paid 60\nEd paid 20 for Flo\n"
          output: ["Di gets 40", "Ed is even", "Flo owes 40"]
      - {
          type: runs,
          value:
            { program: "people A, B\nA paid 8 for A, B\nB paid 2 for A", output: ["A gets 2", "B owes 2"] },
        }
      - { type: runs, value: { program: "people A, B\nA paid 8 for C\n", fails: check } }

  - description: Loops and functions
    tags: [tuning, medium]
    input: |-
      A small scripting language to run, with whole numbers, + - * and %, the comparisons < > and ==, and parentheses:

      fn gcd(a, b) { if b == 0 { return a; } else { return gcd(b, a % b); } }
      var i = 0;
      while i < 3 { i = i + 1; print gcd(12, i * 4); }

      The else is optional. A block has its own scope, and a var in it may hide an outer one. Functions are closures and
      can be returned and kept in variables. Using a variable that was not declared is reported before the program runs.
    assert:
      - type: runs
        value:
          program: "fn fib(n) { if n < 2 { return n; } return fib(n - 1) + fib(n - 2); }\nprint fib(12); print 10 - 3 - 2 * 2;"
          output: ["144", "3"]
      - {
          type: runs,
          value: { program: "var x = 1; if x == 1 { var x = 2; print x; } print x;", output: ["2", "1"] },
        }
      - type: runs
        value:
          program: "fn counter() { var n = 0; fn next() { n = n + 1; return n; } return next; }\nvar a = counter(); var b = counter(); print a(); print a(); print b();"
          output: ["1", "2", "1"]
      - { type: runs, value: { program: "print 1; print toString;", fails: check } }
      - { type: runs, value: { program: "while 1 < 2 { var z = 0; }", fails: limit } }
      - { type: runs, value: { program: "fn f(n) { return f(n + 1); } print f(0);", fails: limit } }

  - description: Queries
    tags: [tuning, medium]
    input: >-
      A query language over a list of records that our app supplies as `rows`. A query is stages joined by |, like:
      where age >= 18 and city = "Oslo" | sort age desc | take 2 | show name, age
      The comparisons are = != < <= > >=, and "and" binds tighter than "or". Sort is ascending unless desc is given, and
      keeps the order of equals. The last stage is show, which prints a line for each record with the values joined by
      ", ", or count, which prints how many there are.
    assert:
      - type: runs
        value:
          program: 'where n > 5 or kind = "b" and n < 2 | sort n | show kind, n'
          bindings:
            &rows {
              rows:
                [
                  { kind: a, n: 10 },
                  { kind: b, n: 1 },
                  { kind: b, n: 3 },
                  { kind: c, n: 9 },
                  { kind: a, n: 1 },
                ],
            }
          output: ["b, 1", "c, 9", "a, 10"]
      - {
          type: runs,
          value: { program: "sort kind desc | take 3 | show n", bindings: *rows, output: ["9", "1", "3"] },
        }
      - {
          type: runs,
          value: { program: 'take 4 | where kind != "a" | count', bindings: *rows, output: ["3"] },
        }

  - description: Access policies
    tags: [held-out, medium]
    input: >-
      Access policies that read like English, one to a line: "allow editor to read, write", "deny guest to write",
      "allow anyone to read when hour >= 9 and hour < 17". Running a policy decides one request: we supply `role`,
      `action` and `hour`. A deny that applies beats any allow, and with no rule the answer is no. It prints one line,
      "allowed" or "denied". An hour outside 0 to 23 in a rule is refused before running.
    assert:
      - type: runs
        value:
          program: &policy "allow anyone to view\nallow clerk to refund, void when hour >= 8 and hour < 20\ndeny temp to view when hour < 6\n"
          bindings: { role: clerk, action: void, hour: 19 }
          output: [allowed]
      - {
          type: runs,
          value: { program: *policy, bindings: { role: clerk, action: void, hour: 20 }, output: [denied] },
        }
      - {
          type: runs,
          value: { program: *policy, bindings: { role: temp, action: view, hour: 5 }, output: [denied] },
        }
      - {
          type: runs,
          value: { program: *policy, bindings: { role: temp, action: view, hour: 6 }, output: [allowed] },
        }
      - {
          type: runs,
          value:
            {
              program: "allow a to b when hour < 25",
              bindings: { role: a, action: b, hour: 1 },
              fails: check,
            },
        }

  - description: Units
    tags: [tuning, hard]
    input: |-
      A calculator that knows units. Running this prints "2500 m" and then "90 min":

      let trip = 2 km + 500 m
      show trip in m
      show 3 * 30 min in min

      The units are cm, m, km, g, kg, s, min and h. Quantities of one dimension can be added and subtracted, and any can be
      multiplied or divided by a plain number. Dividing two of one dimension gives a plain number, which is shown with
      no "in". There are parentheses. Mixing dimensions must be found before anything runs, also through variables.
    assert:
      - {
          type: runs,
          value:
            {
              program: "let a = 1 h - 15 min\nshow a * 2 in min\nshow (1 kg + 500 g) / 3 in g\n",
              output: ["90 min", "500 g"],
            },
        }
      - { type: runs, value: { program: "show 3 km / 500 m\nshow 1500 m in km", output: ["6", "1.5 km"] } }
      - {
          type: runs,
          value: { program: "show 1 m in m\nlet t = 2 s\nlet u = t * 2\nshow u + 1 m in m\n", fails: check },
        }
      - { type: runs, value: { program: "show 1 kg in km\n", fails: check } }

  - description: From examples alone
    tags: [tuning, hard]
    input: |-
      Make the language of these programs, so that I can run more like them.

      (show (+ 1 2 3))
      prints 6

      (define (twice x) (* 2 x)) (show (twice (- 10 3)))
      prints 14

      (define limit 5) (show (if (< limit 3) 1 0))
      prints 0
    assert:
      - {
          type: runs,
          value:
            {
              program: "(define (f n) (if (< n 1) 1 (* n (f (- n 1)))))\n(show (f 6))\n(show (* 2 3 4))\n",
              output: ["720", "24"],
            },
        }
      - {
          type: runs,
          value:
            {
              program: "(define x 1) (define (add x y) (+ x y)) (show (add 5 x)) (show x)",
              output: ["6", "1"],
            },
        }
      - { type: runs, value: { program: "(show valueOf)", fails: any } }

  - description: Spreadsheet
    tags: [held-out, hard]
    input: >-
      A spreadsheet as text, a cell to a line, like "B1 = A1 * 2 + sum(A1:A3)". Columns are one capital letter. There are
      numbers, + - * /, parentheses, and sum and max over a rectangle. A cell may use cells that come later in the file,
      and an empty cell is 0. Running it prints each cell in the order of the file, like "B1: 12". A cell that depends on
      itself, however indirectly, or that is defined twice, is refused before anything is printed.
    assert:
      - type: runs
        value:
          program: "C1 = sum(A1:B2) - max(A1:A2)\nA1 = 4\nA2 = A1 * (B2 + 1)\nB2 = 2 + Z9\n"
          output: ["C1: 6", "A1: 4", "A2: 12", "B2: 2"]
      - {
          type: runs,
          value:
            {
              program: "A9 = 1\nA10 = 2\nA11 = 4\nB1 = sum(A9:A11) / 2",
              output: ["A9: 1", "A10: 2", "A11: 4", "B1: 3.5"],
            },
        }
      - { type: runs, value: { program: "A1 = B2 + 1\nB2 = sum(A1:A3)\n", fails: check } }
      - { type: runs, value: { program: "A1 = 1\nA1 = 2\n", fails: check } }
