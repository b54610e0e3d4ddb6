import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, it, onTestFinished, vi } from "vitest";
import { defineNode } from "../src/index.ts";
import { scriptedModel } from "../src/testing/index.ts";
import { apiClient, testServer } from "./support/api-client.ts";
import { barriersIn, chromium, tabTo, withBrowser } from "./support/browser.ts";
import { commandIn } from "./support/cli.ts";
import { scratch } from "./support/folders.ts";
import { describeNeeding } from "./support/needs.ts";
import { colours, request, says, wordList } from "./support/word-list.ts";

const addressOf = ({ url, token }) => `${url}/#token=${token}`;
const button = (page, name: string) => page.getByRole("button", { name, exact: true });
const shown = (page, text: string | RegExp) => page.getByText(text).first().waitFor();
const tab = (page, name: string) => page.getByRole("link", { name }).first().click();
const poll = (read: () => unknown) => expect.poll(read, { timeout: 60_000 });

/** A node that holds the run until it is let go. */
function holding() {
  let release = () => {};
  const released = new Promise<void>((done) => {
    release = done;
  });
  const run = (_, { signal }) =>
    Promise.race([
      released,
      new Promise<void>((_, fail) => signal.addEventListener("abort", () => fail(signal.reason))),
    ]);
  return { release, node: defineNode({ name: "hold", after: "emit", run }) };
}

