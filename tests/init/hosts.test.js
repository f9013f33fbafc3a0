// What init writes must work: each project is set up by it, and then its own script is run.
const fs = require("node:fs");
const path = require("node:path");
const { bundlerProject } = require("../integrations/bundler-project");
const { createProject } = require("../support/project");
const { COMMAND, init } = require("./init");

const PIPED = "const n = [1, 2, 3] |> %.length |> Math.pow(%, 2);\n";
const PRINTS = `${PIPED}console.log("got", n);\n`;
const TESTS = `${PIPED}test("n", () => { process.stdout.write("got " + n); });\n`;
const TYPED = {
  "tsconfig.json": {
    compilerOptions: {
      outDir: "dist",
      rootDir: "src",
      types: [],
      lib: ["es5", "dom"],
      skipLibCheck: true,
    },
  },
  "src/main.ts": PRINTS,
};

const PROJECTS = {
  node: ["node main.js", [], { "main.js": PRINTS }],
  tsc: ["tsc && node dist/main.js", ["typescript"], TYPED],
  Vite: ["vite build --ssr main.js && node dist/main.mjs", ["vite"], { "main.js": PRINTS }],
  Rollup: [
    "rollup -c && node dist/main.js",
    ["rollup"],
    {
      "main.js": PRINTS,
      "rollup.config.mjs": 'export default { input: "main.js", output: { dir: "dist" } };',
    },
  ],
  esbuild: [
    "node build.mjs && node dist/main.js",
    ["esbuild"],
    {
      "main.js": PRINTS,
      "build.mjs":
        'import { build } from "esbuild";\nawait build({ entryPoints: ["main.js"], outdir: "dist" });',
    },
  ],
  Jest: ["jest", ["jest"], { "n.test.ts": TESTS }],
  "Jest with Babel": [
    "jest",
    ["jest"],
    { "n.test.js": TESTS, "babel.config.js": "module.exports = {};" },
  ],
  Prettier: ["prettier --check main.js && node main.js", ["prettier"], { "main.js": PRINTS }],
  ESLint: [
    "eslint main.js && node main.js",
    ["eslint"],
    { "main.js": PRINTS, "eslint.config.mjs": "export default [{}];" },
  ],
};

test.each(Object.keys(PROJECTS))("%s", (name) => {
  const [script, tools, files] = PROJECTS[name];
  const devDependencies = Object.fromEntries(tools.map((tool) => [tool, "*"]));
  const all = { "package.json": { scripts: { go: script }, devDependencies }, ...files };
  const isBundled = ["Vite", "Rollup"].includes(name);
  const project = isBundled ? bundlerProject(all) : createProject(all, ["pipewright", ...tools]);
  fs.mkdirSync(project.at("bin"));
  fs.symlinkSync(COMMAND, project.at("bin/pipewright"));
  expect(init(project).stdout).not.toContain("Left alone");
  const bins = [
    project.at("bin"),
    project.at("node_modules/.bin"),
    path.join(__dirname, "../node_modules/.bin"),
  ];
  const { status, stdout, stderr } = project.run(
    JSON.parse(project.read("package.json")).scripts.go,
    [],
    {
      shell: true,
      env: { PATH: [...bins, process.env.PATH].join(path.delimiter) },
    },
  );
  expect({ status, stdout, stderr }).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("got 9"),
  });
});
