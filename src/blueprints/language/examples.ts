import type { LanguageSpec } from "./schema.ts";

const filter: LanguageSpec = {
  name: "ticket-filter",
  description:
    "A filter is one condition. A comparison is a field, an operator (= != < <= > >=) and a value; or a field, `in` and a bracketed list of one or more values. Conditions combine with `not`, `and`, `or` and parentheses. A field is names joined by dots. A value is a number, which may be negative or have a fraction, or a string in double quotes. Keywords are in small letters, and spacing is free.",
  grammar: [
    {
      file: "TicketFilter.g4",
      text: String.raw`grammar TicketFilter;

filter : condition EOF ;

condition
    : '(' condition ')'                          # Group
    | 'not' condition                            # Not
    | condition 'and' condition                  # And
    | condition 'or' condition                   # Or
    | field 'in' '[' value (',' value)* ']'      # Membership
    | field operator value                       # Comparison
    ;

field : NAME ('.' NAME)* ;
operator : '=' | '!=' | '<' | '<=' | '>' | '>=' ;
value : '-'? NUMBER | STRING ;

NAME : [a-zA-Z_] [a-zA-Z0-9_]* ;
NUMBER : [0-9]+ ('.' [0-9]+)? ;
STRING : '"' (~["\\\r\n] | '\\' .)* '"' ;
SPACE : [ \t\r\n]+ -> skip ;
`,
    },
  ],
  start: "filter",
  accept: [
    { name: "two-conditions", text: 'status = "open" and priority >= 2' },
    { name: "membership", text: 'owner.team in ["web", "api"]' },
    { name: "grouping", text: "not (age<1.5 or score != -3)\n" },
    { name: "name-that-starts-with-a-keyword", text: 'notes = "say \\"hi\\""' },
  ],
  reject: [
    { name: "no-value", text: "priority >=" },
    { name: "empty-list", text: "status in []" },
    { name: "unclosed-group", text: "(age < 1" },
    { name: "nothing-between-conditions", text: "age < 1 score > 2" },
  ],
};

const workout: LanguageSpec = {
  name: "workout-plan",
  description:
    "A plan is one or more days. A day is a line `day NAME:`, followed by one or more steps, each on its own line. A step is an exercise of one or more words followed by `SETS x REPEATS` and perhaps `at WEIGHT kg`; or `rest`, a number, and `s` or `min`. Numbers are whole. Keywords may be in any case. Blank lines and indentation are free, and `#` starts a comment.",
  grammar: [
    {
      file: "WorkoutPlan.g4",
      text: String.raw`grammar WorkoutPlan;

options { caseInsensitive = true; }

plan : NEWLINE* day (NEWLINE+ day)* NEWLINE* EOF ;
day : 'day' WORD ':' (NEWLINE+ step)+ ;
step : exercise | pause ;
exercise : WORD+ sets=NUMBER 'x' repeats=NUMBER ('at' weight=NUMBER 'kg')? ;
pause : 'rest' NUMBER ('s' | 'min') ;

WORD : [a-z]+ ('-' [a-z]+)* ;
NUMBER : [0-9]+ ;
NEWLINE : '\r'? '\n' ;
COMMENT : '#' ~[\r\n]* -> skip ;
SPACE : [ \t]+ -> skip ;
`,
    },
  ],
  start: "plan",
  accept: [
    { name: "one-day", text: "day Monday:\n  bench press 3 x 10 at 60 kg\n  rest 90 s" },
    { name: "two-days", text: "# week 1\nDAY one:\npull-ups 4x8\n\nday two:\nrest 5 min\n" },
  ],
  reject: [
    { name: "day-with-no-steps", text: "day Monday:\n" },
    { name: "two-steps-on-a-line", text: "day Monday:\nsquat 3 x 5 rest 60 s" },
    { name: "no-unit", text: "day Monday:\nrest 60" },
  ],
};

/** Starter designs, which show the architect the form. A test holds each to its samples. */
export const examples = [
  { request: 'A filter language for tickets, like: status = "open" and priority >= 2', spec: filter },
  {
    request: "A format for workout plans, with a step on each line, like: bench press 3 x 10 at 60 kg",
    spec: workout,
  },
];
