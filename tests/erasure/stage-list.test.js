// A stage is one file of the runtime, one rule, one case of the generator and one row of the manual.
const fs = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");
const fc = require("fast-check");
const later = require("pipewright/async");
const runtime = require("pipewright/runtime");
const { PRELUDE, runtimeProgram } = require("../property/runtime-programs");
const { root } = require("../support/project");

/** Exports that make or arrange stages. The compiler reads them without a rule. */
const WITHOUT_RULE = "chain compose desc dual flow flowAsync pipe pipeAsync stage".split(" ");
const sorted = (names) => [...new Set(names)].sort();
const exported = sorted(Object.keys(runtime));

function loadRules() {
  const contents = 'export * from "./rules"; export * from "./sources";';
  const stdin = { contents, resolveDir: path.join(root, "packages/core/src/production/stages") };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false, format: "cjs" }).outputFiles;
  const module = {};
  new Function("module", text)(module);
  return module.exports;
}

const { SYNC_RULES, ASYNC_RULES, SOURCE_RULES } = loadRules();
const sources = Object.keys(SOURCE_RULES);

test("each entry of the runtime exports the stages that have a rule", () => {
  expect(sorted([...SYNC_RULES.keys(), ...sources, ...WITHOUT_RULE])).toEqual(exported);
  expect(sorted([...ASYNC_RULES.keys(), ...sources, "desc"])).toEqual(sorted(Object.keys(later)));
});

test("the manual has a row for each, under its kind", () => {
  const manual = fs.readFileSync(path.join(root, "docs/language/runtime.md"), "utf8");
  const rowsIn = (text) => sorted(Array.from(text.matchAll(/^\| `(\w+)/gm), ([, name]) => name));
  const section = (title) => manual.split(`\n## ${title}\n`)[1].split("\n#")[0];
  const ofKind = (wanted) =>
    sorted([...SYNC_RULES].flatMap(([name, { kind }]) => (kind === wanted ? name : [])));
  expect(rowsIn(section("Sources"))).toEqual(sorted(sources));
  expect(rowsIn(section("Lazy stages"))).toEqual(ofKind("lazy"));
  expect(rowsIn(section("Finishers"))).toEqual(ofKind("finisher"));
  expect(sorted([...rowsIn(manual), "chain"])).toEqual(exported);
});

test("generated programs use each", () => {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: 9973 });
  let drawn = 0;
  const below = (limit) => numbers[drawn++ % numbers.length] % limit;
  const random = {
    below,
    pick: (options) => options[below(options.length)],
    times: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make),
    oneIn: (odds) => below(odds) === 0,
  };
  const programs = Array.from({ length: 1000 }, () => runtimeProgram(random).replace(PRELUDE, ""));
  const used = new Set(programs.join().match(/(?<![.\w"])\w+/g));
  // `dual` is never erased, and `dbg` prints in development alone.
  expect(exported.filter((name) => !used.has(name))).toEqual(["dbg", "dual"]);
});
