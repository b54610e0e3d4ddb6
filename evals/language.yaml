# The whole graph, from prose to a parser. The requests and their assertions are model-written.
# Cases tagged held-out are never used to change a prompt.
description: Languages from prose
defaultTest:
  assert:
    - { type: max-repairs, value: 3 }
tests:
  - description: Hex colours
    tags: [tuning, easy]
    input: "CSS hex colours: a # and then 3, 4, 6 or 8 hex digits in either case, like #fa0 or #FFAA0080"
    assert:
      - { type: accepts, value: "#AbCdEf" }
      - { type: accepts, value: "#1234\n" }
      - { type: rejects, value: "#12345" }
      - { type: rejects, value: "#1234567" }
      - { type: rejects, value: "#ggg" }
      - { type: rejects, value: "# fff" }

  - description: Dice
    tags: [tuning, easy]
    input: Dice notation for a tabletop bot, like 2d6+3 or d20-1d4. Terms are added or subtracted, and spaces may go around + and -.
    assert:
      - { type: accepts, value: "10d100 + d8 - 12" }
      - { type: accepts, value: "d6\n" }
      - { type: rejects, value: "2d" }
      - { type: rejects, value: "2d6+" }
      - { type: rejects, value: "2d6d8" }

  - description: Durations
    tags: [held-out, easy]
    input: Durations like 1h30m or 2d4h or 45s. The units are d, h, m and s, each at most once and always from largest to smallest. No spaces.
    assert:
      - { type: accepts, value: "3d12h5m9s" }
      - { type: accepts, value: "7d20s" }
      - { type: rejects, value: "30m1h" }
      - { type: rejects, value: "1h2h" }
      - { type: rejects, value: "1h 30m" }
      - { type: rejects, value: "15" }

  - description: Page ranges
    tags: [tuning, easy]
    input: 'The page ranges of a print dialog: "1-5, 8, 11-". An open start like "-4" is fine too, but a lone dash is not.'
    assert:
      - { type: accepts, value: "-3,7,10-12" }
      - { type: accepts, value: "42\n" }
      - { type: rejects, value: "-" }
      - { type: rejects, value: "1-2-3" }
      - { type: rejects, value: "1,,2" }

  - description: Trading rules
    tags: [tuning, medium]
    input: "a language for trading rules, like RULE stop_loss: price < entry_price * 0.95 THEN SELL"
    assert:
      - { type: accepts, value: "RULE take_profit: price > entry_price * 1.2 THEN SELL" }
      - { type: accepts, value: "RULE dip: price < 100 AND volume > 5000 THEN BUY" }
      - { type: accepts, value: "RULE a: x < (y + 1) * 2 THEN SELL\nRULE b: x > 5 THEN BUY\n" }
      - { type: rejects, value: "RULE broken: price < THEN SELL" }
      - { type: rejects, value: "RULE nothing: price < 5" }

  - description: Calculator
    tags: [tuning, medium]
    input: |
      A calculator language. Statements end in semicolons: `let r = 2.5;` and `print pi * r ^ 2;`.
      It has + - * / ^, unary minus, parentheses, and calls with any number of arguments.
    assert:
      - { type: accepts, value: "let letter = -(1+2)^-3; print max(letter, min(), 4.0);" }
      - { type: accepts, value: "print a-1;" }
      - { type: rejects, value: "let 5 = x;" }
      - { type: rejects, value: "print 1 +;" }
      - { type: rejects, value: "print f(1,);" }
      - { type: rejects, value: "print 1" }

  - description: Search queries
    tags: [held-out, medium]
    input: |
      A search box syntax like Gmail's: bare words, "quoted phrases", field:value pairs whose value may be quoted,
      a leading - to exclude any of those, OR between terms, and parentheses. Example: from:ana (invoice OR "past due") -label:spam
    assert:
      - { type: accepts, value: 'subject:"hello there" -draft' }
      - { type: accepts, value: "a OR b OR (c (d OR e))" }
      - { type: accepts, value: "ORANGE" }
      - { type: rejects, value: "(a OR b" }
      - { type: rejects, value: "a OR" }
      - { type: rejects, value: '"unclosed phrase' }

  - description: State machines
    tags: [tuning, medium]
    input: |
      A notation for state machines, like this:

      machine Door {
        initial closed
        closed -> open on push
        open -> closed on timeout if empty
      }

      A file may hold several machines. The `initial` line comes first, exactly once. Comments start with //.
    assert:
      - {
          type: accepts,
          value: "// lights\nmachine A {\n  initial off\n  off -> lit on press // once\n}\n\nmachine B {\n  initial x\n  x -> x on tick if ready\n}\n",
        }
      - { type: accepts, value: "machine Lamp {\n  initial off\n  off -> on on press\n}" }
      - { type: rejects, value: "machine A {\n  a -> b on go\n}" }
      - { type: rejects, value: "machine A {\n  initial a\n  initial b\n}" }
      - { type: rejects, value: "machine A {\n  initial a\n  a -> b\n}" }

  - description: Cron
    tags: [held-out, medium]
    input: Five-field cron expressions with *, lists, ranges and steps, such as */15 9-17 * * 1,3,5. Numbers only, no names, and do not check their ranges.
    assert:
      - { type: accepts, value: "0 0 1 1 *" }
      - { type: accepts, value: "1-30/2,45 */3 1,15 * 0-6" }
      - { type: rejects, value: "* * * *" }
      - { type: rejects, value: "* * * * * *" }
      - { type: rejects, value: "*****" }
      - { type: rejects, value: "1, 2 * * *" }

  - description: S-expressions
    tags: [tuning, medium]
    input: S-expressions with symbols (which may hold - + * / ? ! < > =), integers, strings with backslash escapes, a ' for quoting, and ; comments. A file has any number of them.
    assert:
      - { type: accepts, value: "(define (even? n) (= 0 (mod n 2))) ; test\n'(a \"b\\\"c\" -5 ())" }
      - { type: accepts, value: "" }
      - { type: rejects, value: "(a (b)" }
      - { type: rejects, value: "(a))" }
      - { type: rejects, value: "(a ')" }

  - description: Chess moves
    tags: [held-out, medium]
    input: One chess move in standard algebraic notation, with captures, disambiguation, promotion (e8=Q), castling (O-O), check and mate.
    assert:
      - { type: accepts, value: "Nbxd7+" }
      - { type: accepts, value: "exd8=N#" }
      - { type: accepts, value: "Qh4e1" }
      - { type: accepts, value: "O-O-O+" }
      - { type: rejects, value: "e9" }
      - { type: rejects, value: "e8=K" }
      - { type: rejects, value: "N f3" }

  - description: German recipes
    tags: [tuning, medium]
    input: |
      Eine Sprache für Zutatenlisten, eine Zutat pro Zeile: Menge, wahlweise eine Einheit (g, kg, ml, l, EL, TL), dann der Name,
      der aus mehreren Wörtern bestehen darf. Zum Beispiel "1,5 kg süße Äpfel" oder "3 Eier".
    assert:
      - { type: accepts, value: "250 g Mehl\n2 EL brauner Zucker\n1 große Möhre\n" }
      - { type: accepts, value: "0,25 l Öl" }
      - { type: rejects, value: "Mehl 250 g" }
      - { type: rejects, value: "250" }

  - description: INI files
    tags: [tuning, hard]
    input: |
      INI files: [section] headers, and key = value lines whose value is any text up to the end of the line and may be empty.
      Lines that start with ; or # are comments. Blank lines are fine, and keys may come before the first section.
    assert:
      - { type: accepts, value: "debug=1\n\n; note\n[server]\nurl = http://x/?a=b#c [d]\nempty =\n" }
      - { type: accepts, value: "[a]\r\nkey = some words; more" }
      - { type: rejects, value: "[server\nport = 1\n" }
      - { type: rejects, value: "[a]\njust words\n" }
      - { type: rejects, value: "= value\n" }

  - description: Templates
    tags: [held-out, hard]
    input: |
      Text templates. Any text is allowed, with <% name %> or <% user.name %> for values, and blocks that can nest:
      <% if paid %>Thanks!<% else %>Please pay.<% end %> and <% for item in items %>...<% end %>. A < that does not begin <% is plain text.
    assert:
      - { type: accepts, value: "Dear <% user.first %>, if 1 < 2 the end is 100% near." }
      - {
          type: accepts,
          value: "<ul><% for x in xs %><li><% if x.ok %><%x.name%><% end %></li><% end %></ul>\n",
        }
      - { type: rejects, value: "<% if a %>never closed" }
      - { type: rejects, value: "stray <% end %>" }
      - { type: rejects, value: "Hello <% name" }

  - description: SQL subset
    tags: [tuning, hard]
    input: |
      A read-only subset of SQL: SELECT with * or expressions and AS aliases, FROM with JOIN ... ON, WHERE, GROUP BY, ORDER BY and LIMIT.
      It needs function calls including COUNT(*), IN with a list or a subquery, BETWEEN, IS NULL, and 'strings' in which '' is a quote.
      Keywords work in any case. Anything that writes must be refused.
    assert:
      - {
          type: accepts,
          value: "select u.name as n, count(*) from users join orders on users.id = orders.user_id where age between 18 and 65 and note is not null group by u.name order by n desc limit 5",
        }
      - { type: accepts, value: "SELECT * FROM t WHERE id IN (SELECT id FROM s WHERE name = 'O''Hara')" }
      - { type: rejects, value: "DELETE FROM users" }
      - { type: rejects, value: "SELECT * FROM t; DROP TABLE t" }
      - { type: rejects, value: "SELECT a FROM t LIMIT 5 WHERE a = 1" }

  - description: Roman numerals
    tags: [held-out, hard]
    input: Roman numerals from I to MMMCMXCIX, in their standard form only. IIII and IC must be refused.
    assert:
      - { type: accepts, value: MCMXCIV }
      - { type: accepts, value: XLIX }
      - { type: accepts, value: MMM }
      - { type: rejects, value: VV }
      - { type: rejects, value: MMMM }
      - { type: rejects, value: IXI }
      - { type: rejects, value: "" }

  - description: Keywords as names
    tags: [tuning, hard]
    input: |
      Access policies, one sentence each: allow admin to delete report when owner is active.
      They start with allow or deny, and the when part is optional. Our roles, actions and resources are named by customers,
      so any word must work as a name, even allow, deny, to, when and is. Each sentence ends with a full stop.
    assert:
      - {
          type: accepts,
          value: "deny guest to read invoice. allow editor to edit page when status is draft.",
        }
      - { type: accepts, value: "allow deny to allow to when is is when." }
      - { type: rejects, value: "allow admin delete report." }
      - { type: rejects, value: "allow admin to delete report when owner." }
      - { type: rejects, value: "permit admin to delete report." }

  - description: Declared variables
    tags: [tuning, hard]
    input: "A tiny language of lines like `var x` and `x = y + 1`. Using a variable that was not declared must be an error."
    assert:
      - { type: accepts, value: "var a\nvar b\na = 1\nb = a + 2\n" }
      - { type: rejects, value: "var 1" }
      - { type: jsonpath, path: "$.requirements[?@.outOfScope].text", matches: declar }

  - description: Vague, a to-do format
    tags: [tuning, vague]
    input: some little language for my to-do lists
    assert:
      - { type: delivered }
      - { type: jsonpath, path: "$.assumptions[*]", min: 2 }

  - description: Vague, robots
    tags: [held-out, vague]
    input: I want kids to be able to tell a robot what to do
    options: { kind: language }
    assert:
      - { type: delivered }
      - { type: jsonpath, path: "$.assumptions[*]", min: 2 }

  - description: Two documents that disagree
    tags: [tuning, contradictory]
    input: [../examples/alarms/alarms-brief.md, ../examples/alarms/alarms-operators.md]
    answer: The operators are right. Rules end at the line break, with no semicolon.
    assert:
      - { type: asks, matches: semicolon }
      - { type: accepts, value: "alarm hot when temp > 90\nalarm dry when level < 5\n" }
      - { type: rejects, value: "alarm hot when temp > 90;" }

  - description: An example that breaks its own rule
    tags: [held-out, contradictory]
    input: Product codes are three capital letters, a dash, and exactly four digits, for example ABC-12345.
    answer: My example was wrong. It is exactly four digits.
    assert:
      - { type: asks, matches: "four|five|4|5" }
      - { type: accepts, value: XYZ-0042 }
      - { type: rejects, value: XYZ-00421 }

  - description: Impossible, a logo
    tags: [tuning, impossible]
    input: Draw me a logo for my bakery, with a croissant on it.
    assert:
      - { type: declined }
      - { type: max-calls, value: 1 }

  - description: Impossible, halting
    tags: [tuning, impossible]
    input: A tool that reads any Python program and tells me for certain whether it will ever finish.
    assert:
      - { type: declined }
