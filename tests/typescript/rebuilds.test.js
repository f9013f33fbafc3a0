const fs = require("node:fs");
const { lean, places, typeScriptProject } = require("./hosts");

// The misplaced directive draws a warning each time that its file is compiled.
const LIBRARY = 'export const size = (text: string) => text |> %.length;\n"use pipe";\n';
const APP = `import { size } from "./library.js";
export const result = "abc"
  |> size
  |> %.toFixed(1);
`;

test.each([
  [5, "tspc", []],
  ["6 with ts-patch 4", "tspc", []],
  [6, "check", ["--emit"]],
  [7, "check", ["--emit"]],
])("TypeScript %s, %s --watch compiles only what was edited", async (version, command, args) => {
  const project = typeScriptProject(version, {
    "tsconfig.json": lean(),
    "src/library.ts": LIBRARY,
    "src/app.ts": APP,
  });
  const watcher = project.watch(command, args);
  try {
    expect(await watcher.next(/Found 0 errors/)).toContain("warning TS99011");
    const written = fs.statSync(project.at("dist/library.js")).mtimeMs;

    project.write({ "src/app.ts": APP.replace('"abc"', "1") });
    const failed = await watcher.next(/TS2345/);
    expect(places(failed)).toEqual(["src/app.ts(3,6) TS2345"]);
    expect(failed).not.toContain("warning");
    expect(fs.statSync(project.at("dist/library.js")).mtimeMs).toBe(written);

    // The error of the untouched file stays in its place.
    project.write({ "src/deep/new.ts": "export const added: string = 1 |> Math.abs;\n" });
    expect(places(await watcher.next(/TS2322/))).toEqual([
      "src/app.ts(3,6) TS2345",
      "src/deep/new.ts(1,14) TS2322",
    ]);

    project.write({ "src/library.ts": "export const size = (n: number) => n * 2;\n" });
    await watcher.next(/Found 1 error/);
    const shown = 'console.log((await import("./dist/app.js")).result)';
    expect(project.node(["--input-type=module", "-e", shown]).stdout).toBe("2.0\n");
  } finally {
    watcher.stop();
  }
});

const SOLUTION = {
  "tsconfig.json": { files: [], references: [{ path: "app" }] },
  "library/tsconfig.json": lean({ composite: true, declarationMap: true }),
  "library/src/library.ts": "export const size = (text: string) => text |> [%, %] |> %.length;\n",
  "app/tsconfig.json": lean({ composite: true }, { references: [{ path: "../library" }] }),
  "app/src/app.ts": APP.replace("./library", "../../library/src/library"),
};

test.each([5, "6 with ts-patch 4"])(
  "TypeScript %s, tspc --build follows project references",
  (version) => {
    const project = typeScriptProject(version, SOLUTION);
    expect(project.tspc(["--build"])).toMatchObject({ stdout: "", status: 0 });
    expect(project.read("app/dist/app.d.ts")).toBe("export declare const result: string;\n");
    expect(project.read("app/dist/app.js")).toMatch(/size\(\s*"abc"\)\s*\.toFixed\(1\)/);

    project.write({ "library/src/library.ts": "export const size = (n: number) => n |> % * 2;\n" });
    for (const run of ["fresh", "cached"]) {
      expect([run, ...places(project.tspc(["--build"]).stdout)]).toEqual([
        run,
        "app/src/app.ts(3,6) TS2345",
      ]);
    }
  },
);

test("tspc --build --watch rebuilds across projects", async () => {
  const project = typeScriptProject(6, SOLUTION);
  const watcher = project.watch("tspc", ["--build"]);
  try {
    await watcher.next(/Found 0 errors/);
    await watcher.notices({
      "library/src/library.ts": "export const size = (n: number) => n |> % * 2;\n",
    });
    expect(places(await watcher.next(/TS2345/))[0]).toBe("app/src/app.ts(3,6) TS2345");
  } finally {
    watcher.stop();
  }
});

test.each([6, 7])(
  "TypeScript %i, check takes each project that a tsconfig only lists",
  (version) => {
    const project = typeScriptProject(version, SOLUTION);
    expect(project.check(["--emit"])).toMatchObject({ stdout: "", status: 0 });
    expect(project.read("app/dist/app.d.ts")).toBe("export declare const result: string;\n");
    project.write({ "app/src/more.ts": '"a" |> Math.abs;\n' });
    expect(places(project.check().stdout)).toEqual(["app/src/more.ts(1,8) TS2345"]);
  },
);
