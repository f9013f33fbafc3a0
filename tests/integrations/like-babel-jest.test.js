// Test files with no pipeline, run by our transformer and by babel-jest.
const { docFile } = require("../support/docs");
const { createProject } = require("../support/project");

const PRESETS = ["@babel/preset-env", "@babel/preset-typescript", "@babel/preset-react"];
const OURS = { "jest.config.cjs": docFile("docs/tools/testing.md", "jest.config.cjs") };
const BABEL = {
  "babel.config.json": {
    presets: [[PRESETS[0], { targets: { node: "current" } }], PRESETS[1]],
    overrides: [
      { test: "./classic.test.jsx", presets: [PRESETS[2]] },
      { test: "./automatic.test.tsx", presets: [[PRESETS[2], { runtime: "automatic" }]] },
    ],
  },
};

const same = (actual, value) => `test("t", async () => expect(${actual}).toEqual(${value}));`;
const REAL = 'import { who } from "./src/who";';

const FILES = {
  "package.json": {},
  "node_modules/react/index.js": "exports.createElement = (tag) => tag; exports.Fragment = 'f';",
  "node_modules/react/jsx-runtime.js": "exports.jsx = (tag) => tag; exports.Fragment = 'f';",
  "src/who.ts": 'export const who = (): string => "real";',
  "src/exports.js": `export const MIN = 1, MAX = 9;
    export let k = 0, n = 0;
    ;[k] = [5]
    for (n of [1, 2]);
    const make = () => ({ a: 3 })
    make()
    export const { a } = make()
    export * as space from "./who"
    export default function () { return k > 9 ? 0 : 1 }`,
  "src/ping.ts":
    'import { pong } from "./pong";\nexport function ping() { return 1; }\nexport const got = pong;',
  "src/pong.ts": 'import { ping } from "./ping";\nexport const pong = ping();',
  "exports.test.js": `import f, * as all from "./src/exports";
    ${same("[all.MIN, all.MAX, all.k, all.n, all.a, all.space.who(), f()]", '[1, 9, 5, 2, 3, "real", 1]')}`,
  "cycle.test.ts": `import { got } from "./src/ping";\n${same("got", 1)}`,
  "conditional.test.js": `if (process.pid) jest.mock("./src/who");
    ${same('require("./src/who").who()', "undefined")}`,
  "chained.test.js": `${REAL}\njest.useFakeTimers().mock("./src/who");\n${same("jest.isMockFunction(who)", false)}`,
  "renamed.test.ts": `${REAL}\nimport { jest as j } from "@jest/globals";
    j.mock("./src/who", () => { class A {} function who() { return A.name; } return { who }; });
    ${same("who()", '"A"')}`,
  "hoisted.test.ts": `${REAL}\nconst NAME = "pure";
    jest.unmock("./src/ping").mock("./src/who", () => { const name = NAME; return { who: () => name }; });
    ${same('[who(), (await import("./src/who")).who()]', '["pure", "pure"]')}`,
  "classic.test.jsx": `import React from "react";\n${REAL}
    jest.mock("./src/who", () => ({ who: () => [<b />, <></>] }));\n${same("who()", '["b", "f"]')}`,
  "automatic.test.tsx": `${REAL}
    jest.mock("./src/who", () => ({ who: () => [<b />, <></>] }));\n${same("who()", '["b", "f"]')}`,
  "text.test.ts": `function sha256() {}\nconst f = () => { const g = () => 1; return g(); };
    ${same("Function(`return (${f})()`)()", 1)}`,
  "snapshot.test.ts": `${REAL}\ntest("t", () => {\n  expect(who() as string).toMatchInlineSnapshot();\n});\n`,
  "refused.test.js": `let outside = 1; outside++;\njest.mock("./src/who", () => outside);\n${same(1, 1)}`,
};

function runJest(project, ...args) {
  const flags = ["-i", "--json", "--ci=false", "--cacheDirectory", project.at(".cache"), ...args];
  const { stdout, stderr } = project.node(["node_modules/jest/bin/jest.js", ...flags]);
  if (!stdout.startsWith("{")) throw new Error(stdout + stderr);
  const { testResults } = JSON.parse(stdout);
  const failed = testResults.filter(({ status }) => status !== "passed");
  return { count: testResults.length, failures: failed.map(({ message }) => message) };
}

test("modules, mocks, snapshots and coverage are those of babel-jest", () => {
  const [ours, babel] = [OURS, BABEL].map((setUp) => {
    const project = createProject({ ...FILES, ...setUp }, ["pipewright", "jest", ...PRESETS]);
    expect(runJest(project, "--coverage", "--coverageReporters", "json-summary")).toEqual({
      count: 11,
      failures: [expect.stringContaining("Invalid variable access: outside")],
    });
    const { total } = JSON.parse(project.read("coverage/coverage-summary.json"));
    return { total, written: project.read("snapshot.test.ts") };
  });
  expect(ours).toEqual(babel);
  expect(ours.written).toContain('expect(who() as string).toMatchInlineSnapshot(`"real"`);');
});

test("a mock's factory may hold decorators and using", () => {
  const source = `${REAL}
    jest.mock("./src/who", () => {
      using nothing = null;
      const keep = (value: any) => value;
      @keep class A { static n = 1; }
      return { who: () => A.n };
    });\n${same("who()", 1)}`;
  const project = createProject(
    {
      ...OURS,
      "package.json": {},
      "src/who.ts": FILES["src/who.ts"],
      "a.test.ts": source,
      "legacy/a.test.ts": source.replaceAll("./src", "../src"),
      "legacy/tsconfig.json": { compilerOptions: { experimentalDecorators: true } },
    },
    ["pipewright", "jest"],
  );
  expect(runJest(project)).toEqual({ count: 2, failures: [] });
});

test("an inline snapshot is written beside pipelines, through Prettier, also from the cache", () => {
  const source = (snapshot) => `const load = (): number[] => [1, 2];
test("a", () => {
  load() |> %.length |> expect(%).toMatchInlineSnapshot(${snapshot});
  expect(load() |> %[%.length - 1]).toMatchInlineSnapshot(${snapshot});
});
`;
  const project = createProject({ "package.json": {}, ...OURS }, ["pipewright", "jest"]);
  project.write({ ".prettierrc": { plugins: ["pipewright/prettier"] } });
  for (let run = 0; run < 2; run++) {
    project.write({ "a.test.ts": source("") });
    expect(runJest(project).failures).toEqual([]);
    expect(project.read("a.test.ts")).toBe(source("`2`"));
  }
});
