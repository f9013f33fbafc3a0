const path = require("node:path");
const { transform } = require("pipewright");
const { docFile } = require("../support/docs");
const { compileText, PRINTERS, runModule } = require("../support/execute");
const { createProject, root } = require("../support/project");
const { CASES } = require("./cases");

const PACKAGES = [
  "lodash",
  "lodash-es",
  "ramda",
  "remeda",
  "effect",
  "fp-ts",
  "rxjs",
  "redux",
  "es-toolkit",
  "@mobily/ts-belt",
  "syncpipe",
];
const CALL = /\b(pipe|piped|p|flow|flowRight|compose|syncpipe)\)?[(\]]/;

/** The programs share one lodash, so what one of them does to it must be undone. */
const RUNNER = `
import fs from "node:fs";
import { inspect } from "node:util";
import _ from "lodash";
const { flow } = _;
const results = {};
for (const folder of process.argv.slice(2)) {
  for (const name of fs.readdirSync(folder)) {
    const { default: run } = await import("./" + folder + "/" + name);
    results[folder + "/" + name] = inspect(run(), { depth: 20 });
    _.flow = flow;
  }
}
console.log(JSON.stringify(results));
`;

const cases = CASES.map((each, index) => ({ ...each, name: `${index}.${each.extension}` }));
let project, results, report;

beforeAll(() => {
  project = createProject({ "package.json": {}, "run.mjs": RUNNER }, [...PACKAGES, "pipewright"]);
  for (const { name, source, option } of cases) {
    project.write({ [`before/${name}`]: source });
    for (const [printer, compile] of PRINTERS) {
      const code = compile(source, { filename: name, mode: "production", libraries: [option] });
      project.write({ [`${printer}/${name}`]: code });
    }
  }
  const run = project.node(["run.mjs", "before", ...PRINTERS.map(([printer]) => printer)]);
  if (run.status !== 0) throw new Error(run.stderr);
  results = JSON.parse(run.stdout);
  const flags = [
    "--report",
    "--mode",
    "production",
    "--libraries",
    [...PACKAGES, "lodash/fp"].join(),
  ];
  const cli = path.join(root, "packages/cli/dist/pipewright.cjs");
  const { status, stdout, stderr } = project.node([
    cli,
    "compile",
    "before",
    "-d",
    "out",
    ...flags,
  ]);
  if (status !== 0) throw new Error(stderr);
  report = (stdout + stderr).split("\n");
});

test.each(cases)("$title", ({ name, reason }) => {
  const reasons = report.filter((line) => line.startsWith(`${path.join("before", name)}:`));
  expect(reasons.join("\n")).toMatch(reason ?? /^$/);
  if (!reason) expect(results[`before/${name}`]).not.toMatch(/Error/);
  for (const [printer] of PRINTERS) {
    expect(results[`${printer}/${name}`]).toBe(results[`before/${name}`]);
    const code = project.read(`${printer}/${name}`).replace(/\)\.pipe\(/, "");
    expect(CALL.test(code)).toBe(reason !== undefined);
  }
});

test.each(PRINTERS)(
  "through %s, a function that a topic stage gives keeps its this",
  async (_, compile) => {
    const source = `import { flow } from "fp-ts/function";
    const made = function (n) { return this.k * n; } |> flow(%, String);
    console.log(made.call({ k: 2 }, 3), 4 |> flow(Math.sqrt, String));`;
    const code = compile(source, { mode: "production", libraries: ["fp-ts"] });
    expect(code).not.toContain("flow");
    expect(await runModule(code)).toBe("6 2\n");
  },
);

test.each([
  ['_.mixin({ flow: () => () => "mine" }); console.log(_.flow(Math.abs, String)(-1));', "mine"],
  ['_.flow = () => () => "mine"; console.log(_.flow(Math.abs, String)(-1));', "mine"],
  ["const Made = _.flow(Array.of, Array.from); console.log(new Made(1, 2).join());", "1,2"],
  ["console.log(new (_.flow(String, Array.from))(12).join());", "1,2"],
])("%s stays a call", async (body, printed) => {
  const source = `const _ = require("lodash"); ${body}`;
  const code = compileText(source, { mode: "production", libraries: ["lodash"] });
  // It may change lodash, which other tests use too.
  jest.resetModules();
  expect(await runModule(code)).toBe(`${printed}\n`);
});

describe("the option", () => {
  const source =
    'import { pipe } from "effect";\nimport fp from "lodash/fp";\nfp.flow(parseFloat, String)(pipe(x, f));\n';

  test("erases only the libraries that it names, and drops their imports", () => {
    const compile = (...libraries) => compileText(source, { mode: "production", libraries });
    expect(compile()).toBe(source);
    expect(compile("lodash", "ramda")).toBe(source);
    expect(compile("effect")).toBe(
      '\nimport fp from "lodash/fp";\nfp.flow(parseFloat, String)(f(x));\n',
    );
    expect(compile("effect", "lodash/fp").trim()).toBe("export {};\n\nString(parseFloat(f(x)));");
  });

  test("does nothing in development", () => {
    expect(compileText(source, { mode: "development", libraries: ["effect"] })).toBe(source);
  });

  test("follows bindings, not spellings", () => {
    const shadowed =
      'import { pipe } from "effect";\nexport const f = (pipe, o) => [pipe(1, g), o.pipe(g)];\n';
    expect(compileText(shadowed, { mode: "production", libraries: ["effect"] })).toBe(shadowed);
  });

  test.each(["underscore", "lodash/map", "effect-ts", "", 7])(
    "refuses %j, and lists the names",
    (name) => {
      const { diagnostics } = transform("", { libraries: [name] });
      expect(diagnostics).toMatchObject([
        { code: "PW031", message: expect.stringContaining('"syncpipe"') },
      ]);
    },
  );
});

test("the manual's example comes out as shown", () => {
  const [before, after] = [0, 1].map((nth) =>
    docFile("docs/language/libraries.md", "erased.js", nth),
  );
  expect(compileText(before, { mode: "production", libraries: ["effect"] })).toBe(after);
});
