// Runs a program of several files with the engine's own modules: live bindings, cycles and all.
const vm = require("node:vm");
const { buildSync } = require("esbuild");

const context = vm.createContext({});

const packages = new Map();

/** It is loaded beside the program, as awaiting another realm's promise takes more ticks. */
function packageOf(specifier) {
  if (!packages.has(specifier)) {
    const settings = { entryPoints: [require.resolve(specifier)], bundle: true, format: "cjs" };
    const { text } = buildSync({ ...settings, write: false }).outputFiles[0];
    const module = { exports: {} };
    vm.compileFunction(text, ["module", "exports"], { parsingContext: context })(
      module,
      module.exports,
    );
    packages.set(specifier, module.exports);
  }
  return packages.get(specifier);
}

/** As in Node, in a package with no `type`: a file that parses as CommonJS is CommonJS, and sloppy. */
function asScript(code) {
  try {
    return vm.compileFunction(code, [], { parsingContext: context });
  } catch {
    return undefined;
  }
}

function synthetic(exported, run) {
  const names = Object.keys(exported);
  const evaluate = function () {
    for (const name of names) this.setExport(name, exported[name]);
    run?.call({});
  };
  return new vm.SyntheticModule(names, evaluate, { context });
}

/** What the program passes to `trace`, until the promise that `main` exports as `done` settles. */
async function runModules(files) {
  const entries = [];
  context.trace = (...values) => `t${entries.push(JSON.stringify(values))}`;
  const modules = new Map();
  const load = (specifier) => {
    if (!specifier.startsWith("./")) return synthetic(packageOf(specifier));
    const code = files[specifier.slice(2)];
    const script = asScript(code);
    return script ? synthetic({}, script) : new vm.SourceTextModule(code, { context });
  };
  const link = (specifier) => {
    if (!modules.has(specifier)) modules.set(specifier, load(specifier));
    return modules.get(specifier);
  };
  try {
    const main = link("./main");
    await main.link(link);
    await main.evaluate();
    await main.namespace.done;
  } catch (error) {
    entries.push(`thrown: ${error}`);
  }
  // What is still running must not write into the next program's trace.
  await new Promise(setImmediate);
  return entries;
}

module.exports = { runModules };
