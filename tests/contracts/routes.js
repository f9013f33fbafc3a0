// Compiles a module in production through each printer, and runs it before and after.
const esbuild = require("esbuild");
const { compileBabel, compileText } = require("../support/execute");

const production = { shiftPipes: true, mode: "production" };
const viaTransform = (source, options) => compileText(source, { ...production, ...options });
const viaBabel = (source, options) => compileBabel(source, { ...production, ...options });

/** The scoped package is not among the tests' own dependencies. */
const load = (name) => require(name.replace("@pipewright/runtime/", "pipewright/"));

/** What a module logs and exports. Its `log` gives back its first argument. */
function run(code, modules = {}) {
  const logged = [];
  const log = (...values) => (logged.push(values.length === 1 ? values[0] : values), values[0]);
  const module = { exports: {} };
  const isCommonJs = !/\b(import|export)\b/.test(code);
  const script = isCommonJs
    ? code
    : esbuild.transformSync(code, { format: "cjs", loader: "ts" }).code;
  new Function("require", "module", "log", "console", `"use strict";${script}`)(
    (name) => modules[name] ?? load(name),
    module,
    log,
    {
      log,
    },
  );
  return { logged, exports: module.exports };
}

/** Without the gaps, the guarding semicolons and the `export {}` that removed statements leave. */
const squeezed = (code) =>
  code
    .replace("export {};", "")
    .replace(/\s+/g, " ")
    .replace(/^[ ;]+|(?<=; )(; )+/g, "")
    .trim();

module.exports = { load, run, squeezed, viaBabel, viaTransform };
