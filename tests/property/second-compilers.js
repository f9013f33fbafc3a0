// Compilers that read our output in real builds. Each takes a module's text, and gives JavaScript.
const babel = require("@babel/core");
const esbuild = require("esbuild");
const terser = require("terser");
const ts = require("typescript");

/** Babel keeps what it has loaded for as long as it is given the same lists. */
function viaBabel(settings) {
  const fixed = { configFile: false, babelrc: false, browserslistConfigFile: false, ...settings };
  return (code, filename) => babel.transformSync(code, { filename, ...fixed }).code;
}

function viaTypeScript(options) {
  const compilerOptions = { module: "esnext", target: "es2022", ...options };
  return (code, fileName) => ts.transpileModule(code, { fileName, compilerOptions }).outputText;
}

function viaEsbuild(compilerOptions) {
  const settings = { loader: "ts", target: "es2022", tsconfigRaw: { compilerOptions } };
  return (code) => esbuild.transformSync(code, settings).code;
}

// Async functions stay as they are: lowered ones take other numbers of ticks than the runtime's do.
const ASYNC = [
  "transform-async-to-generator",
  "transform-async-generator-functions",
  "transform-regenerator",
];

const FOR_JAVASCRIPT = {
  terser: (code) => terser.minify_sync(code, { module: true, keep_fnames: true }).code,
  "preset-env": viaBabel({
    sourceType: "unambiguous",
    presets: [
      [require.resolve("@babel/preset-env"), { targets: "ie 11", modules: false, exclude: ASYNC }],
    ],
  }),
  TypeScript: viaTypeScript({ target: "es2018" }),
};

const babelWith = (version, presetOptions) =>
  viaBabel({
    sourceType: "unambiguous",
    presets: [[require.resolve("@babel/preset-typescript"), presetOptions]],
    plugins: [[require.resolve("@babel/plugin-proposal-decorators"), { version }]],
  });

/** Those with `verbatim` keep every import that is not marked as one of types. */
const FOR_TYPESCRIPT = {
  "TypeScript, verbatim": viaTypeScript({ verbatimModuleSyntax: true }),
  "TypeScript, legacy": viaTypeScript({
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  }),
  "esbuild, verbatim": viaEsbuild({ verbatimModuleSyntax: true }),
  "esbuild, legacy": viaEsbuild({ experimentalDecorators: true }),
  "Babel, verbatim": babelWith("2023-11", { onlyRemoveTypeImports: true }),
  "Babel, legacy": babelWith("legacy", {}),
};

const events = [];
const logger = { logEvent: (_file, event) => events.push(event) };
const viaReactCompiler = viaBabel({
  plugins: [[require.resolve("babel-plugin-react-compiler"), { logger }]],
  presets: [[require.resolve("@babel/preset-react"), { runtime: "classic", pragma: "h" }]],
});

/** The code, and why React Compiler skipped any function. It says so to a logger only. */
function reactCompile(source) {
  events.length = 0;
  const code = viaReactCompiler(source, "component.jsx");
  const skipped = events
    .filter(({ kind }) => kind !== "CompileSuccess")
    .map(({ detail, data, reason }) => detail?.reason ?? data ?? reason);
  return { code, skipped };
}

module.exports = { FOR_JAVASCRIPT, FOR_TYPESCRIPT, reactCompile };
