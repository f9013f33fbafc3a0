// One small app, written once for each framework, and the tests that every one of them must pass.
//
// Its page shows `#module` from the module below, and `#script` and `#template` from pipelines in a
// component, over a count that its button raises.
const fs = require("node:fs");
const path = require("node:path");
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { eventually } = require("../../support/background");
const { openPage, serve } = require("./serve");
const { createStack, succeeds } = require("./stack");

/** Only a contract holds this number, so only a build that erases them lacks it. */
const CONTRACT = "987654";

const MODULE = `import { check } from "pipewright/contracts";
import { filter, map, sum } from "pipewright/runtime";

export interface Props {
  label: string;
}

export const orders = [
  { price: 1, paid: true },
  { price: 5, paid: true },
  { price: 100, paid: false },
];

export const double = (n: number) => n * 2;

export const total = (all: typeof orders) =>
  all
  |> filter((order) => order.paid)
  |> map((order) => order.price)
  |> sum
  |> check({ type: "number", max: ${CONTRACT} })
  |> % + 10;
`;

const SCRIPT = (count) => `${count} |> double |> String(% + %) |> %.padStart(3, "s")`;
const TEMPLATE = "count |> double |> String |> %.padEnd(3, 't')";

const SVELTE = (from) => `<script lang="ts">
  import { double, orders, total } from "${from}";

  let count = $state(1);
  const text = $derived(${SCRIPT("count")});
</script>

<p id="module">{orders |> total}</p>
<p id="script">{text}</p>
<p id="template">{${TEMPLATE}}</p>
<button onclick={() => (count = count |> % + 1)}>more</button>
`;

const MODULE_TEST = (from) => `import { expect, test } from "vitest";
import { orders, total } from "${from}";

test("total", () => {
  orders |> total |> expect(%).toBe(16);
});
`;

