const { spawn } = require("node:child_process");
const { once } = require("node:events");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { deflateSync } = require("node:zlib");
const { transform } = require("pipewright");
const { createProject, root } = require("../support/project");
const { launch } = require("../support/browser");

const FIRST_EXAMPLE_PRINTS = [
  expect.stringMatching(
    /^\w+\.ts:16\norders +\[\{ region.*\n\|> %\.join\(" and "\) +"north and south"$/s,
  ),
  "Paid in north and south",
];

let server, address, browser, context, page, faults;

// Ends before the scratch folder that may hold the browser is removed.
describe("the playground", () => {
  beforeAll(async () => {
    server = spawn(process.execPath, ["playground/serve.mjs"], {
      cwd: root,
      env: { ...process.env, PORT: "0" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const greeting = Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    browser = await launch(createProject({}, []).folder);
    [address] = /http:\S+/.exec(await greeting);
  });

  afterAll(async () => {
    server.kill();
    await browser?.close();
  });

  beforeEach(async () => {
    context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
    context.setDefaultTimeout(60_000);
    page = await context.newPage();
    faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (!/^(blob|data|file):/.test(request.url()) && !request.url().startsWith(address)) {
        faults.push(request.url());
      }
    });
    await page.goto(address);
  });

  afterEach(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });

  const textOf = async (pane) =>
    (await page.locator(`#${pane} .cm-line`).allTextContents()).join("\n");

  /** Waits until a pane holds exactly `text`. */
  async function expectPane(pane, text) {
    const deadline = Date.now() + 30_000;
    while ((await textOf(pane)) !== text && Date.now() < deadline);
    expect(await textOf(pane)).toBe(text);
  }

  async function write(source) {
    await page.getByLabel("Source", { exact: true }).click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(source);
  }

  async function run(press = () => page.getByRole("button", { name: "Run" }).click()) {
    await press();
    const status = page.locator("#run-status").getByText(/^(Finished|Stopped|Not run|Could not)/);
    return {
      status: await status.textContent(),
      lines: await page.locator("#console pre").allTextContents(),
    };
  }

  const linkTo = (json) => `${address}#code=${deflateSync(json).toString("base64url")}`;

  test("shows the output as you type, and follows each switch", async () => {
    await write("1 |> String");
    await page.keyboard.type(" |> %.length");
    await expectPane("output", "String(1).length");

    const compiles = async (source, options) => {
      const { code } = transform(source, { filename: "a.ts", mode: "development", ...options });
      expect(code).not.toBe(source);
      await expectPane("output", code);
    };
    await write("1 >> String");
    await page.getByLabel("shiftPipes").check();
    await compiles("1 >> String", { shiftPipes: true });
    await write("a() |> f(^) |> g");
    await page.getByLabel("topicToken").selectOption("^");
    await compiles("a() |> f(^) |> g", { topicToken: "^" });
    await page.getByLabel("assumePureStages").check();
    await expectPane("output", "g(f(a()))");
    await page.getByLabel("style").selectOption("hack");
    await page.locator("#problems").getByText("PW003").waitFor();

    const source = 'import { pipe } from "pipewright/runtime"; pipe(1, String);';
    await write(source);
    await expectPane("output", source);
    await page.getByLabel("production").check();
    await compiles(source, { mode: "production" });
  });

  test("underlines an error, says why, and does not run it", async () => {
    await write("const a = 1;\nconsole.log(a + %);");
    await page.locator("#problems").getByText("2:17 PW002").waitFor();
    expect(await page.locator("#source .cm-lintRange-error").textContent()).toBe("%");
    expect(await run()).toEqual({ status: "Not run: the source has an error", lines: [] });
    await write("1 |>\n");
    await page.locator("#problems").getByText("Add a stage after").waitFor();
    expect(await page.locator("#source .cm-lintRange-error").textContent()).toBe(">");
    await write("1 |> String");
    await expectPane("output", "String(1)");
    expect(await page.locator("#source .cm-lintRange").count()).toBe(0);
    expect(await page.locator("#problems li").count()).toBe(0);
  });

  test("runs every example, with no network", async () => {
    await context.setOffline(true);
    const printed = {
      "A mixed chain": FIRST_EXAMPLE_PRINTS,
      "Awaiting a stage": ["Hello, ADA!"],
      "Piping with >> and <<": ["FORWARD!", "BACKWARD!", "16", "171"],
      "Lazy stages in production": ["165"],
      "Hack style with ^": ["{ longest: 5 }"],
      Contracts: ["3", expect.stringMatching(/^TypeError.*name/s)],
    };
    const names = await page.locator("#example option:enabled").allTextContents();
    expect(names.toSorted()).toEqual(Object.keys(printed).sort());
    for (const [name, lines] of Object.entries(printed)) {
      await page.getByLabel("Example").selectOption(name);
      expect(await page.locator("#problems li").count()).toBe(0);
      expect(await run()).toEqual({ status: "Finished", lines });
    }
    await page.getByLabel("production").check();
    expect((await run()).lines).toEqual(["3", "{ name: 42 }"]);
  });

  test("runs TypeScript and JSX in a worker, and shows late output and errors", async () => {
    await page.getByLabel("file").selectOption("tsx");
    await write(`import * as stages from "pipewright/runtime";
      enum Size { Big = 2 }
      namespace React { export const createElement = (tag: string) => new Map([[tag, Size.Big]]); }
      export const n = [<b />] |> stages.first |> console.warn("%s:", typeof document, %);
      setTimeout(() => { throw new RangeError("late"); }, 50);`);
    expect(await run(() => page.keyboard.press("ControlOrMeta+Enter"))).toEqual({
      status: "Finished with errors",
      lines: ["undefined: Map (1) {'b' => 2}", "Uncaught RangeError: late"],
    });
    await write('import { map } from "lodash"; map([]);');
    expect((await run()).lines).toEqual([expect.stringContaining('cannot import "lodash"')]);
    await write(`await fetch("${address}", { mode: "no-cors" });`);
    expect((await run()).lines).toEqual(["Uncaught TypeError: Failed to fetch"]);
  });

  test("stops a program that runs or prints without end, and carries on", async () => {
    await write('console.log("before"); for (;;);');
    expect(await run()).toEqual({ status: "Stopped after 3 seconds", lines: ["before"] });
    await write("for (let n = 0; ; n++) console.log(n);");
    const { status, lines } = await run();
    expect(status).toMatch(/^Stopped after/);
    expect(lines.length).toBeLessThanOrEqual(1000);
    await write("2 |> % * 21 |> console.log");
    expect(await run()).toEqual({ status: "Finished", lines: ["42"] });
  });

  test("a link restores source and switches, stays text and waits for Run", async () => {
    const markup = "</script><b id=injected>é😀</b>";
    const source = `"${markup}" |> console.log(^);`;
    await write(source);
    await page.getByLabel("topicToken").selectOption("^");
    await page.getByText("libraries").click();
    await page.getByLabel("ramda").check();
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByText("address bar").waitFor();
    const link = page.url();

    await page.goto("about:blank");
    let workers = 0;
    page.on("worker", () => workers++);
    await page.goto(link);
    await page.getByText("Read it before you press Run").waitFor();
    await expectPane("source", source);
    await expectPane("output", `console.log("${markup}");`);
    expect(await page.getByLabel("ramda").isChecked()).toBe(true);
    expect([workers, await page.locator("#run-status").textContent()]).toEqual([0, ""]);
    expect((await run()).lines).toEqual([markup]);
    expect(await page.locator("#injected").count()).toBe(0);
  });

  test("a link that release 0.1.0 made opens whole", async () => {
    const fragment =
      "#code=eJw1jU1qwzAUhK8iZmWDmu7txGcINLuqAllWbBFbMnpPkJIaeozuuu4dusuFeoSiQpfz980NFHOyDg0UMjlBnLxlhVYFGwOxoClmFgdRsbty85eHsRaHTuz77lbMbf_Yd60KCvevn8-Pd3H_VhBvndB6x8kvVV1EocXZ7eY4VlrXrQqQmE0YsxnLPdMVEnFlHwOhuYH4dS7BZOwFEhxXb0_x4gIaaA0JmvyZj351hIZTdhJLHMpiTXHItoDKhe-TSb6UnpHMMhhInNcHJrxIGKK8uGNO7onN-E_atl-ZrGF2";
    await page.goto("about:blank");
    await page.goto(address + fragment);
    await expectPane(
      "source",
      '"use strict";\nconst shout = (text: string) => <b>{text}</b>;\n"é😀 ü" |> ^^.trim() |> console.log(^^);\n',
    );
    const valueOf = (label) => page.getByLabel(label).inputValue();
    expect(await Promise.all(["file", "style", "topicToken"].map(valueOf))).toEqual([
      "tsx",
      "hack",
      "^^",
    ]);
    const switches = ["shiftPipes", "production", "assumePureStages", "ramda", "fp-ts", "remeda"];
    const isChecked = (label) => page.getByLabel(label).isChecked();
    expect(await Promise.all(switches.map(isChecked))).toEqual([
      true,
      true,
      true,
      true,
      true,
      false,
    ]);
  });

  test("a damaged link says so, and unknown settings in one are dropped", async () => {
    const tooLarge = linkTo(JSON.stringify({ source: " ".repeat(2_000_000) }));
    for (const link of [`${address}#code=%%%`, linkTo("[]"), tooLarge]) {
      await page.goto("about:blank");
      await page.goto(link);
      await page.getByText("This link is damaged").waitFor();
    }
    await page.goto(linkTo('{"source":"1 |> -%","language":"c","options":{"topicToken":"?"}}'));
    await expectPane("output", "-1");
  });

  test("has its panes side by side on a desktop, and stacked to fit on a phone", async () => {
    const boxes = () =>
      Promise.all(["#source", "#output"].map((id) => page.locator(id).boundingBox()));
    const [left, right] = await boxes();
    expect([right.y, right.x > left.x + left.width]).toEqual([left.y, true]);
    await page.setViewportSize({ width: 360, height: 700 });
    await page.getByText("libraries").click();
    const [upper, lower] = await boxes();
    expect([lower.x, lower.y > upper.y + upper.height]).toEqual([upper.x, true]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  });

  test("works when opened from disk", async () => {
    await page.goto(pathToFileURL(path.join(root, "playground/dist/index.html")).href);
    expect(await run()).toEqual({ status: "Finished", lines: FIRST_EXAMPLE_PRINTS });
  });
});
