// `check` over projects that refer to one another, with and without --build.
const fs = require("node:fs");
const { lean, places, tsconfig, typeScriptProject } = require("./hosts");

const composite = (options, more) => lean({ composite: true, ...options }, more);

const LIBRARY = "export const size = (text: string) => text |> [%, %] |> %.length;\n";
const CHANGED = "export const size = (n: number) => n |> % * 2;\n";

/** The app imports the library by its package's name, through a link, as in a workspace. */
function workspace(version, files) {
  const project = typeScriptProject(version, {
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "library/package.json": {
      name: "@my/library",
      type: "module",
      exports: { "./*": "./dist/*.js" },
    },
    "library/tsconfig.json": composite(),
    "library/src/size.ts": LIBRARY,
    "app/tsconfig.json": composite({}, { references: [{ path: "../library" }] }),
    "app/src/app.ts": `import { size } from "@my/library/size";
export const result = "abc"
  |> size
  |> %.toFixed(1);
`,
    ...files,
  });
  fs.mkdirSync(project.at("node_modules/@my"));
  fs.symlinkSync(project.at("library"), project.at("node_modules/@my/library"), "junction");
  return project;
}

const verdict = ({ status, stdout }) => [status === 0 ? "passed" : "failed", ...places(stdout)];
const MISMATCH = ["failed", "app/src/app.ts(3,6) TS2345"];

describe.each([5, 6, 7])("TypeScript %i", (version) => {
  test("--build makes references first, and plain check reads no declaration of theirs from disk", () => {
    const project = workspace(version);
    expect(project.check(["-p", "app"])).toMatchObject({ stdout: "", status: 0 });
    expect(project.exists("library/dist")).toBe(false);

    expect(project.check(["-b"])).toMatchObject({ stdout: "", status: 0 });
    expect(project.read("app/dist/app.d.ts")).toBe("export declare const result: string;\n");
    const shown = 'console.log((await import("./app/dist/app.js")).result)';
    expect(project.node(["--input-type=module", "-e", shown]).stdout).toBe("2.0\n");

    project.write({ "library/src/size.ts": CHANGED });
    expect(verdict(project.check(["-p", "app"]))).toEqual(MISMATCH);
    expect(project.read("library/dist/size.d.ts")).toContain("text: string");

    // What was stored of the last build says that this file is there.
    fs.rmSync(project.at("app/dist/app.js"));
    expect(verdict(project.check(["--build", "app"]))).toEqual(MISMATCH);
    expect(project.read("library/dist/size.d.ts")).toContain("n: number");
    expect(project.exists("app/dist/app.js")).toBe(true);
  });
});

test.each([6, 7])("TypeScript %i, a declaration whose source has gone is an error", (version) => {
  const project = workspace(version, {
    "library/dist/gone.d.ts": "export declare const gone: 1;\n",
    "library/dist/copied.d.ts": "export type Copied = 1;\n",
    "library/src/copied.d.ts": "export type Copied = 1;\n",
    "app/src/more.ts": 'export * from "@my/library/gone";\nexport * from "@my/library/copied";\n',
  });
  expect(verdict(project.check())).toEqual(["failed", "library/dist/gone.d.ts(1,1) TS99070"]);
});

test.each([6, 7])(
  "TypeScript %i, a reference is read under its own options, and must parse",
  (version) => {
    const plugins = [{ name: "pipewright/ts", shiftPipes: true }];
    const project = workspace(version, {
      "library/tsconfig.json": composite(
        { plugins, resolveJsonModule: true, module: "preserve" },
        { include: ["src", "src/*.json"] },
      ),
      "library/src/size.ts":
        'export const size = 1 >> ((n: number) => (text: string) => n);\nexport { default as data } from "./data.json";\nconst unchecked: 1 = 2;\n',
      "library/src/data.json": { n: 1 },
      "app/tsconfig.json": composite(
        { resolveJsonModule: true, module: "preserve" },
        { references: [{ path: "../library" }] },
      ),
      "app/src/more.ts": 'import { data } from "../../library/src/size";\ndata.n |> %.trim();\n',
    });
    expect(verdict(project.check(["-p", "app"]))).toEqual([
      "failed",
      "app/src/more.ts(2,13) TS2339",
    ]);
    project.write({ "library/src/broken.ts": "1 |> ;\n" });
    expect(places(project.check(["-p", "app"]).stdout)[0]).toMatch(/^library\/src\/broken.ts/);
  },
);

