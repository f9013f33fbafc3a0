// Each host builds again and again with one cache, while only the mode's source changes.
const fs = require("node:fs");
const { createStack, succeeds } = require("./support/stack");

const HOSTS = {
  "@babel/core": "7.29.0",
  "@rspack/core": "2.3.7",
  "babel-loader": "10.1.1",
  rollup: "4.71.1",
  vite: "8.4.4",
  vite7: "npm:vite@7.3.8",
  vitest: "4.1.12",
  webpack: "5.114.1",
};

const CODE = `import { pipe } from "pipewright/runtime";
export const text = () => pipe(1, String);`;

/** Each script ends by printing its output. `options` is the plugin's. */
const webpackLike = (host, settings) => `
  import host from "${host}";
  import pipewright from "pipewright/webpack";
  const rule = (use) => ({ rules: [{ test: /\\.js$/, exclude: /node_modules/, use }] });
  const compiler = host({ mode: "none", entry: "./src/main.js", externals: "pipewright/runtime", externalsType: "commonjs", ${settings} });
  compiler.run((error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
    const built = stats.toJson({ modules: true }).modules.filter((each) => each.built);
    compiler.close(() => console.log(fs.readFileSync("dist/main.js", "utf8"), "built", built.length));
  });`;
const ON_DISK = 'cache: { type: "filesystem" },';
const BABEL =
  '{ loader: "babel-loader", options: { cacheDirectory: true, envName: "fixed", plugins } }';

const optimiser = (vite) => `
  import { optimizeDeps, resolveConfig } from "${vite}";
  import pipewright from "pipewright/vite";
  const optimizer = { include: ["linked"], exclude: ["pipewright"], noDiscovery: true };
  const config = await resolveConfig({ plugins: [pipewright(options)], optimizeDeps: optimizer, logLevel: "error" }, "serve");
  console.log(fs.readFileSync((await optimizeDeps(config)).optimized.linked.file, "utf8"));`;

const SCRIPTS = {
  "webpack's plugin": webpackLike("webpack", `${ON_DISK} plugins: [pipewright(options)]`),
  "webpack's loader": webpackLike(
    "webpack",
    `${ON_DISK} module: rule({ loader: "pipewright/webpack", options })`,
  ),
  "webpack's plugin before babel-loader": `const plugins = [];
    ${webpackLike("webpack", `module: rule(${BABEL}), plugins: [pipewright(options)]`)}`,
  "babel-loader": `const plugins = [["pipewright/babel", options]];
    ${webpackLike("webpack", `module: rule(${BABEL})`)}`,
  Rspack: webpackLike(
    "@rspack/core",
    'cache: { type: "persistent" }, plugins: [pipewright(options)]',
  ),
  Rollup: `
    import { rollup } from "rollup";
    import pipewright from "pipewright/rollup";
    const file = "node_modules/.cache/rollup.json";
    const cache = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file)) : undefined;
    const bundle = await rollup({ input: "src/main.js", external: /^pipewright/, cache, plugins: [pipewright(options)] });
    fs.mkdirSync("node_modules/.cache", { recursive: true });
    fs.writeFileSync(file, JSON.stringify(bundle.cache));
    console.log((await bundle.generate({})).output[0].code);`,
  "Vite 8's optimiser": optimiser("vite"),
  "Vite 7's optimiser": optimiser("vite7"),
  Vitest: `
    import { startVitest } from "vitest/node";
    import pipewright from "pipewright/vite";
    const settings = { watch: false, experimental: { fsModuleCache: true, fsModuleCachePath: "node_modules/.cache/vitest" } };
    await (await startVitest("test", [], settings, { plugins: [pipewright(options)] })).close();`,
};

const PRODUCTION = { pipewright: { mode: "production" } };
let stack;
let manifest;

beforeAll(() => {
  stack = createStack(
    { add: HOSTS },
    {
      "src/main.js": 'import { text } from "./deep/text.js";\nconsole.log(text);',
      "src/deep/text.js": CODE,
      "src/text.test.js":
        'import "./main.js";\nimport { text } from "./deep/text.js";\nimport { test } from "vitest";\ntest("t", () => console.log(String(text)));',
      "linked/index.js": CODE,
    },
  );
  fs.symlinkSync(stack.at("linked"), stack.at("node_modules/linked"), "junction");
  manifest = { ...JSON.parse(stack.read("package.json")), type: "module" };
});

/** Every way to ask for production, but those that the manual says a host cannot follow. */
const WAYS = ["NODE_ENV", "an option", "package.json", "a nearer package.json"];
const UNKEYED = {
  "babel-loader": /NODE_ENV|nearer/,
  "Vite 8's optimiser": /nearer/,
  "Vite 7's optimiser": /nearer/,
};

function buildWith(host, way) {
  const options = way === "an option" ? PRODUCTION.pipewright : {};
  const [nearer, wanted] = [
    "src/package.json",
    { ...manifest, ...(way === "package.json" && PRODUCTION) },
  ];
  // An untouched file keeps its time, so nothing is built again for that reason alone.
  if (stack.read("package.json") !== JSON.stringify(wanted, null, 2))
    stack.write({ "package.json": wanted });
  if (way === "a nearer package.json") stack.write({ [nearer]: { type: "module", ...PRODUCTION } });
  else fs.rmSync(stack.at(nearer), { force: true });
  stack.write({
    "build.mjs": `import fs from "node:fs";\nconst options = ${JSON.stringify(options)};\n${SCRIPTS[host]}`,
  });
  return succeeds(
    stack.node(["build.mjs"], { env: way === "NODE_ENV" ? { NODE_ENV: "production" } : {} }),
  );
}

function modeOf(output) {
  if (/\(1, String\)/.test(output)) return "development";
  return output.includes("String(1)") ? "production" : output;
}

test.each(Object.keys(SCRIPTS))("%s compiles again for each new source of the mode", (host) => {
  for (const cache of [".cache", ".vite"])
    fs.rmSync(stack.at(`node_modules/${cache}`), { recursive: true, force: true });
  const ways = WAYS.filter((way) => !UNKEYED[host]?.test(way));
  const steps = ["nothing", ...ways.flatMap((way) => [way, "nothing"])];
  expect(steps.map((way) => [way, modeOf(buildWith(host, way))])).toEqual(
    steps.map((way) => [way, way === "nothing" ? "development" : "production"]),
  );
});

test.each([
  ["webpack's plugin", 0],
  ["webpack's loader", 1],
])("with no change, %s builds %i modules again", (host, count) => {
  // webpack distrusts a file that is as new as its cache.
  for (let run = 0; run < 3; run++) buildWith(host, "nothing");
  expect(buildWith(host, "nothing")).toContain(`built ${count}\n`);
});
