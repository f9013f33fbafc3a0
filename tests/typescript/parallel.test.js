// On TypeScript 7, `check` goes through the API's builder where it can, and else through one program.
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { lean, outcome, places, tsconfig, typeScriptProject } = require("./hosts");

const SOURCES = {
  "src/a.ts": [
    'import { b } from "../lib/b.js";',
    "export const a = b",
    "  // @ts-expect-error",
    "  |> Math.abs",
    "  |> %.length;",
  ].join("\n"),
  "lib/b.ts": "export const b = 1 |> String;\n",
};
const config = (options) => lean({ rootDir: ".", ...options });

/** Runs `check` after `change` has had its way with the prototype of TypeScript's API. */
function checkWith(project, change, env) {
  const api = fs.realpathSync(project.at("node_modules/typescript/dist/api/sync/api.js"));
  project.write({
    "change.mjs": `import { API, Program } from "${pathToFileURL(api)}"; ${change}`,
  });
  return project.check([], { env: { ...env, NODE_OPTIONS: "--import ./change.mjs" } });
}

const replacing = (owner, name, value) =>
  `Object.defineProperty(${owner}.prototype, "${name}", { value: ${value} });`;
const WITHOUT_ONE_CHECKER = replacing("Program", "getSemanticDiagnostics", "undefined");

test.each([
  ["the builder alone", WITHOUT_ONE_CHECKER],
  ["no builder", "delete API.prototype.createBuildOrchestrator;"],
  [
    "a builder that reads nothing",
    replacing(
      "API",
      "createBuildOrchestrator",
      "() => ({ build: () => ({ status: 0, statistics: { ProjectsBuilt: 1 } }) })",
    ),
  ],
  ["a builder that throws", replacing("API", "createBuildOrchestrator", "() => null.build")],
])("with %s, the errors are the same", (_, change) => {
  const project = typeScriptProject(7, { "tsconfig.json": config(), ...SOURCES });
  expect(places(checkWith(project, change).stdout)).toEqual(["src/a.ts(5,8) TS2339"]);
  project.write({ "src/a.ts": SOURCES["src/a.ts"].replace("length", "toFixed()") });
  expect(outcome(checkWith(project, change))).toEqual({ status: 0, stdout: "" });
});

test.each([
  [undefined, "800"],
  ["100", "100"],
])("given GOGC=%s, the builder runs under %s", (GOGC, expected) => {
  const project = typeScriptProject(7, { "src/a.ts": "export const a = 1 |> String;\n" });
  const spy = `
    import processes from "node:child_process";
    const { spawn } = processes;
    processes.spawn = (...args) => (console.log(process.env.GOGC), spawn(...args));`;
  expect(outcome(checkWith(project, spy, { GOGC }))).toEqual({
    status: 0,
    stdout: `${GOGC}\n${expected}\n`,
  });
});

test("an error that has no file stands beside the others, as with tsc", () => {
  const project = typeScriptProject(7, {
    "src/a.ts": "export function f(x: any) { using a = x; }\nexport const b: string = 1;\n",
  });
  const expected = outcome(project.tsc(["--noEmit"]));
  expect(expected.stdout).toMatch(/TS2318[^]*TS2322/);
  expect(outcome(project.check())).toEqual(expected);
  expect(outcome(project.check(["--target", "es2022"]))).toEqual(expected);
});

test("no comment hides a syntax error that only TypeScript finds", () => {
  const project = typeScriptProject(7, {
    "tsconfig.json": lean({ allowJs: true, checkJs: true }),
    "src/a.js": "1\n  // @ts-ignore\n  |> f(%, 010);\n",
  });
  expect(places(project.check().stdout)).toEqual(["src/a.js(3,11) TS1121"]);
});

test.each([
  [{ allowImportingTsExtensions: true }, ["--emit"], /TS5096/],
  [{ declaration: true, emitDeclarationOnly: true }, ["--emit"], /TS2322/],
  [{ composite: true }, [], /TS2322/],
  [{ strict: false }, ["--strict"], /TS7006/],
  [{ listFiles: true }, [], /TS2322[^]*src\/a.ts\n$/],
  [{ nope: 1 }, [], /TS2322[^]*tsconfig.json\(\d+,5\): error TS5023/],
])("under %j %j, check prints what tsc does", (options, args, expected) => {
  const project = typeScriptProject(7, {
    "tsconfig.json": lean(options),
    "src/a.ts": "export const a: string = 1;\nexport const f = (x) => x;\n",
  });
  const { stdout } = project.check(args);
  expect(stdout).toMatch(expected);
  const flags = args.includes("--emit") ? [] : ["--noEmit", ...args];
  expect(stdout).toBe(project.tsc(flags).stdout);
});

test("tsc's reports on itself do not disturb a check", () => {
  const reports = { traceResolution: true, extendedDiagnostics: true, explainFiles: true };
  const project = typeScriptProject(7, { "tsconfig.json": config(reports), ...SOURCES });
  expect(checkWith(project, WITHOUT_ONE_CHECKER).stdout).toMatch(/^src\/a.ts\(5,8\).*TS2339.*\n$/);
});

test("a source may import the tsconfig", () => {
  const project = typeScriptProject(7, {
    "tsconfig.json": tsconfig({ rootDir: ".", module: "preserve", resolveJsonModule: true }),
    "src/a.ts": 'import own from "../tsconfig.json";\nown |> %.compilerOptions.noEmit;\n',
  });
  expect(places(project.check().stdout)).toEqual(["src/a.ts(2,26) TS2339"]);
});

test("a check neither trusts nor touches what tsc has built", () => {
  const project = typeScriptProject(7, {
    "tsconfig.json": lean({ composite: true, generateTrace: "trace" }),
    "src/a.ts": "export const a: string = String(1);\n",
  });
  expect(project.tsc(["--build"]).status).toBe(0);
  fs.rmSync(project.at("trace"), { recursive: true, force: true });
  project.write({ "src/a.ts": "export const a: string = 1 |> Number;\n" });
  fs.utimesSync(project.at("src/a.ts"), 0, 0);
  const times = () =>
    [".", "dist"]
      .flatMap((folder) =>
        fs.readdirSync(project.at(folder)).map((name) => path.join(folder, name)),
      )
      .filter((name) => name !== "node_modules")
      .map((name) => [name, fs.statSync(project.at(name)).mtimeMs]);
  const before = times();
  expect(places(project.check().stdout)).toEqual(["src/a.ts(1,14) TS2322"]);
  expect(times()).toEqual(before);
});
