const { lean, places, tsconfig, typeScriptProject } = require("./hosts");

const WRONG = `#!/usr/bin/env node
import { map, sum } from "pipewright/runtime";
declare function double(n: number): number;
declare function find(): { id: number } | undefined;
export const named = "é😀"
  |> %.trim()
  |> double
  |> String;
export const curried = [1, 2]
  |> map(n => n.toFixed())
  |> map((n: number) => n)
  |> sum;
export const literal = ["a", "b"]
  |> sum;
export const topic = "a" |> double(%);
export const missing = find() |> %.id + %.id;
export const arrow = "a" |> ((n: number) => n);
export const input = nope |> double;
export const after: string = 1 |> double; double("after");
export const shifted = "a" >> double;
`;

/** Each error by the text that it must start at. */
const EXPECTED = [
  [7, "double", 2345],
  [11, "map", 2345],
  [14, "sum", 2345],
  [15, "%", 2345],
  [16, "%.id +", 2532],
  [16, "%.id;", 2532],
  [17, "((n", 2345],
  [18, "nope", 2304],
  [19, "after", 2322],
  [19, '"after"', 2345],
  [20, "double", 2345],
].map(([line, text, code]) => {
  const column = WRONG.split("\n")[line - 1].indexOf(text) + 1;
  return `src/wrong.ts(${line},${column}) TS${code}`;
});

const MANIFEST = { type: "module", pipewright: { shiftPipes: true } };
const ROUTES = [
  [5, "tspc"],
  [6, "tspc"],
  ["6 with ts-patch 4", "tspc"],
  [5, "check"],
  [6, "check"],
  [7, "check"],
];

describe.each(ROUTES)("TypeScript %s, %s", (version, command) => {
  test("errors stand at the user's own places, and again from the cache", () => {
    const project = typeScriptProject(version, {
      "package.json": MANIFEST,
      "tsconfig.json": tsconfig({ incremental: true, noEmit: true }),
      "src/wrong.ts": WRONG.replaceAll("\n", "\r\n"),
    });
    const { stdout, status } = project[command]();
    expect(places(stdout)).toEqual(EXPECTED);
    expect(stdout).not.toContain("__pw");
    expect(status).not.toBe(0);
    // eslint-disable-next-line no-control-regex
    const cached = project[command](["--pretty"]).stdout.replace(/\x1b\[\d+m/g, "");
    expect(cached).toMatch(/src\/wrong.ts:7:6 - error TS2345: .*\n\n7 {3}\|> double\n {7}~{6}\n/);
    expect(cached).toContain("Found 11 errors in the same file, starting at: src/wrong.ts:7");
  });
});

describe.each([
  [6, "tspc", []],
  [6, "check", ["--emit"]],
  [7, "check", ["--emit"]],
])("TypeScript %s, %s", (version, command, emit) => {
  test("misuse is reported with its cause, and nothing is written for that file", () => {
    const project = typeScriptProject(version, {
      "tsconfig.json": lean({ declaration: true }),
      "src/half.ts": "export const a = 1 |> String;\nexport const b = a |> ;\n",
      "src/stray.ts": "export const c = [1 |> String, %];\n",
      "src/fine.ts": "export const d = 1 |> String;\n",
    });
    const { stdout, status } = project[command](emit);
    expect(places(stdout)).toEqual(["src/half.ts(2,23) TS99001", "src/stray.ts(1,32) TS99002"]);
    expect(stdout).toContain("PW001 Unexpected token. Add a stage after |>, or remove it.");
    expect(status).toBe(1);
    const written = ["half.js", "half.d.ts", "stray.js", "fine.js"].filter((name) =>
      project.exists(`dist/${name}`),
    );
    expect(written).toEqual(["fine.js"]);
  });

  test("a warning fails nothing, and suppressions follow the user's lines", () => {
    const project = typeScriptProject(version, {
      "src/a.ts": `export const a = 1
  // @ts-expect-error
  |> %.toFixed()
  /* @ts-expect-error */

  // a remark
  |> Math.abs
  |> %.nope;
"use pipe";
/** @ts-ignore */
export const b: number = 1 |> String;
`,
      "src/unchecked.ts": "// @ts-nocheck\n// @ts-expect-error\nexport const c = 1 |> String;\n",
      "tsconfig.json": lean({ declaration: true }),
    });
    const { stdout, stderr } = project[command](emit);
    expect(places(stdout)).toEqual(["src/a.ts(2,3) TS2578", "src/a.ts(8,8) TS2339"]);
    expect(stderr).toMatch(/^src\/a.ts\(9,1\): warning TS99011: PW011 /);
    expect(project.read("dist/a.d.ts")).toContain("/** @ts-ignore */");
  });

  test("options come from package.json and from the entry, and a wrong one is named once", () => {
    const entry = { ...tsconfig().compilerOptions.plugins[0], topicToken: "^" };
    const project = typeScriptProject(version, {
      "package.json": { type: "module", pipewright: { shiftPipe: true } },
      "base.json": lean({ plugins: [entry] }),
      "tsconfig.json": { extends: "./base" },
      "src/a.ts": "export const a = 1 |> ^ + 1;\n",
      "src/deep/b.ts": "export const b = 1 |> ^ + 1;\n",
    });
    const { stdout } = project[command](emit);
    expect(stdout).toMatch(
      /^error TS99030: PW030 In package.json\(4,5\): .*Did you mean "shiftPipes"\?.*\n$/,
    );
    expect(project.exists("dist/a.js")).toBe(false);
  });
});
