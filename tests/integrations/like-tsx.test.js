// Programs with no pipeline, run by our loader and by the tool that their authors would use.
const { docFile } = require("../support/docs");
const { nodeBinary } = require("../support/node");
const { createProject } = require("../support/project");

const MODULE = { "package.json": { type: "module" } };
const INCREMENT = "export const inc = (n: number) => n + 1;";

const PACKAGES = {
  "node_modules/built/index.js": `Object.defineProperty(exports, "__esModule", { value: true });
    exports.default = "default"; for (const name of ["named"]) exports[name] = name;`,
  "node_modules/only-esm/package.json": { type: "module", exports: { import: "./index.js" } },
  "node_modules/only-esm/index.js": 'export default "esm"; export const named = 1;',
  "node_modules/only-cjs/package.json": { exports: { require: "./index.js" } },
  "node_modules/only-cjs/index.js": "module.exports = () => 'called';",
  "node_modules/dual/package.json": { exports: { import: "./a.mjs", require: "./a.cjs" } },
  "node_modules/dual/a.mjs": "export const kind = 'import'; export default 1;",
  "node_modules/dual/a.cjs": "exports.kind = 'require';",
};

/** Each is what it must print, then its files. The first file is the program. */
const AS_TSX = {
  "a folder of a package, and a file with no extension": [
    "2 [ 2 ]",
    {
      "a.ts": `import { pipe } from "fp-ts/function";\nimport map from "lodash/map";
      console.log(pipe(1, (n) => n + 1), map([1], (n: number) => n * 2));`,
    },
  ],
  "every kind of import of CommonJS": [
    "2 2 2 2 2 true",
    {
      "a.ts": `import _, { add, "add" as plus } from "lodash";\nimport * as all from "lodash";
      import { sum, lib } from "./b";
      console.log(add(1, 1), plus(1, 1), _.add(1, 1), sum([1, 1]), lib.add(1, 1), all.default === _ && "map" in all);`,
      "b.ts": 'export { sum } from "lodash";\nexport * as lib from "lodash";',
    },
  ],
  "CommonJS that was an ES module": [
    "default named default named",
    {
      "a.ts": `import main, * as all from "built";\nimport { named } from "built";
      console.log(main, named, all.default, all.named);`,
    },
  ],
  "a package for require alone": [
    "called",
    { "a.ts": 'import f from "only-cjs";\nconsole.log(f());' },
  ],
  "CommonJS of the user's, in order": [
    "1\n2\n3\n4 5",
    {
      "a.ts":
        'import "./one";\nimport { x } from "./two";\nimport { y } from "./three";\nconsole.log(x, y);',
      "one.ts": "export {};\nconsole.log(1);",
      "two.js": "console.log(2); Object.assign(exports, { x: 4 });",
      "three.ts": "console.log(3); export = { y: 5 };",
    },
  ],
  ...Object.fromEntries(
    ["ts", "mts", "cts"].flatMap((extension) => [
      [
        `imports of package.json, from .${extension}`,
        [
          "2",
          {
            [`a.${extension}`]: 'import { inc } from "#lib/inc.js";\nconsole.log(inc(1));',
            "package.json": {
              type: extension === "mts" ? "module" : "commonjs",
              imports: { "#lib/*": "./lib/*" },
            },
            "lib/inc.ts": INCREMENT,
          },
        ],
      ],
      [
        `names in JSON, from .${extension}`,
        [
          "1 1",
          {
            [`a.${extension}`]: 'import all, { n } from "./data.json";\nconsole.log(n, all.n);',
            "data.json": { n: 1 },
          },
        ],
      ],
    ]),
  ),
  "module.exports behind a condition": [
    "1",
    {
      "a.ts": 'import { n } from "./b";\nconsole.log(n);',
      "b.ts":
        'import { sep } from "node:path";\nif (typeof module === "object") module.exports = { n: sep.length };',
    },
  ],
  "a package that names itself": [
    "2",
    {
      "a.ts": 'import { inc } from "self/inc";\nconsole.log(inc(1));',
      "package.json": { name: "self", type: "module", exports: { "./*": "./lib/*.js" } },
      "lib/inc.ts": INCREMENT,
    },
  ],
  "a folder with a main": [
    "2",
    {
      "a.ts": 'import { inc } from "./lib";\nconsole.log(inc(1));',
      "lib/package.json": { main: "inc.js" },
      "lib/inc.ts": INCREMENT,
    },
  ],
  "live bindings and a cycle": [
    "1 9 hoisted",
    {
      "a.ts":
        'import { n, MAX, bump, early } from "./b";\nexport function f() { return "hoisted"; }\nbump(); console.log(n, MAX, early);',
      "b.ts":
        'import { f } from "./a";\nexport let n = 0, MAX = 9;\nexport const early = f(), bump = () => n++;',
    },
  ],
  "names of functions": [
    "f g h B k",
    {
      "a.ts": `const d = () => {}; let g, h;
      function f() { function f() {} const g = () => {}, h = class {}; return [f, g, h]; }
      @d class B { static b = B; k = () => {}; }
      console.log(...[...f(), B, new B().k].map((each) => each.name));`,
    },
  ],
  "text that looks like code": [
    "module.exports = <a/> 2",
    {
      "a.ts":
        'import { sep } from "node:path";\nconst text = `\nmodule.exports = <a/>`;\nconst __dirname = 2;\nconsole.log(text.trim(), sep && __dirname);',
    },
  ],
};

