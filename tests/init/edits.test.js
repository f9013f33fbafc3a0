// In a case, «…» is text that init adds and ‹…› is text that it removes.
const { initAll } = require("./init");

const VITE = 'import pipewright from "pipewright/vite";';
const scripts = (all) => `{ "scripts": ${JSON.stringify(all)} }`;
const JEST = String.raw`"\\.[cm]?[jt]sx?$": "pipewright/jest"`;
const TS_JEST = '["pipewright/jest", { transformer: ["ts-jest", { diagnostics: false }] }]';
const ENTRY = '{ "name": "pipewright/ts", "transform": "pipewright/ts", "transformProgram": true }';

const EDITS = {
  "Vite, in the file's own quotes and without semicolons": {
    "vite.config.ts": `import react from '@vitejs/plugin-react' // why
«import pipewright from 'pipewright/vite'
»
export default defineConfig({
  plugins: [«pipewright(), »react()],
})
`,
  },
  "a list with a line for each item, comments and CRLF": {
    "vite.config.js":
      `import a from "a";\n«${VITE}\n»export default {\n\tplugins: [ // order matters\n«\t\tpipewright(),\n»\t\t// first\n\t\ta(),\n\t],\n};\n`.replaceAll(
        "\n",
        "\r\n",
      ),
  },
  "a function with two branches that share a list": {
    "vite.config.mts": `«${VITE}\n\n»const plugins = [«pipewright(), »a()];
export default defineConfig(({ mode }) => {
  if (mode === "lib") return { plugins } satisfies UserConfig;
  return mode ? { plugins, base: "/" } : { base: "./"«, plugins: [pipewright()]» };
});`,
  },
  "a name that is taken": {
    "vite.config.mjs": `«import pipewright2 from "pipewright/vite";\n\n»const pipewright = 1;\nexport default { plugins: [«pipewright2()»] };`,
  },
  "an import that is not used": {
    "vite.config.mjs": `import pw from "pipewright/vite";\nexport default {« plugins: [pw()] »};`,
  },
  "a Vitest config that merges Vite's": {
    "vite.config.ts": `«${VITE}\n\n»export default {« plugins: [pipewright()] »};`,
    "vitest.config.ts": `import base from "./vite.config";\nexport default mergeConfig(base, { test: {} });`,
  },
  "Vitest's inline projects": {
    "vitest.config.ts": `«${VITE}\n\n»export default { test: { projects: [{ extends: true }, { test: {}«, plugins: [pipewright()]» }] }«, plugins: [pipewright()]» };`,
  },
  "a config that a script names": {
    "package.json": scripts({ build: "vite build --config config/app.mjs" }),
    "config/app.mjs": `«${VITE}\n\n»export default { plugins: [«pipewright()»] };`,
  },
  Astro: {
    "astro.config.mjs": `// @ts-check\n«${VITE}\n»export default defineConfig({« vite: { plugins: [pipewright()] } »});`,
  },
  Nuxt: {
    "nuxt.config.ts": `«${VITE}\n\n»export default defineNuxtConfig({ vite: { base: "/"«, plugins: [pipewright()]» }«, nitro: { rollupConfig: { plugins: [pipewright()] } }, typescript: { tsConfig: { vueCompilerOptions: { plugins: ["pipewright/vue"] } } }» });`,
    "package.json": scripts({ types: "‹nuxt typecheck›«nuxt prepare && pipewright check -b»" }),
  },
  "Next, in CommonJS": {
    "next.config.js": `const mdx = require("@next/mdx");\n«const withPipewright = require("pipewright/next");\n»module.exports = «withPipewright(»mdx()({})«)»;`,
  },
  "Next, with a function": {
    "next.config.mjs": `«import withPipewright from "pipewright/next";\n\n»export default «withPipewright(»async function (phase) { return {}; }«);»\n`,
  },
  "Rollup, with several builds": {
    "rollup.config.mjs": `«import pipewright from "pipewright/rollup";\n\n»export default [{ plugins: [«pipewright(), »a()].filter(Boolean) }, { input: "b"«, plugins: [pipewright()]» }];`,
  },
  "ts-loader, which checked types": {
    "package.json": scripts({
      build: "«pipewright check && »NODE_ENV=production webpack",
      dev: "webpack serve",
    }),
    "webpack.config.js": `«const pipewright = require("pipewright/webpack");\n\n»module.exports = { module: { rules: [{ use: ‹"ts-loader"›«{ loader: "ts-loader", options: { transpileOnly: true } }» }, { loader: "ts-loader"«, options: { transpileOnly: true }» }] }«, plugins: [pipewright()]» };`,
  },
  "ts-loader under ts-patch": {
    "webpack.config.js": `module.exports = { module: { rules: [{ loader: "ts-loader", options: { compiler: "ts-patch/compiler" } }] } };`,
  },
  "a script that calls esbuild": {
    "package.json": scripts({ build: "node tools/bundle.mjs" }),
    "tools/bundle.mjs": `import * as esbuild from "esbuild";\n«import pipewright from "pipewright/esbuild";\n»const options = { bundle: true«, plugins: [pipewright()]» };\nawait (watch ? esbuild.context(options) : esbuild.build(options));`,
  },
  "Babel's own pipeline plugin": {
    ".babelrc": `{ "plugins": [["‹@babel/plugin-proposal-pipeline-operator›«pipewright/babel»", { "proposal": "hack" }]] }`,
  },
  "Babel in package.json, which serves Jest too": {
    "package.json": `{ "babel": { "presets": []«, "plugins": ["pipewright/babel"]» }, "jest": { "preset": "react-native" } }`,
  },
  "Jest in package.json": {
    "package.json": `{ "jest": { "verbose": true«, "transform": { ${JEST} }» } }`,
  },
  "ts-jest's preset": {
    "package.json": `{ "scripts": { "test": "«pipewright check && »jest" }, "devDependencies": { "ts-jest": "29" } }`,
    "jest.config.js": String.raw`module.exports = { preset: "ts-jest"«, transform: { "\\.tsx?$": ${TS_JEST} }» };`,
  },
  "ts-jest's own template": {
    "jest.config.js": String.raw`const config = createDefaultPreset().transform; module.exports = { transform: { «"\\.tsx?$": ${TS_JEST}, »...config } };`,
  },
  "transformers by name": {
    "jest.config.js": `module.exports = { transform: { a: ‹"ts-jest"›«${TS_JEST}», b: «["pipewright/jest", { transformer: »["ts-jest", { useESM: true«, diagnostics: false» }]« }]», c: «["pipewright/jest", { transformer: »"@swc/jest"« }]» } };`,
  },
  "scripts that run source": {
    "package.json": scripts({
      start: "node« --import pipewright/register» app.js",
      dev: "cross-env A=1 tsx watch« --import pipewright/register» app.ts",
      test: "node« --import pipewright/register» --test",
      deno: "deno run« --import npm:pipewright/register» -A app.ts",
      version: "node --version",
    }),
    "app.js": "",
  },
  "scripts that run a build's output or tools": {
    "package.json": `{ "scripts": { "a": "node dist/main.js", "b": "node clean.js" }, "devDependencies": { "typescript": "6" } }`,
    "clean.js": "",
  },
  "Deno's tasks": {
    "deno.jsonc": `// tasks\n{ "tasks": { "dev": "deno run« --import npm:pipewright/register» main.ts" } }`,
  },
  Bun: {
    "package.json": scripts({ test: "bun test" }),
    "bunfig.toml": `# ours\npreload = «["pipewright/bun", »"./a.ts"«]»\n\n[test] # too\n«preload = ["pipewright/bun"]\n»coverage = true\n`,
  },
  "Bun, with no table for tests": {
    "package.json": scripts({ start: "bun run index.ts" }),
    "bunfig.toml": `«preload = ["pipewright/bun"]\n\n»[install]\nexact = true\n«\n[test]\npreload = ["pipewright/bun"]\n»`,
  },
  "tsc, with --emit only where it wrote files": {
    "package.json": scripts({
      build: "rimraf dist && ‹tsc›«pipewright check --emit» --outDir dist",
      types: "npx ‹tsc›«pipewright check» --noEmit",
      quiet: "‹tsc›«pipewright check» -p quiet",
      all: "‹tsc›«pipewright check» -b",
      both: 'concurrently "‹tsc›«pipewright check --emit» -w" "echo tsc"',
      other: "echo tsc && tsc --version",
    }),
    "tsconfig.json": "{}",
    "quiet/tsconfig.json": '{ "extends": "./base.json" }',
    "quiet/base.json": '{ "compilerOptions": { "noEmit": true } }',
  },
  "vue-tsc and svelte-check": {
    "package.json": scripts({
      vue: "‹vue-tsc›«pipewright check» --build",
      svelte:
        "svelte-kit sync && ‹svelte-check --tsconfig›«pipewright check -p» ./tsconfig.json --watch",
    }),
  },
  "ts-patch, beside another transformer": {
    "package.json": `{ "scripts": { "prepare": "ts-patch install", "build": "tsc" }, "devDependencies": { "ts-patch": "3" } }`,
    "tsconfig.json": `{\n  // ours\n  "compilerOptions": { "plugins": [«${ENTRY}, »{ "transform": "typia/lib/transform" }] },\n}`,
  },
  "Prettier in JSON": { ".prettierrc": `{\n  "plugins": ["a"«, "pipewright/prettier"»]\n}\n` },
  "Prettier in YAML": {
    ".prettierrc": `semi: false # ours\n«plugins:\n  - pipewright/prettier\n»`,
  },
  "Prettier's YAML list": {
    ".prettierrc.yml": `plugins:\n- a # first\n«- pipewright/prettier\n»semi: false\n`,
  },
  "Prettier's YAML list in brackets": {
    ".prettierrc.yaml": `plugins: [a«, "pipewright/prettier"»]\n`,
  },
  "ESLint's array": {
    "eslint.config.mjs": `import js from "@eslint/js";\n«import pipewright from "pipewright/eslint";\n»const all = defineConfig([\n  js.configs.recommended«,» // base\n«  pipewright.configs.recommended\n»]);\nexport default all;`,
  },
  "ESLint's arguments": {
    "eslint.config.js": `import ts from "typescript-eslint";\n«import pipewright from "pipewright/eslint";\n»export default ts.config(a, ...b«, pipewright.configs.recommended»);`,
  },
};

