import { html, type Markup } from "./markup.ts";

export interface JunitCase {
  name: string;
  milliseconds: number;
  fault?: { kind: "failure" | "error" | "skipped"; message: string };
}

export interface JunitSuite {
  name: string;
  cases: JunitCase[];
}

/** A report in the JUnit XML that CI servers read. */
export function formatJunit(name: string, suites: JunitSuite[]): string {
  const body = suites.map(
    (suite) =>
      html`  <testsuite name="${suite.name}" ${totals(suite.cases)}>\n${suite.cases.map((one) => testCase(suite.name, one))}  </testsuite>\n`,
  );
  const all = suites.flatMap(({ cases }) => cases);
  return html`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="${name}" ${totals(all)}>\n${body}</testsuites>\n`
    .text;
}

function testCase(suite: string, { name, milliseconds, fault }: JunitCase): Markup {
  const inside =
    fault && html`<${fault.kind} message="${fault.message.split("\n")[0]}">${fault.message}</${fault.kind}>`;
  return html`    <testcase classname="${suite}" name="${name}" time="${seconds(milliseconds)}">${inside}</testcase>\n`;
}

function totals(cases: JunitCase[]): Markup {
  const of = (kind: string): number => cases.filter(({ fault }) => fault?.kind === kind).length;
  const time = seconds(cases.reduce((sum, { milliseconds }) => sum + milliseconds, 0));
  return html`tests="${cases.length}" failures="${of("failure")}" errors="${of("error")}" skipped="${of("skipped")}" time="${time}"`;
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}