const required = (text, more) => ({ "a.cjs": 'require("./b.mjs");', "b.mjs": text, ...more });
const PROBE = `import main, { named } from "only-esm";\nimport built from "built";\nimport { kind } from "dual";
  const __dirname = "mine", require = 1;
  console.log(main, named, built.default, kind, __dirname, import.meta.resolve("only-esm").slice(-17));`;
const PROBED = "esm 1 default import mine only-esm/index.js";

const AS_NODE = {
  "require of an ES module": [PROBED, required(PROBE)],
  "one instance for require and import": [
    "once\ntrue true",
    {
      "a.mjs": `import { createRequire } from "node:module";\nconst first = createRequire(import.meta.url)("./b.mjs");
      console.log(first.o === (await import("./c.mjs")).o, first[Symbol.toStringTag] === "Module");`,
      "b.mjs": 'export { o } from "./c.mjs";',
      "c.mjs": 'console.log("once"); export const o = {};',
    },
  ],
  "a map of the file's own": [
    "original.tsx:7",
    {
      "a.mjs": `console.log(/\\w+\\.\\w+:\\d+/.exec(new Error("</div>").stack)[0]);\n//# ${"source"}MappingURL=a.map`,
      "a.map": { version: 3, sources: ["original.tsx"], names: [], mappings: "AAMA" },
    },
  ],
  "a name that makes a file an ES module": [
    "undefined",
    { "a.js": "const module = typeof require;\nconsole.log(module);" },
  ],
  "the default of CommonJS": [
    "default",
    { "a.js": 'import built from "built";\nconsole.log(built.default);', ...MODULE },
  ],
};

/** What neither can run. */
const OURS = {
  "a function that is sent away as text": [
    "3 g",
    {
      "a.ts": `function sha256() {} const g = 0;
      const f = () => { const g = () => 1; function h() { return 2; } class C {} return [g() + h(), g.name]; };
      console.log(...Function(\`return (\${f})()\`)());`,
    },
  ],
  "require of an ES module that imports a pipeline": [
    PROBED,
    required(`import "./c.ts";\n${PROBE}`, { "c.ts": "export default 1 |> String;" }),
  ],
  "an await beside imports of both kinds": [
    "2 esm import import",
    {
      "a.ts": `import { add } from "lodash";\nimport main from "only-esm";\nimport { kind } from "dual";\nimport * as dual from "dual";
      console.log(await add(1, 1), main, kind, dual.kind);`,
    },
  ],
};

const folderOf = (name) => name.replace(/\W+/g, "-");

/** Runs the programs in one process, and gives what each printed. */
function run(programs, node, flags) {
  const project = createProject({ "package.json": {}, ...PACKAGES }, [
    "pipewright",
    "tsx",
    "lodash",
    "fp-ts",
  ]);
  const entries = Object.entries(programs).map(([name, [, files]]) => {
    for (const file in files) project.write({ [`${folderOf(name)}/${file}`]: files[file] });
    return `./${folderOf(name)}/${Object.keys(files)[0]}`;
  });
  project.write({
    "all.mjs": `import { createRequire } from "node:module";
    // tsx on Node 20 cannot import a .cts file.
    const load = async (entry) => entry.endsWith(".cts") ? createRequire(import.meta.url)(entry) : import(entry);
    for (const entry of ${JSON.stringify(entries)}) {
      await load(entry).catch((error) => console.log(error));
      console.log("---");
    }`,
  });
  const { stdout, stderr } = project.run(nodeBinary(node), [...flags, "all.mjs"]);
  expect(stderr).toBe("");
  const printed = stdout.split("\n---\n");
  return Object.fromEntries(Object.keys(programs).map((name, n) => [name, printed[n]]));
}

const expected = (programs) =>
  Object.fromEntries(Object.entries(programs).map(([name, [printed]]) => [name, printed]));

test.each([
  ["tsx", AS_TSX, ["--no-warnings", "--import", "tsx"]],
  ["Node", AS_NODE, ["--no-warnings", "--enable-source-maps"]],
])("%s prints what is expected of it", (_, programs, flags) => {
  expect(run(programs, 20, flags)).toEqual(expected(programs));
});

test("tsx runs pipelines with the manual's command", () => {
  const files = { "package.json": {}, "app.ts": docFile("docs/tools/node.md", "app.ts") };
  const project = createProject(files, ["pipewright", "tsx"]);
  const args = docFile("docs/tools/node.md", "tsx.sh").trim().split(" ").slice(2);
  const result = project.node(["node_modules/tsx/dist/cli.mjs", ...args]);
  expect(result).toMatchObject({ status: 0, stdout: "3\n" });
});

test.each([20, 22, 24])("our loader prints the same on Node %i", (node) => {
  const programs = { ...AS_TSX, ...AS_NODE, ...OURS };
  expect(run(programs, node, ["--import", "pipewright/register"])).toEqual(expected(programs));
});