const LEFT = {
  "a spread that may replace the list": [
    "vite.config.js",
    "export default { plugins: [], ...base };",
    'other code may set its "plugins"',
  ],
  "a list from elsewhere": [
    "vite.config.js",
    "export default { plugins: getPlugins() };",
    'its "plugins" is not written out as an array',
  ],
  "a list that is assigned later": [
    "webpack.config.js",
    "const c = {}; c.plugins = []; module.exports = c;",
    'other code may set its "plugins"',
  ],
  "settings from another file": [
    "rollup.config.mjs",
    'import c from "./c.js"; export default c;',
    "its settings are not written out in it",
  ],
  "a syntax error": ["vite.config.ts", "export default {", "it does not parse"],
  "bytes that are not text": ["vite.config.ts", "\0\0\0", "it cannot be read as text"],
  buildSync: ["build.js", 'require("esbuild").buildSync({});', "buildSync takes no plugins"],
  "a shared Prettier config": [
    ".prettierrc.json",
    '"@company/prettier"',
    "its settings are not written out in it",
  ],
  "an unknown Jest preset": [
    "jest.config.js",
    'module.exports = { preset: "jest-preset-angular" };',
    "its transformers come from a preset",
  ],
  "an ESLint config from a factory": [
    "eslint.config.js",
    "export default antfu();",
    "its list of configs is not written out in it",
  ],
  "tsc with files": ["package.json", scripts({ a: "tsc a.ts" }), '"tsc a.ts" names files'],
  "svelte-check with other flags": [
    "package.json",
    scripts({ a: "svelte-check --fail-on-warnings" }),
    '"svelte-check --fail-on-warnings" has flags',
  ],
};