/** Where `text` first is in a file. Both count from 1. */
function placeOf(stack, file, text) {
  const source = stack.read(file);
  if (!source.includes(text)) throw new Error(`${file} has no ${text}`);
  const lines = source.slice(0, source.indexOf(text)).split("\n");
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

/** The start of the line that tsc would print for an error at `text`. */
function errorAt(stack, file, text, code) {
  const { line, column } = placeOf(stack, file, text);
  return `${file}(${line},${column}): error ${code}`;
}

const errorsIn = (output) => (output.match(/^.*\berror TS\d+/gm) ?? []).sort();

/** The text of each script and page in a folder, by its path. */
function scriptsIn(stack, folder) {
  const names = fs.readdirSync(stack.at(folder), { recursive: true });
  const files = names
    .filter((name) => /\.(m?js|html)$/.test(name))
    .map((name) => path.join(folder, name));
  return new Map(files.map((file) => [file, stack.read(file)]));
}

function originOf(stack, folder, pattern) {
  const [file, code] = [...scriptsIn(stack, folder)].find(([, text]) => pattern.test(text));
  const lines = code.slice(0, code.search(pattern)).split("\n");
  const map = new TraceMap(stack.read(`${file}.map`));
  const place = { line: lines.length, column: lines.at(-1).length };
  const { source, line, column } = originalPositionFor(map, place);
  const text = map.sourcesContent[map.resolvedSources.indexOf(source)];
  return { text, line, column: column + 1 };
}

/**
 * Sets a project up as a person would, and puts `files` back after each test. Where no scaffolder
 * is run, `manifest` gives the rest of package.json, and `config` the tools' files.
 */
function useApp({ manifest, config, ...template }, files) {
  const added = [];
  const app = {
    /** Writes new files, which last until the end of the test. */
    add: (more) => (added.push(...Object.keys(more)), app.write(more)),
  };
  beforeAll(() => {
    Object.assign(app, createStack(template, { ...config, ...files }));
    if (manifest)
      app.write({ "package.json": { ...JSON.parse(app.read("package.json")), ...manifest } });
    succeeds(app.bin("pipewright", ["init"]));
  });
  afterEach(() => {
    for (const name of added.splice(0)) fs.rmSync(app.at(name), { recursive: true, force: true });
    app.write(files);
  });
  return app;
}

async function showsApp(page, isInteractive = true) {
  await page.shows("#module", "16");
  await page.shows("#script", "ss4");
  await page.shows("#template", "2tt");
  if (!isInteractive) return;
  // A page from a server ignores clicks until it is hydrated, and a dev server may reload it once.
  await eventually(async () => {
    if ((await page.textContent("#script")).trim() === "ss4") await page.click("button");
    await page.waitForTimeout(500);
    expect((await page.textContent("#script")).trim()).toBe("ss8");
  });
  await page.shows("#template", "4tt");
}

/** `isHot`: an edit reaches the page without loading it again. */
async function refreshes(app, { module, component, args, isHot = true }) {
  const server = await serve(app, "dev", args);
  const page = await openPage(server.url);
  await showsApp(page, isHot);
  await page.evaluate(() => (globalThis.isFirstLoad = true));
  const holds = (selector, text) =>
    eventually(async () => expect(await page.textContent(selector)).toContain(text));
  app.edit(component, "padEnd(3, 't')", "padEnd(3, 'T')");
  await holds("#template", "TT");
  app.edit(component, 'padStart(3, "s")', 'padStart(3, "S")');
  await holds("#script", "SS");
  app.edit(module, "% + 10", "% + 20");
  await page.shows("#module", "26");
  expect(await page.evaluate(() => globalThis.isFirstLoad === true)).toBe(isHot);
  expect(page.errors).toEqual([]);
  expect(server.output).not.toMatch(/dependency scan|\berror\b/i);
}

/** Runs the script that serves a build, and reads the page. */
async function servesBuild(app, folder, { script = "preview", args, isInteractive } = {}) {
  const code = [...scriptsIn(app, folder).values()].join("\n");
  expect(code).toContain("paid");
  expect(code).not.toContain(CONTRACT);
  const server = await serve(app, script, args);
  const page = await openPage(server.url);
  await showsApp(page, isInteractive);
  expect(page.errors).toEqual([]);
  return server;
}

/** Calls in a component's script and template lead back to where they were written. */
function mapsToSource(app, folder, component) {
  const text = app.read(component);
  expect(originOf(app, folder, /padStart\(3, ?.s.\)/)).toEqual({
    text,
    ...placeOf(app, component, "padStart"),
  });
  expect(originOf(app, folder, /padEnd\(3, ?.t.\)/)).toEqual({
    text,
    ...placeOf(app, component, "padEnd"),
  });
}

/** Makes a type error in each pipeline, which `script` must report there and nowhere else. */
function findsTypeErrors(app, script, { module, component }, args = []) {
  app.edit(module, "order.paid", "order.payed");
  app.edit(component, "padStart", "padFirst");
  app.edit(component, "padEnd", "padLast");
  const { status, output } = app.script(script, args);
  expect([...new Set(errorsIn(output))]).toEqual(
    [
      errorAt(app, module, "payed", "TS2339"),
      errorAt(app, component, "padFirst", "TS2339"),
      errorAt(app, component, "padLast", "TS2339"),
    ].sort(),
  );
  expect(status).not.toBe(0);
}

/** `script` passes, and then reports a variable that a stage does not use. */
function lints(app, script, { module, component }) {
  succeeds(app.script(script));
  app.edit(module, "(order) => order.paid", "(order, unusedInModule) => order.paid");
  app.edit(component, "String(% + %)", "[%].map((unusedInScript) => 0).join()");
  const { output } = app.script(script);
  const unused = (file, name) => {
    const { line, column } = placeOf(app, file, name);
    return new RegExp(`${line}:${column} +(error|warning) +'${name}'`);
  };
  expect(output).toMatch(unused(module, "unusedInModule"));
  expect(output).toMatch(unused(component, "unusedInScript"));
}

const fixture = (name) => fs.readFileSync(path.join(__dirname, "../fixtures", name), "utf8");

/** Each element of a fixture says what it shows at first, and once every button has been clicked. */
async function showsForms(url) {
  const page = await openPage(url);
  const check = (attribute) =>
    eventually(async () => {
      expect(page.errors).toEqual([]);
      const pairs = await page.$$eval(
        `[${attribute}]`,
        (all, name) => all.map((each) => [each.textContent, each.getAttribute(name)]),
        attribute,
      );
      expect(pairs.length).toBeGreaterThan(4);
      expect(pairs.map(([shown]) => shown)).toEqual(pairs.map(([, promised]) => promised));
    });
  await check("data-is");
  const buttons = await page.$$("button");
  for (const button of buttons) await button.click();
  if (buttons.length > 0) await check("data-then");
}

/** The page at `route` holds every form that a pipeline may take. It must check, and run in both modes. */
async function runsForms(app, checkScript, route = "") {
  succeeds(app.script(checkScript));
  await showsForms((await serve(app, "dev")).url + route);
  succeeds(app.script("build"));
  await showsForms((await serve(app, "preview")).url + route);
}

module.exports = {
  errorAt,
  errorsIn,
  findsTypeErrors,
  fixture,
  lints,
  mapsToSource,
  MODULE,
  MODULE_TEST,
  placeOf,
  refreshes,
  runsForms,
  SCRIPT,
  servesBuild,
  SVELTE,
  TEMPLATE,
  useApp,
};
