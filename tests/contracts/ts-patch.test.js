const fs = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");
const { root } = require("../support/project");
const { tsconfig, typeScriptProject } = require("../typescript/hosts");
const { CHECKED, CHECKED_HEAD, CLOSET_ERASED, CLOSET_LEFT, closetHead } = require("./programs");
const { run } = require("./routes");

const manifest = { type: "module", pipewright: { shiftPipes: true, mode: "production" } };

test("tspc erases every program as the other hosts do", () => {
  const head = closetHead("closet-type");
  const programs = [
    ...CLOSET_ERASED.map(([body, , logged]) => ({ source: head + body, logged, isLeft: false })),
    ...CLOSET_LEFT.map(([body, logged]) => ({ source: head + body, logged, isLeft: true })),
    ...CHECKED.map(([body, , logged]) => ({ source: CHECKED_HEAD + body, logged, isLeft: false })),
  ];
  const project = typeScriptProject(6, {
    "package.json": manifest,
    // These programs are JavaScript: only what is emitted matters.
    "tsconfig.json": tsconfig({ noCheck: true, noResolve: true }),
    ...Object.fromEntries(programs.map(({ source }, index) => [`src/${index}.ts`, source])),
  });
  expect(project.tspc().stdout).toBe("");
  for (const [index, expected] of programs.entries()) {
    const code = project.read(`dist/${index}.js`);
    const isLeft = /closet-type|pipewright\/contracts/.test(code);
    expect({ source: expected.source, logged: run(code).logged, isLeft }).toEqual(expected);
  }
});

test("the example is checked with its contracts, and built without them", () => {
  const invoice = fs.readFileSync(path.join(root, "examples/contracts/invoice.ts"), "utf8");
  const project = typeScriptProject(
    6,
    {
      "package.json": manifest,
      "tsconfig.json": tsconfig({ declaration: true, noUnusedLocals: true }),
      "src/invoice.ts": `${invoice}export { discounted };`,
      "src/console.d.ts": "declare const console: { log(text: string): void };",
    },
    ["zod"],
  );
  expect(project.tspc().stdout).toBe("");
  const entryPoints = [project.at("dist/invoice.js")];
  const bundle = buildSync({
    entryPoints,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(bundle.outputFiles[0].text.length).toBeLessThan(750);
  expect(project.read("dist/invoice.d.ts")).toMatch(/discounted: \(\w+: number, \w+\?: number/);
  expect(project.node(["dist/invoice.js"]).stdout).toBe("ada@example.com owes €34.20\n");
});