describeNeeding(chromium, "the page", () => {
  const open = withBrowser();

  it("takes a description to a download by the keyboard alone, and keeps what was typed over a reload", async () => {
    const questions = [
      { question: "Of light or of paint?", assumption: "Of light.", contradiction: false },
      { question: "In English?", assumption: "Yes.", contradiction: false },
    ];
    const model = scriptedModel([
      says.analyst({ questions }),
      says.analyst({ assumptions: ["Lower case only."] }),
      says.architect(["red", "blue"]),
      says.architect(["red", "blue", "yellow"], ["R1", "R2", "R3"]),
      says.techLead(),
    ]);
    const { node, release } = holding();
    const server = await testServer({ model, nodes: [node] });
    const page = await open(addressOf(server));
    const { keyboard } = page;
    const press = (name: string | RegExp) => tabTo(page, name).then(() => keyboard.press("Enter"));

    await shown(page, "There are no runs yet");
    expect(page.url()).toBe(`${server.url}/#/`);
    await tabTo(page, "What to build");
    await keyboard.insertText(request.text);
    await keyboard.press("Control+Enter");

    await shown(page, "2 questions");
    await tabTo(page, "1. Of light or of paint?");
    await keyboard.insertText("Of paint");
    await page.reload();
    expect(await page.getByLabel("Of light or of paint?").inputValue()).toBe("Of paint");
    expect(await barriersIn(page)).toEqual([]);
    await press("Send the answers");

    await shown(page, "Lower case only.");
    await press("Ask for a revision");
    await keyboard.insertText("add yellow");
    await keyboard.press("Control+Enter");
    await shown(page, "What changed since the last round");
    expect(await page.locator("ins").allTextContents()).toEqual(["  - yellow"]);
    await press("Approve the design");

    await shown(page, "Running hold");
    expect(await page.locator("[aria-current=step]").textContent()).toMatch(/^hold, working, \d/);
    expect(await page.getByRole("listitem").filter({ hasText: "architect, done" }).textContent()).toContain(
      "2 calls",
    );
    release();

    await shown(page, "Painters count yellow.");
    await tabTo(page, "README.md");
    await keyboard.press("ArrowDown");
    await shown(page, '"yellow"');
    await page.reload();
    await shown(page, '"yellow"');
    expect(await barriersIn(page)).toEqual([]);

    await press(/^Requirements/);
    await shown(page, "R3");
    expect(await page.locator(".requirements > li").allTextContents()).toEqual([
      expect.stringMatching(/^R1.*knows blue.*Passed$/),
      expect.stringMatching(/^R2.*does not know dogPassed$/),
      "R3add yellowNo check covers it",
    ]);
    await press("Decisions");
    await page.getByRole("searchbox").waitFor();
    await tabTo(page, "Search the decisions");
    await keyboard.insertText("PAINT answered");
    await poll(() => page.locator(".decisions .summary").allTextContents()).toEqual([
      "The questions were answered: 1. Of paint",
    ]);

    await press("Approve and deliver");
    await button(page, "Download the zip").waitFor();
    const [download] = await Promise.all([page.waitForEvent("download"), press("Download the zip")]);
    const files = unzipSync(readFileSync(await download.path()));
    expect(Buffer.from(files["words.cjs"]).toString()).toContain("yellow");
    model.assertDone();
  });

  it("takes dropped files, says why a run failed, and starts again from the same form", async () => {
    const server = await testServer({ basePath: "/mill" });
    const page = await open(`${server.url}#token=${server.token}`, {
      colorScheme: "dark",
      viewport: { width: 360, height: 720 },
    });
    async function drop(name: string, bytes: Buffer) {
      await button(page, "Add files").waitFor();
      const dataTransfer = await page.evaluateHandle(
        `(() => { const data = new DataTransfer(); data.items.add(new File([new Uint8Array([${[...bytes]}])], "${name}")); return data; })()`,
      );
      await page.dispatchEvent("h1", "drop", { dataTransfer });
    }
    await drop("logo.png", Buffer.from([137, 80, 0, 0]));
    await shown(page, "logo.png is not text");
    await drop("colours.words", Buffer.from("\uFEFFrød\r\nsky blue\r\n", "utf16le"));
    await button(page, "Remove colours.words").waitFor();
    await button(page, "Options").click();
    await page.getByLabel("Conventions").fill("a=b c");
    await button(page, "Start the run").click();
    await shown(page, '"c" is not');
    expect(await barriersIn(page)).toEqual([]);
    await page.getByLabel("Conventions").fill('--convention tokens="a b,c" skip=');
    const [sent] = await Promise.all([
      page.waitForRequest((sent) => sent.method() === "POST"),
      button(page, "Start the run").click(),
    ]);
    expect(sent.postDataJSON().conventions).toEqual({ tokens: "a b,c", skip: "" });
    await shown(page, '"sky blue" has a space.');
    expect(await page.locator("[aria-current=step]").textContent()).toMatch(/^check, stopped here/);
    expect(await barriersIn(page)).toEqual([]);

    await button(page, "Start again").click();
    await button(page, "Remove colours.words").click();
    await drop("colours.words", Buffer.from("rød\n", "latin1"));
    // By its name alone, the failed run in the list would pass for the file, before that has been read.
    await button(page, "Remove colours.words").waitFor();
    await button(page, "Start the run").click();
    await shown(page, "Words: rød");
    await tab(page, "Runs");
    const waiting = page.locator("section", { hasText: "Waiting for you" }).getByRole("link");
    await poll(() => waiting.allTextContents()).toEqual([
      expect.stringMatching(/^colours.words.*Design to review/),
    ]);
    await waiting.click();
    page.once("dialog", (dialog) => dialog.accept());
    await button(page, "Cancel the run").click();
    await shown(page, "The run was cancelled");
  });

  it("follows a run over a restart of the server, and asks for the token if that has changed", async () => {
    const [home, first, second] = [scratch(), holding(), holding()];
    const before = await testServer({ home, nodes: [first.node] });
    const port = Number(new URL(before.url).port);
    const run = await before.submit({ input: colours, yes: true });
    const page = await open(addressOf(before));
    await tab(page, "colours.words");
    await shown(page, "Running hold");
    await before.close();
    await shown(page, "The server is not answering");

    second.release();
    const after = await testServer({ home, nodes: [second.node], token: before.token }, { port });
    await button(page, "Download the zip").waitFor();
    await poll(() => page.getByText("The server is not answering").count()).toBe(0);

    await after.close();
    const last = await testServer({ home, nodes: [second.node] }, { port });
    await page.reload();
    await shown(page, "The server refused this token");
    await page.getByLabel("Address or token").fill(addressOf(last));
    await button(page, "Connect").click();
    await button(page, "Download the zip").waitFor();

    const other = await page.context().newPage();
    await other.goto(`${last.url}/#/runs/${run}x`);
    await shown(other, "There is no such run");
    expect(JSON.stringify(await page.context().storageState())).not.toContain(last.token);
  });

  it("approves nothing but what it showed, and a loss of data only when that is accepted", async () => {
    const risks = () => [{ level: "high", summary: "The old list is dropped.", losesData: true }];
    const server = await testServer({ blueprints: [{ ...wordList, risks }] });
    const { run, waiting } = await server.start({ input: colours });
    const page = await open(addressOf(server));
    await tab(page, "colours.words");
    await button(page, "Ask for a revision").click();
    await page.getByLabel("What should change?").fill("add blue");
    await button(page, "Send to the architect").click();
    await page.getByRole("alert").getByText(/model/).first().waitFor();
    expect(await page.getByLabel("What should change?").inputValue()).toBe("add blue");

    // Someone else answers while this click is on its way.
    await page.route(
      "**/resume",
      (route) => server.resume(run, { approve: waiting.token }).then(() => route.continue()),
      { times: 1 },
    );
    const [refused] = await Promise.all([
      page.waitForResponse("**/resume"),
      button(page, "Approve the design").click(),
    ]);
    expect(refused.status()).toBe(409);
    await shown(page, "This run has moved on");
    expect(await button(page, "Approve and deliver").isDisabled()).toBe(true);
    await page.getByLabel("Accept a loss of data").check();

    await page.setViewportSize({ width: 360, height: 720 });
    const active = page.locator("[aria-current=step]");
    await poll(async () => (await active.boundingBox())?.x).toBeLessThan(300);

    // The answer comes after its sender has gone on to the list, and must not bring them back.
    await page.route("**/resume", (route) => tab(page, "Runs").then(() => route.continue()));
    await button(page, "Approve and deliver").click();
    await page.getByRole("link", { name: /colours.words.*Delivered/ }).click();
    await button(page, "Download the zip").waitFor();
  });

  it("leads with what is unmet, shows the risks that nobody was asked about, and can be strict", async () => {
    const design = says.architect(["red", "blue"]);
    design.coverage[1] = { requirement: "R2", status: "partial", how: "It knows purple too." };
    const replies = [says.analyst(), design, says.techLead()];
    const server = await testServer({ model: scriptedModel([...replies, ...replies]), allowNative: true });
    const { run } = await server.start({ input: request, yes: true });
    const page = await open(addressOf(server));
    await page.goto(`${server.url}/#/runs/${run}`);
    await shown(page, "Delivered, with 1 thing unmet");
    expect(await page.locator("main h2").first().innerText()).toBe("Unmet");
    expect(await page.getByRole("region", { name: "Unmet" }).innerText()).toContain("It knows purple too.");
    await shown(page, "Painters count yellow.");
    expect(await barriersIn(page)).toEqual([]);

    await page.goto(`${server.url}/#/`);
    await page.getByLabel("What to build").fill(request.text);
    await page.getByText("Options").first().click();
    await page.getByLabel("Pass the gates").check();
    await page.getByLabel("Deliver nothing if").check();
    await page.getByLabel("What to build").press("Control+Enter");
    await shown(page, "Something is unmet, so nothing was delivered");
  });

  it("goes on with a host's reply when there is no model", async () => {
    const server = await testServer();
    await server.start({ input: request });
    const page = await open(addressOf(server));
    await tab(page, request.text);
    await page.getByLabel("Another model").fill("host");
    await button(page, "Resume the run").click();
    await page.getByLabel("The reply").fill("{}");
    await button(page, "Send the reply").click();
    await shown(page, "The last reply was refused.");
    await page.getByLabel("The reply").fill(JSON.stringify(says.analyst()));
    await button(page, "Send the reply").click();
    await shown(page, "The architect needs a model's reply");
  });

  it("shows hostile text as text, in designs, diagrams, diffs and decisions", async () => {
    const tag = "<img src=x onerror=document.title='taken'>";
    const lines = [tag, "[a link](javascript:void(0)) ![a picture](/picture.png) 2*3*4 __init__", "<b>b</b>"];
    const fenced = (...text: string[]) => ["```mermaid", ...text, "```"].join("\n");
    const hostile = {
      ...wordList,
      describe: () =>
        [
          ...lines,
          fenced("classDiagram", `class a["${tag}"]`, 'click a href "/elsewhere"'),
          fenced("stateDiagram-v2", '%%{init: {"htmlLabels": true}}%%', "a --> b"),
        ].join("\n\n"),
      diagrams: () => [
        {
          title: tag,
          svg: `<svg viewBox="0 0 90 30"><script>alert(1)</script><image href="/x.png"/><style>*{display:none}</style><foreignObject><b>b</b></foreignObject><a href="/elsewhere"><text y="20" filter="url(/x.svg)">kept</text></a></svg>`,
        },
      ],
    };
    const model = scriptedModel([
      says.analyst({ requirements: [{ text: tag, examples: [] }], assumptions: [tag] }),
      {
        ...says.architect(["<script>alert(1)</script>", "a\u202Eb"], ["R1"]),
        decisions: [{ summary: tag, reason: tag, alternatives: [tag] }],
      },
      {
        checks: [{ name: tag, covers: ["R1"], case: { word: "x", known: false } }],
        risks: [{ level: "high", summary: tag }],
      },
    ]);
    const server = await testServer({ blueprints: [hostile], model });
    await server.start({ input: { text: tag } });
    const page = await open(addressOf(server));
    const smuggled = () =>
      page.locator("main :is(img, image, script, style, b, foreignObject, [filter]), article a").count();
    await tab(page, tag);
    expect(await page.getByRole("group", { name: "Class diagram" }).textContent()).toContain("<img src=x");
    await page.getByRole("group", { name: tag }).getByText("kept").waitFor();
    await shown(page, "%%{init");
    for (const line of lines) expect(await page.locator("article").textContent()).toContain(line);
    expect(await smuggled()).toBe(0);

    await button(page, "Approve the design").click();
    await page.getByRole("treeitem", { name: "words.cjs" }).click();
    await shown(page, "<script>alert(1)</script>");
    await shown(page, "a‹U+202E›b");
    for (const view of ["Plan", "Requirements", "Decisions"]) {
      await tab(page, view);
      await page.locator(".tab-row + *").getByText(tag).first().waitFor();
      expect(await smuggled()).toBe(0);
    }
    expect(await page.title()).not.toBe("taken");
  });

  it("has a playground that marks errors in the margin, and shows each kind's result", async () => {
    const server = await testServer();
    const page = await open(addressOf(server));
    const result = page.getByRole("region", { name: "Result" });
    const edit = (name: string, text: string) => page.getByRole("textbox", { name, exact: true }).fill(text);
    await tab(page, "Playground");
    await shown(result, '"on_call"');
    await edit("A text to parse", "when 5");
    await page.locator(".editor ~ .editor .cm-lint-marker-error").waitFor();

    await page.getByLabel("File name").fill("bits.abnf");
    await edit("Grammar", 'pair = bit bit\nbit = "0" / one');
    await button(page, "bits.abnf:2:13").click();
    await page.keyboard.insertText('"1" ; ');
    await edit("A text to parse", "01");
    await shown(result, '"0" "1"');
    await button(page, "Diagrams").click();
    await result.getByRole("group", { name: "pair" }).waitFor();
    expect(await barriersIn(page)).toEqual([]);

    await tab(page, "Mapping");
    await shown(result, '"total": 3350');
    await tab(page, "API suite");
    await shown(result, "POST /notes → 201");

    await tab(page, "Backend");
    const guard = 'note != "<b>a_b_ *c* #1; `d`</b>"';
    await edit(
      "Backend",
      `service S\nA {\n  note: string\n  _x_: int\n  status: workflow {\n    a -> b when ${guard}\n  }\n}`,
    );
    const labelOf = (name: string) => result.getByRole("group", { name }).textContent();
    await poll(async () => (await labelOf("State diagram"))?.replaceAll(" ", "")).toContain(
      guard.replaceAll(" ", ""),
    );
    expect(await labelOf("Class diagram")).toContain("_x_: int");
    await button(page, "Build this").click();
    await button(page, "Approve the design").waitFor();
    await button(page, "Enlarge the class diagram").click();
    await shown(page.getByRole("dialog"), "note:");
    await page.keyboard.press("Escape");
    await poll(() => page.locator("dialog").count()).toBe(0);
    expect(await page.locator(":focus").textContent()).toBe("Enlarge");
    expect(await barriersIn(page)).toEqual([]);
  });

  it("leaves a run to `specmill resume` when `--open` is stopped or killed in the middle of its work", async () => {
    const stall = `export default { nodes: [{ name: "stall", after: "emit", run: (_, { signal }) =>
      process.env.STALL && new Promise((_, fail) => signal.addEventListener("abort", fail)) }] };`;
    await Promise.all(
      ["SIGINT", "SIGKILL"].map(async (signal) => {
        const { start, specmill } = commandIn({
          "a.mapping.json": '{ "$ref": "$.a" }',
          "specmill.config.mjs": stall,
        });
        const { output, done, child } = start(["build", "a.mapping.json", "--open", "--verify", "static"], {
          env: { BROWSER: "none", STALL: "1" },
        });
        onTestFinished(() => void child.kill("SIGKILL"));
        const printed = (pattern: RegExp) =>
          vi.waitUntil(() => pattern.exec(output.stderr), { timeout: 60_000 });
        const [, url, token, run] = await printed(/(http:\S+)\/#token=(\S+)&run=(\w+)/);
        const api = apiClient(url, token);
        await api.post(`/runs/${run}/resume`, { approve: (await api.atRest(run)).waiting.token });
        await printed(/✓ emit/);
        child.kill(signal);
        const { status, stdout, stderr } = await done;
        if (signal === "SIGINT")
          expect([status, stdout + stderr]).toEqual([130, expect.stringContaining(`resume ${run}`)]);
        expect((await specmill("resume", run, "--yes", "--json")).json().status).toBe("delivered");
      }),
    );
  });

  it("is opened by `build --open`, which delivers into its folder and ends as usual", async () => {
    const { cwd, start } = commandIn({ "a.mapping.json": '{ "id": { "$ref": "$.Id" } }' });
    const browser = join(scratch(), "browser");
    writeFileSync(browser, '#!/bin/sh\necho "$1" > "$0.given"\n', { mode: 0o755 });
    const { output, done, child } = start(
      ["build", "a.mapping.json", "--open", "--verify", "static", "--json"],
      {
        env: { BROWSER: browser },
      },
    );
    try {
      const given = await vi.waitFor(() => new URL(readFileSync(`${browser}.given`, "utf8")), {
        timeout: 60_000,
      });
      const address = (await fetch(given, { redirect: "manual" })).headers.get("location") ?? "";
      expect(output.stderr).toContain(address);
      await expect(fetch(given, { redirect: "manual" })).rejects.toThrow();

      const page = await open(address);
      await button(page, "Approve the design").click();
      await button(page, "Approve and deliver").click();
      await shown(page, `files in ${join(cwd, "a")}`);
      const { status, json } = await done;
      expect([status, json().status]).toEqual([0, "delivered"]);
      expect(readFileSync(join(cwd, "a/a.mapping.json"), "utf8")).toContain("$.Id");
    } finally {
      child.kill();
    }
  });
});
