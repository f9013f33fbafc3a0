// Projects that have one of the supported versions of TypeScript, and the commands run in them.
const { spawn } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { nodeBinary } = require("../support/node");
const { createProject, root, userEnvironment } = require("../support/project");

const ENTRY = { name: "pipewright/ts", transform: "pipewright/ts", transformProgram: true };
const CLI = path.join(root, "packages/cli/dist/pipewright.cjs");

/** Folders of tests/hosts. */
const HOSTS = {
  5: { name: "ts5", node: 20 },
  6: { name: "ts6", node: 20 },
  "6 with ts-patch 4": { name: "ts6-patch4", node: 22 },
  7: { name: "ts7", node: 20 },
};

function tsconfig(options = {}, more = {}) {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    // The DOM's types would take most of each run.
    lib: ["es2022"],
    types: [],
    skipLibCheck: true,
    rootDir: "src",
    outDir: "dist",
    plugins: [ENTRY],
    ...options,
  };
  return { compilerOptions, include: ["src"], ...more };
}

/** For a project that needs neither the runtime nor a newer library, which take time to parse. */
const lean = (options, more) => tsconfig({ lib: ["es5"], ...options }, more);

/** Calls `probe` until it gives something. */
async function until(probe, describe, interval = 20) {
  const deadline = Date.now() + 120_000;
  for (;;) {
    const found = await probe();
    if (found) return found;
    if (Date.now() > deadline) throw new Error(`Gave up waiting: ${describe()}`);
    await new Promise((resolve) => setTimeout(resolve, interval));
  }
}

/** `next()` gives what the watcher prints up to the end of its next round. */
function watcher(project, node, args, env) {
  const child = spawn(node, args, { cwd: project.folder, env: userEnvironment(env) });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  return {
    async next(expected = /Watching for file changes/) {
      const ended = () => expected.test(output) && /Watching for file changes\.\s*$/.test(output);
      await until(ended, () => output);
      const round = output;
      output = "";
      return round;
    },
    /** Writes until a round starts. `tsc --build` says that it is watching before it is. */
    notices: (files) =>
      until(
        () => output !== "" || project.write(files),
        () => "for a round",
        1000,
      ),
    stop: () => child.kill(),
  };
}

function typeScriptProject(version, files, links = []) {
  const host = HOSTS[version];
  const modules = path.join(root, "tests/hosts", host.name, "node_modules");
  const project = createProject(
    { "package.json": { type: "module" }, "tsconfig.json": tsconfig(), ...files },
    ["pipewright", { typescript: path.join(modules, "typescript") }, ...links],
  );
  const node = nodeBinary(host.node);
  // ts-patch would take the TypeScript that pnpm has hoisted beside it.
  const env = { TSP_COMPILER_TS_PATH: path.join(modules, "typescript") };
  // These runs end before the optimiser has paid for itself, and it takes a third of their time.
  const flags = version === 7 ? [] : ["--no-opt"];
  const commands = {
    tspc: [...flags, path.join(modules, "ts-patch/bin/tspc.js")],
    tsc: [...flags, path.join(modules, "typescript/bin/tsc")],
    check: [...flags, CLI, "check"],
  };
  for (const [name, start] of Object.entries(commands)) {
    project[name] = (args = [], options = {}) =>
      project.run(node, [...start, ...args], { ...options, env: { ...env, ...options.env } });
  }
  project.watch = (name, args = []) =>
    watcher(project, node, [...commands[name], ...args, "--watch"], env);
  return project;
}

/** The files of a folder of fixtures, as those of a project's `src`. */
function fixtures(name) {
  const folder = path.join(__dirname, "fixtures", name);
  const read = (file) => [`src/${file}`, fs.readFileSync(path.join(folder, file), "utf8")];
  return Object.fromEntries(fs.readdirSync(folder).map(read));
}

/** `src/a.ts(1,2): error TS2345: …` as `src/a.ts(1,2) TS2345`. */
function places(output) {
  return Array.from(
    output.matchAll(/^(\S.*?\(\d+,\d+\)): error (TS\d+)/gm),
    (m) => `${m[1]} ${m[2]}`,
  );
}

const outcome = ({ status, stdout }) => ({ status, stdout });

module.exports = {
  CLI,
  ENTRY,
  fixtures,
  lean,
  outcome,
  places,
  tsconfig,
  typeScriptProject,
  until,
};
