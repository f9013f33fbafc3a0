const vm = require("node:vm");
const { gzipSync } = require("node:zlib");
const { buildSync } = require("esbuild");
const { createProject } = require("../support/project");

const stages = Object.keys(require("pipewright/runtime")).filter(
  (name) => name !== "chain" && name !== "dbg",
);

function bundle(contents, options) {
  const stdin = { contents, resolveDir: __dirname };
  const settings = { stdin, bundle: true, minify: true, write: false, format: "esm", ...options };
  return buildSync(settings).outputFiles[0].text;
}

const bundleOf = (names) => bundle(`export { ${names} } from "pipewright/runtime";`);

test.each([
  ["pipe", ["pipe"], 200],
  ["every stage", stages, 4100],
  ["chain", ["chain"], 1200],
  ["dbg", ["dbg"], 2200],
])("%s fits its budget, minified and gzipped", (_, names, bytes) => {
  expect(gzipSync(bundleOf(names)).length).toBeLessThanOrEqual(bytes);
});

test("what is not used is not shipped", () => {
  expect(bundle('import { chain, pipe, map } from "pipewright/runtime";')).toBe("");
  expect(bundleOf(["chain"])).toContain("runAsync");
  expect(bundleOf(stages)).not.toMatch(/runAsync|chain|optional|getter|WeakMap/);
});

test("it loads nothing, and runs with only the language's own globals", () => {
  const code = bundle('export * from "pipewright/runtime";', {
    format: "iife",
    globalName: "R",
    platform: "neutral",
  });
  const program = `${code}
    R.chain(foreign).pipe(R.flow(R.map((n) => n * 2), R.chunk(2), R.flatMap((pair) => pair), R.sum)).run();`;
  expect(vm.runInNewContext(program, { foreign: [1, 2, 3], console: undefined })).toBe(12);
});

test("ten million items pass through a heap that could not hold them", () => {
  const project = createProject({
    "main.mjs": `
      import * as R from "pipewright/runtime";
      function* endless() { for (let n = 0; ; n++) yield { n }; }
      console.log(R.pipe(
        endless(), R.drop(1), R.dropWhile(() => false), R.takeWhile(() => true), R.filter(Boolean),
        R.scan((_, item) => item, null), R.take(1e7), R.chunk(100), R.flatMap((batch) => batch),
        R.map((item) => item.n), R.sum,
      ));`,
  });
  const result = project.node(["--max-old-space-size=24", "main.mjs"]);
  expect(result).toMatchObject({ stdout: "50000005000000\n", status: 0 });
});
