// `dbg` in a file that has no operator, through every adapter that needs no framework.
const { docFile } = require("../support/docs");
const { installProject } = require("../support/install");
const { ENTRY } = require("../typescript/hosts");

const HOSTS = {
  "@babel/cli": "^7.28.0",
  "@babel/core": "^7.29.0",
  esbuild: "0.28.2",
  jest: "30.5.2",
  rollup: "4.71.1",
  "ts-patch": "3.3.0",
  typescript: "6.0.3",
  vite: "8.4.4",
  webpack: "5.114.1",
};

const SOURCE = `import { dbg, pipe } from "pipewright/runtime";
const size = pipe(" ab ", (s) => s.trim(), dbg, (s) => s.length);
console.log("size", size);
`;

const TABLE = /report\.[jt]s:2\n\s*" ab " +" ab "\n\s*\(s\) => s\.trim\(\) +"ab"\n/;

const FILES = {
  "package.json": { type: "module" },
  "src/report.js": SOURCE,
  "src/report.ts": SOURCE,
  "report.test.cjs": 'test("runs", () => { require("./src/report.ts"); });',
  "jest.config.cjs": docFile("docs/tools/testing.md", "jest.config.cjs"),
  "babel.json": { plugins: ["pipewright/babel"] },
  "tsconfig.json": {
    compilerOptions: { module: "nodenext", rootDir: "src", outDir: "dist", plugins: [ENTRY] },
    files: ["src/report.ts"],
  },
  "esbuild.mjs": `import { build } from "esbuild"; import pipewright from "pipewright/esbuild";
    await build({ entryPoints: ["src/report.js"], outdir: "dist", format: "esm", plugins: [pipewright()] });`,
  "rollup.config.mjs": `import pipewright from "pipewright/rollup";
    export default { input: "src/report.js", output: { dir: "dist" }, external: /pipewright/, plugins: [pipewright()] };`,
  "vite.config.mjs": `import pipewright from "pipewright/vite";
    export default { build: { ssr: "src/report.js" }, plugins: [pipewright()] };`,
  "webpack.cjs": `const pipewright = require("pipewright/webpack");
    require("webpack")(
      { mode: process.env.NODE_ENV, target: "node", entry: "./src/report.js", output: { filename: "report.js" }, plugins: [pipewright()] },
      (error, stats) => { if (error || stats.hasErrors()) throw error ?? Error(String(stats)); },
    );`,
};

const OUTPUT = ["-o", "dist/report.js"];

describe.each(["development", "production"])("in %s", (mode) => {
  const env = { NODE_ENV: mode };
  const start = (project, [command, ...args]) =>
    command === "node" ? project.node(args, { env }) : project.bin(command, args, { env });

  function expectPrinted({ status, stdout, stderr }) {
    expect(status === 0 ? "" : stdout + stderr).toBe("");
    expect(stdout).toContain("size 2");
    if (mode === "development") expect(stdout + stderr).toMatch(TABLE);
    else expect(stdout + stderr).not.toContain('"ab"');
  }

  test.each(
    [
      ["pipewright", "compile", "src/report.js", ...OUTPUT],
      ["babel", "src/report.js", "--config-file", "./babel.json", ...OUTPUT],
      ["tspc"],
      ["node", "esbuild.mjs"],
      ["rollup", "-c"],
      ["vite", "build", "--mode", mode],
      ["node", "webpack.cjs"],
    ].map((command) => [command.join(" "), command]),
  )("%s", (_, command) => {
    const project = installProject(FILES, HOSTS);
    const { status, stdout, stderr } = start(project, command);
    expect(status === 0 ? "" : stdout + stderr).toBe("");
    expectPrinted(project.node(["dist/report.js"]));
    if (mode === "production") expect(project.read("dist/report.js")).not.toMatch(/dbg|pipewright/);
  });

  test.each(
    [
      ["pipewright", "run", "src/report.ts"],
      ["node", "--import", "pipewright/register", "src/report.ts"],
      ["jest"],
    ].map((command) => [command.join(" "), command]),
  )("%s", (_, command) => {
    expectPrinted(start(installProject(FILES, HOSTS), command));
  });
});
