// The extension in real VS Code. PICTURE=docs/tools/vscode.png also saves the manual's picture.
const path = require("node:path");
const { launch } = require("../support/browser");
const { installProject } = require("../support/install");
const { root } = require("../support/project");
const { createEditor } = require("./code-server");
const { openWindow } = require("./window");

const REPORT = `import { filter, map, sum } from "pipewright/runtime";
import { money, orders } from "./orders.js";

export const total = orders
  |> filter((order) => order.paid)
  |> map((order) => order.cents)`;

// It has no setting and no entry for Pipewright, and its own TypeScript is 7.
const project = installProject(
  {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", types: [] } },
    "orders.ts": `export const orders = [{ paid: true, cents: 250 }];
export const money = (cents: number) => cents / 100 |> %.toFixed(2);\n`,
    "report.ts": REPORT,
  },
  { typescript: "7.1.2" },
);

let browser, server, window;

beforeAll(async () => {
  const editor = createEditor();
  const installed = project.bin("pipewright", ["vscode", "--editor", editor.command]);
  expect(installed).toMatchObject({ status: 0, stdout: expect.stringContaining("successfully") });
  server = await editor.serve();
  browser = await launch(project.folder);
  window = await openWindow(browser, server.host, project, "report.ts");
});

afterAll(async () => {
  await browser?.close();
  server?.stop();
});

test("it is off until the workspace is trusted", async () => {
  await window.sees(".statusbar", /Restricted Mode/);
  await window.command("View: Focus Problems");
  await window.problems(/Expression expected/);
  await window.trust();
  await window.problems(/No problems have been detected/);
});

test("a pipeline is completed while it is typed", async () => {
  await window.command("View: Focus First Editor Group");
  await window.press("Control+End");
  await window.type("\n|> su");
  await window.suggests(/^sum$/m);
  await window.press("Enter");
  await window.type("\n|> money\n|> %.padS");
  await window.suggests(/^padStart$/m);
  await window.press("Enter");
});

test("an error stands in its stage, and goes when it is mended", async () => {
  await window.type("(true");
  await window.problems(/'boolean' is not assignable to parameter of type 'number'[^]*Ln 9/);
  await window.press("Control+Backspace");
  await window.type("8);");
  await window.problems(/No problems have been detected/);
});

test("formatting keeps the operator and the topic whole", async () => {
  await window.type("\norders|>%[0]|>console.log;");
  await window.command("Format Document");
  await window.sees(".editor-instance .view-line", /^orders \|> %\[0\] \|> console\.log;$/m);
  await window.command("Delete Line");
});

test("production output stands beside the source, and follows it", async () => {
  for (const title of ["View: Toggle Panel Visibility", "View: Toggle Primary Side Bar Visibility"])
    await window.command(title);
  await window.command("View: Focus First Editor Group");
  await window.command("Pipewright: Show Production Output");
  const output = ".editor-instance [data-uri*='report.production.ts'] .view-line";
  expect(await window.sees(output, /for\s+\([^]*padStart/)).not.toMatch(/\|>|pipewright/);
  await window.press("Control+End");
  for (let count = 0; count < "padStart(8);".length; count++) await window.press("Backspace");
  await window.type("trim");
  await window.sees(output, /\btrim\b/);
  if (!process.env.PICTURE) return;
  await window.suggests(/^trimEnd$/m);
  await window.page.screenshot({ path: path.resolve(root, process.env.PICTURE) });
});
