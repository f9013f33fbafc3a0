const fs = require("node:fs");
const path = require("node:path");
const { install, installProject } = require("../support/install");
const { root } = require("../support/project");
const { ROOT, SCOPED, targetsOf } = require("../packaging/packages");

const APP = "enum E { A = 20 }\nE.A |> % + 1 |> String |> console.log;\n";
const success = (stdout) => ({ status: 0, stdout, stderr: "" });

/** The hosts that an entry imports, or takes its types from. */
const HOSTS = { eslint: "10.17.0", prettier: "3.10.3", typescript: "6.0.3" };

function hostsOf({ manifest, entries }) {
  const isNeeded = ([name]) => entries.length > 0 && manifest.peerDependencies?.[name];
  return Object.fromEntries(Object.entries(HOSTS).filter(isNeeded));
}

const installed = (packed) => path.join(install(hostsOf(packed), packed.folder), packed.name);

test.each([20, 22, 24])("the tarball alone gives a working pipewright on Node %i", (node) => {
  const project = installProject({ "a.js": "1 |> console.log;\n", "app.ts": APP });
  const pipewright = (...args) => project.bin("pipewright", args, { node });
  expect(pipewright("compile", "a.js")).toMatchObject(success("console.log(1);\n"));
  expect(pipewright("run", "app.ts")).toMatchObject(success("21\n"));
});

test("the tarball brings no host tool with it", () => {
  const modules = install();
  const peers = Object.keys(ROOT.manifest.peerDependencies);
  expect(peers.filter((name) => fs.existsSync(path.join(modules, name)))).toEqual([]);
});

test("the installed package holds one compiler, which every entry and both formats share", () => {
  const folder = installed(ROOT);
  const holdsCompiler = (file) =>
    fs.readFileSync(path.join(folder, file), "utf8").includes('"PW002"');
  const scripts = fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => /\.[cm]?js$/.test(file));
  expect(scripts.filter(holdsCompiler)).toEqual([path.join("dist", "core", "compiler.cjs")]);
  const script = `import("pipewright").then((all) => console.log(all.transform === require("pipewright").transform))`;
  expect(installProject().node(["-e", script])).toMatchObject(success("true\n"));
});

describe.each([ROOT, ...SCOPED])("$name, from its own tarball,", (packed) => {
  const { folder, entries } = packed;
  const projectWith = (files) => installProject(files, hostsOf(packed), folder);

  test("holds what its manifest names, a licence and no source", () => {
    const files = fs.readdirSync(installed(packed), { recursive: true });
    const named = targetsOf(packed).map((target) => path.relative(folder, target));
    named.push("LICENSE", ...(packed === ROOT ? [] : ["README.md"]));
    expect(named.filter((file) => !files.includes(file))).toEqual([]);
    expect(files.filter((file) => /(^|\/)(src|tests)\//.test(file))).toEqual([]);
  });

  if (entries.length === 0) return;

  test("loads each entry by import and by require, with the same names", () => {
    const script = `
      import { createRequire } from "node:module";
      const names = (loaded) => Object.keys(loaded).filter((key) => key !== "default").sort();
      const report = [];
      for (const entry of ${JSON.stringify(entries)}) {
        const [imported, required] = [await import(entry), createRequire(import.meta.url)(entry)];
        const missing = names(imported).filter((key) => !(key in required));
        const sameDefault = !imported.default || typeof imported.default === typeof required;
        report.push({ entry, missing, sameDefault });
      }
      console.log(JSON.stringify(report));`;
    const { stdout, stderr } = projectWith({ "load.mjs": script }).node(["load.mjs"]);
    expect(stderr).toBe("");
    const expected = entries.map((entry) => ({ entry, missing: [], sameDefault: true }));
    expect(JSON.parse(stdout)).toEqual(expected);
  });
});

test.each([
  ["nodenext", "nodenext"],
  ["preserve", "bundler"],
  ["commonjs", "node10"],
])("every entry has types under module %s and resolution %s", (module, moduleResolution) => {
  const entries = [ROOT, ...SCOPED].flatMap((each) => each.entries);
  const lines = (line) => entries.map(line).join("\n");
  const project = installProject(
    {
      "imports.mts": lines((entry, n) => `import * as entry${n} from "${entry}";`),
      "requires.cts": lines((entry, n) => `export import entry${n} = require("${entry}");`),
      "uses.mts": `
      import { transform } from "pipewright";
      import vite from "pipewright/vite";
      // @ts-expect-error
      transform("", { style: "elm" });
      // @ts-expect-error
      vite({ shiftPipes: "yes" });`,
      "tsconfig.json": {
        compilerOptions: {
          module,
          moduleResolution,
          ignoreDeprecations: "6.0",
          strict: true,
          noEmit: true,
          types: [],
        },
      },
    },
    hostsOf(ROOT),
  );
  fs.mkdirSync(project.at("node_modules/@pipewright"));
  for (const packed of SCOPED) {
    fs.symlinkSync(installed(packed), project.at(`node_modules/${packed.name}`));
  }
  const tsc = path.join(root, "node_modules/typescript/bin/tsc");
  expect(project.node([tsc])).toMatchObject(success(""));
});

test.each([
  [
    "packages/core",
    ["-p", 'require("@pipewright/core").transform("21 |> String").code'],
    "String(21)\n",
  ],
  ["packages/runtime", ["-p", 'require("@pipewright/runtime").pipe(21, String)'], "21\n"],
  ["packages/cli", ["node_modules/.bin/pipewright", "run", "app.ts"], "21\n"],
  ["packages/integrations", ["--import", "@pipewright/integrations/register", "app.ts"], "21\n"],
])("%s does its job alone", (folder, args, output) => {
  const hosts = hostsOf(SCOPED.find((packed) => packed.folder === folder));
  expect(installProject({ "app.ts": APP }, hosts, folder).node(args)).toMatchObject(
    success(output),
  );
});

test("packages/babel-plugin does its job beside Babel", () => {
  const babel = JSON.stringify(require.resolve("@babel/core"));
  const script = `require(${babel}).transformSync("21 |> String", { plugins: ["@pipewright/babel-plugin"] }).code`;
  const project = installProject({}, {}, "packages/babel-plugin");
  expect(project.node(["-p", script])).toMatchObject(success("String(21);\n"));
});

test.each(["pipewright/runtime", "pipewright/contracts"])("%s loads no compiler", (entry) => {
  const project = installProject({
    "hooks.mjs": `import { writeSync } from "node:fs";
      export const load = (url, context, next) => (writeSync(1, url + "\\n"), next(url, context));`,
    "load.cjs": `
      require("${entry}");
      for (const file in require.cache) if (file !== __filename) console.log(file);
      require("node:module").register("./hooks.mjs", require("node:url").pathToFileURL(__filename));
      import("${entry}");`,
  });
  const loaded = project.node(["load.cjs"]).stdout.trim().split("\n");
  expect(loaded.map((file) => path.extname(file))).toEqual(
    expect.arrayContaining([".cjs", ".mjs"]),
  );
  expect(loaded.filter((file) => !file.includes("/dist/runtime/"))).toEqual([]);
});
