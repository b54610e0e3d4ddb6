import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { type Browser, chromium as launcher, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const found = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path));
const path = process.env.SPECMILL_TEST_CHROMIUM ?? found;

export const chromium = { what: "Chromium, on the PATH or as SPECMILL_TEST_CHROMIUM", present: !!path, path };

/**
 * One browser for a `describe`, and a function that opens a tab in a profile of its own. A test fails if its tabs
 * throw, break the content security policy, or ask anything of another origin.
 */
export function withBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launcher.launch({ executablePath: path });
  });
  afterAll(() => browser.close());
  return async (address: string, options = {}) => {
    const context = await browser.newContext({ reducedMotion: "reduce", ...options });
    context.setDefaultTimeout(60_000);
    const faults: string[] = [];
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on(
      "console",
      (message) => /Content Security/i.test(message.text()) && faults.push(message.text()),
    );
    context.on("request", (request) => {
      if (new URL(request.url()).origin !== new URL(address).origin) faults.push(request.url());
    });
    onTestFinished(async ({ task }) => {
      if (task.result?.state === "fail") faults.push(`The page said: ${await page.innerText("body")}`);
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(address);
    return page;
  };
}

/** What axe finds wrong with the page as it is, and whether it is wider than its window. */
export async function barriersIn(page: Page): Promise<string[]> {
  if (await page.evaluate("!window.axe")) await page.evaluate(axe.source);
  return page.evaluate(`axe.run({ resultTypes: ["violations"], preload: false }).then(({ violations }) => [
    ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ": " + html)),
    ...(document.documentElement.scrollWidth > innerWidth ? ["it scrolls sideways"] : []),
  ])`);
}

/** Moves the focus by the Tab key alone, to the element whose text or label is this. */
export async function tabTo(page: Page, name: string | RegExp) {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    const focused = await page.evaluate<string>(
      "(({ ariaLabel, labels, textContent }) => ariaLabel ?? labels?.[0]?.textContent ?? textContent)(document.activeElement)",
    );
    if (typeof name === "string" ? focused === name : name.test(focused)) return;
  }
  throw new Error(`The Tab key does not reach ${name}`);
}