test.each([6, 7])("TypeScript %i, --build --watch follows an edit upstream", async (version) => {
  const project = workspace(version);
  const watcher = project.watch("check", ["-b"]);
  try {
    await watcher.next(/Found 0 errors/);
    project.write({ "library/src/size.ts": CHANGED });
    expect(places(await watcher.next(/TS2345/))).toEqual(MISMATCH.slice(1));
    expect(project.read("library/dist/size.js")).toMatch(/n \* 2/);
  } finally {
    watcher.stop();
  }
});

test("--build writes nothing for the noEmit projects of a Vite template, and checks each", () => {
  const noEmit = (include) =>
    tsconfig({ noEmit: true, rootDir: undefined, outDir: undefined }, { include });
  const project = typeScriptProject(7, {
    "tsconfig.json": {
      files: [],
      references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
    },
    "tsconfig.app.json": noEmit(["src"]),
    "tsconfig.node.json": noEmit(["vite.config.ts"]),
    "src/main.ts": '"a" |> Math.abs;\n',
    "vite.config.ts": "export default 1 |> %.trim();\n",
  });
  expect(verdict(project.check(["-b"]))).toEqual([
    "failed",
    "src/main.ts(1,8) TS2345",
    "vite.config.ts(1,23) TS2339",
  ]);
  expect(["src/main.js", "vite.config.js"].filter(project.exists)).toEqual([]);
});

test("--build takes the flags of tsc -b, and prints as it does", () => {
  const project = workspace(7, {
    "library/src/size.ts": "export const size = (text: string): number => text;\n",
    "app/src/app.ts": 'import { size } from "@my/library/size";\nsize(1);\n',
  });
  const told = ({ stdout, status }) => [status, stdout.replace(/^[\d:]+\s\w+ - /gm, "")];
  for (const flags of ["--dry", "--stopBuildOnErrors --force", "--pretty app --force"]) {
    const args = ["-b", ...flags.split(" ")];
    expect(told(project.check(args))).toEqual(told(project.tsc(args)));
  }
  expect(project.check(["-b", "--clean"]).status).toBe(0);
  expect(project.check(["-b", "-v", "--noEmit", "--builders", "2"]).stdout).toMatch(
    /Building project 'library\/tsconfig.json'[^]*TS2322[^]*Building project 'app[^]*TS2345/,
  );
  expect(project.exists("library/dist/size.js")).toBe(false);
  expect(project.check(["--force"]).stderr).toContain("needs --build");

  project.write({ "library/tsconfig.json": composite({}, { references: [{ path: "../app" }] }) });
  expect(project.check(["-b"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("TS6202"),
  });
});

test.each([6, 7])("TypeScript %i, check takes compiler options as flags", (version) => {
  const project = typeScriptProject(version, {
    "tsconfig.json": lean(),
    "src/a.ts": "export const a = (n) => n |> String;\n",
    "src/b.js": "export const b = 1 |> % + 1;\n",
  });
  const flags = "--emit --strict false --allowJs --outDir out --listEmittedFiles".split(" ");
  const { status, stdout } = project.check(flags, { cwd: project.at("src") });
  expect([status, ...stdout.trim().split("\n").sort()]).toEqual([
    0,
    `TSFILE: ${project.at("src/out/a.js")}`,
    `TSFILE: ${project.at("src/out/b.js")}`,
  ]);
  expect(project.read("src/out/b.js")).toBe("export const b = 1 + 1;\n");
  expect(project.check(["--nope"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("TS5023: Unknown compiler option '--nope'"),
  });
});
