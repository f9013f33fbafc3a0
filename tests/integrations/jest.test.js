const fs = require("node:fs");
const { stripVTControlCharacters } = require("node:util");
const { docFile } = require("../support/docs");
const { install, installProject } = require("../support/install");
const { ENTRY } = require("../typescript/hosts");
const { BROKEN, SOURCES, THROWING_STAGE } = require("./sample-app");

const HOSTS = {
  "@babel/core": "7.29.0",
  "@babel/preset-env": "7.29.0",
  "@babel/preset-typescript": "7.28.5",
  jest: "30.5.2",
  "ts-jest": "29.4.15",
  "ts-patch": "3.3.0",
  typescript: "6.0.3",
};

const OURS = { "jest.config.cjs": docFile("docs/tools/testing.md", "jest.config.cjs") };
const ROUTES = {
  "pipewright/jest": OURS,
  "babel-jest": { "babel.config.cjs": docFile("docs/tools/testing.md", "babel.config.cjs") },
  "ts-jest": {
    "jest.config.cjs": docFile("docs/tools/testing.md", "jest.config.cjs", 1),
    "tsconfig.json": { compilerOptions: { esModuleInterop: true, target: "es2022" } },
  },
};

const jestProject = (files) => installProject({ "package.json": {}, ...SOURCES, ...files }, HOSTS);

function runJest(project, args = [], env = {}) {
  const flags = ["-i", "--json", "--cacheDirectory", project.at(".cache"), ...args];
  const { stdout, stderr } = project.bin("jest", flags, { env });
  if (!stdout.startsWith("{")) throw new Error(stdout + stderr);
  return { ...JSON.parse(stdout), stderr };
}

function expectPassing({ success, stderr, numPassedTests }, count) {
  expect(success ? "" : stderr).toBe("");
  expect(numPassedTests).toBe(count);
}

test.each(Object.keys(ROUTES))("%s gives the user's lines in failures and coverage", (route) => {
  const project = jestProject({
    ...ROUTES[route],
    "src/unused.ts": "type T = 1;\n\nexport const f = (x: T) => {\n  return x |> String;\n};\n",
    "src/total.test.ts": `import { fail, type Order } from "./total";
      const orders: Order[] = [];
      test("passes", () => { orders |> %.length |> String |> expect(%).toBe("0"); });
      test("throws", () => fail(1));
      test("fails", () => {
        orders
          |> %.length
          |> expect(%).toBe(1);
      });`,
  });
  const coverage = ["--coverage", "--collectCoverageFrom", "src/{total,unused}.ts"];
  const result = runJest(project, [...coverage, "--coverageReporters", "lcovonly"]);
  expect(result.stderr).toContain("2 failed, 1 passed");
  expect(result.stderr).toContain(THROWING_STAGE);
  expect(result.stderr).toContain("src/total.test.ts:8:24");
  const lines = project.read("coverage/lcov.info").match(/^SF:.*|(?<=^DA:)\d+(?=,0$)/gm);
  expect(lines.filter((line) => line !== "3")).toEqual([
    "SF:src/total.ts",
    "13",
    "SF:src/unused.ts",
    "4",
  ]);
});

test("under babel-jest, an inline snapshot changes nothing else in the test file", () => {
  const source = (snapshot) => `const load = (): number[] => [1, 2];
test("a", () => {
  load() |> %.length |> expect(%).toMatchInlineSnapshot(${snapshot});
  expect(load() |> %[%.length - 1]).toMatchInlineSnapshot(${snapshot});
  load()
    |> %.length
    |> expect
    |> %.toMatchInlineSnapshot(${snapshot});
});`;
  const inArguments = `test("b", () => {
    expect({ a: 1 }).toMatchInlineSnapshot({ a: Number |> expect.any });
  });`;
  const files = { "a.test.ts": source(""), "b.test.ts": inArguments };
  const project = jestProject({ ...ROUTES["babel-jest"], ...files });
  expect(runJest(project, ["--ci=false"]).stderr).toContain("no snapshot insert location");
  expect(project.read("a.test.ts")).toBe(source("`2`"));
  expect(project.read("b.test.ts")).toBe(inArguments);
});