const before = (text) => text.replace(/«[^»]*»|[‹›]/g, "");
const after = (text) => text.replace(/‹[^›]*›|[«»]/g, "");
const each = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));

describe("an edit changes only what it must", () => {
  let result;
  beforeAll(() => (result = initAll(Object.values(EDITS).map((files) => each(files, before)))));

  test.each(Object.keys(EDITS).map((name, index) => [name, index]))("%s", (name, index) => {
    const files = Object.keys(EDITS[name]).map((file) => [file, result.read(index, file)]);
    expect(Object.fromEntries(files)).toEqual(each(EDITS[name], after));
  });

  test("nothing is left over, and a second run changes nothing", () => {
    expect(result.report).not.toContain("Left alone");
    expect(result.again).toMatch(/^Nothing to change\./);
  });
});

describe("a config that cannot be edited safely is left, with the reason and the lines", () => {
  let result;
  beforeAll(
    () => (result = initAll(Object.values(LEFT).map(([file, text]) => ({ [file]: text })))),
  );

  test.each(Object.keys(LEFT).map((name, index) => [name, index]))("%s", (name, index) => {
    const [file, text, reason] = LEFT[name];
    expect(result.read(index, file)).toBe(text);
    const [, rest] = result.report.split(`packages/p${index}/${file}: ${reason}`);
    expect(rest).toMatch(/^.* It needs:\n {6}.*pipewright/);
  });
});
