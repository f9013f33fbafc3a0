// "Gone when you ship", shown on real bundles.
const path = require("node:path");
const { createProject, root } = require("../support/project");

const BUILD = `
const [entry, mode] = process.argv.slice(2);
require("esbuild").build({
  entryPoints: [entry], bundle: true, minify: true, platform: "node", format: "esm", write: false, metafile: true,
  alias: { "pipewright/runtime": require.resolve("pipewright/runtime").replace(/cjs$/, "mjs") },
  external: ["csv-parse", "es-toolkit", "lodash", "pipewright/contracts", "redux", "zod"],
  plugins: [require("pipewright/esbuild")({ mode })],
}).then(({ metafile }) => {
  const [{ inputs }] = Object.values(metafile.outputs);
  const ours = Object.entries(inputs).filter(([file]) => /(packages|dist).runtime/.test(file));
  console.log(ours.reduce((bytes, [, { bytesInOutput }]) => bytes + bytesInOutput, 0));
});`;

const project = createProject({ "build.cjs": BUILD }, ["pipewright", "esbuild"]);

test.each(["csv-report/main.ts", "http-client/main.ts", "reducer/main.ts"])(
  "a minified bundle of %s holds no byte of the runtime",
  (entry) => {
    const bytesIn = (mode) => {
      const { stdout, stderr } = project.node([
        "build.cjs",
        path.join(root, "examples", entry),
        mode,
      ]);
      expect(stderr).toBe("");
      return Number(stdout);
    };
    expect(bytesIn("development")).toBeGreaterThan(0);
    expect(bytesIn("production")).toBe(0);
  },
);