test("ts-jest checks types through ts-patch", () => {
  const project = jestProject({
    "jest.config.cjs": docFile("docs/tools/testing.md", "jest.config.cjs", 2),
    "tsconfig.json": { compilerOptions: { strict: true, rootDir: ".", plugins: [ENTRY] } },
    "good.test.ts": `import { expect, test } from "@jest/globals";
      import { map, sum } from "pipewright/runtime";
      test("a", () => { ["ab"] |> map((s) => s.length) |> sum |> expect(%).toBe(2); });`,
    "bad.test.ts": '"a"\n  |> Math.abs;',
  });
  const { stderr, numPassedTests } = runJest(project);
  expect(stripVTControlCharacters(stderr)).toContain("bad.test.ts:2:6 - error TS2345");
  expect(numPassedTests).toBe(1);
});

test("mocks, spies, JSX, scripts and coverage hints work with no Babel configuration", () => {
  const project = jestProject({
    ...OURS,
    "src/one.ts": `export const one = (): number => 1;
      /* istanbul ignore next */
      export function never() { return 0 |> String; }`,
    "src/two.ts": 'import * as all from "./one";\nexport default () => all.one() |> % * 2;',
    "src/types.ts": "export type T = 1;",
    "global.test.ts": `import two from "./src/two";
      import "./src/types";
      jest.mock("./src/one", () => ({ one: () => 5 |> % + 0 }));
      test("mock", () => expect(two()).toBe(10));`,
    "imported.test.js": `import two from "./src/two";
      import { expect, jest, test } from "@jest/globals";
      jest.mock("./src/one", () => ({ one: jest.fn(() => 6) }));
      test("mock", () => two() |> expect(%).toBe(12));`,
    "spy.test.tsx": `import * as module1 from "./src/one";
      import two from "./src/two";
      const React = { createElement: (tag: string) => tag };
      test("spy", async () => {
        expect(two()).toBe(2);
        jest.spyOn(module1, "one").mockReturnValue(7);
        [two(), <b />, (await import("./src/one")).one()] |> expect(%).toEqual([14, "b", 7]);
      });`,
    "script.test.js": `const { default: two } = require("./src/two");
      jest.mock("./src/one");
      test("sloppy", () => [two(), (function () { return !this; })()] |> expect(%).toEqual([NaN, false]));`,
  });
  const result = runJest(project, ["--coverage", "--coverageReporters", "lcovonly"]);
  expectPassing(result, 4);
  expect(project.read("coverage/lcov.info")).not.toMatch(/^(DA:\d+,0$|FNDA:0,|BRDA:)/m);
});

test("runs ES modules as such, and reports a compile error with its frame", () => {
  const project = jestProject({
    ...OURS,
    ...BROKEN,
    "package.json": { type: "module" },
    "a.test.js":
      'const n = 1 |> Promise.resolve(%) |> await;\ntest("t", () => expect([n, typeof require]).toEqual([1, "undefined"]));',
    "b.test.ts": 'import "./src/total";',
  });
  const result = runJest(project, [], { NODE_OPTIONS: "--experimental-vm-modules" });
  expect(result).toMatchObject({ numPassedTests: 1, numFailedTestSuites: 1 });
  expect(result.stderr).toMatch(/src\/total\.ts:2:13 PW001[^]*> 2 \| "é"/);
  expect(result.stderr).not.toContain("Jest encountered an unexpected token");
});

test("a cached run sees a change of options", () => {
  const project = jestProject({
    ...OURS,
    "a.test.js": 'const f = [].concat.bind([]);\ntest("t", () => expect(1 >> f).toEqual([1]));',
  });
  expect(runJest(project).numFailedTests).toBe(1);
  project.write({ "package.json": { pipewright: { shiftPipes: true } } });
  expectPassing(runJest(project), 1);
});

test("the cache key covers inline options, NODE_ENV and the version", () => {
  const { version } = require("pipewright/package.json");
  const entry = `${install(HOSTS)}/pipewright/dist/integrations/jest.cjs`;
  const project = jestProject({
    "newer.cjs": fs
      .readFileSync(entry, "utf8")
      .replace(`"${version}"`, '"99.0.0"')
      .replaceAll('"./compiler.cjs"', JSON.stringify(entry.replace("jest.cjs", "compiler.cjs"))),
    "keys.cjs": `
      const key = (from, options) => require(from).createTransformer(options).getCacheKey("1", "a.js", {});
      const keys = [key("pipewright/jest"), key("pipewright/jest"), key("./newer.cjs")];
      keys.push(key("pipewright/jest", { topicToken: "^" }));
      process.env.NODE_ENV = "production";
      keys.push(key("pipewright/jest"));
      console.log(keys.map((each) => keys.indexOf(each)).join());`,
  });
  expect(project.node(["keys.cjs"]).stdout).toBe("0,0,2,3,4\n");
});
