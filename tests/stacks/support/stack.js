// Whole projects, as a person has them after running a scaffolder and installing Pipewright.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { QUICK, tarball } = require("../../support/install");
const { nodeEnvironment } = require("../../support/node");
const { createProject, userEnvironment } = require("../../support/project");

/** npm takes nothing that was published later, which pins a template's ranges and all below them. */
const PINNED_AT = "2026-12-24T00:00:00Z";

/** Outside the checkout, so that no project finds a package of ours that it has not installed. */
const CACHE =
  process.env.PIPEWRIGHT_STACKS_CACHE ??
  path.join(os.tmpdir(), `pipewright-stacks-${os.userInfo().username}`);

const OFFLINE = {
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  npm_config_update_notifier: "false",
  NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, "loopback.js"))}`,
};

function mustRun(command, args, cwd, env) {
  const shell = process.platform === "win32";
  const settings = { cwd, shell, encoding: "utf8", env: userEnvironment(env) };
  const { status, stdout, stderr } = spawnSync(command, args, settings);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")}\n${stdout}${stderr}`);
}

/** The installed project without Pipewright. It appears whole or not at all, so runs may share it. */
function cached({ scaffold, add, node }, env) {
  const key = JSON.stringify([scaffold, add, node, PINNED_AT]);
  const folder = path.join(CACHE, createHash("sha256").update(key).digest("hex").slice(0, 12));
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(CACHE, { recursive: true });
  const parent = fs.mkdtempSync(`${folder}-`);
  const app = path.join(parent, "app");
  const pinned = { ...env, npm_config_before: PINNED_AT };
  try {
    if (scaffold) mustRun("npx", ["--yes", ...scaffold.split(" ")], parent, pinned);
    else {
      fs.mkdirSync(app);
      fs.writeFileSync(path.join(app, "package.json"), '{ "name": "app", "private": true }\n');
    }
    const specs = Object.entries(add).map(([name, version]) => `${name}@${version}`);
    mustRun("npm", ["install", "--save-dev", "--save-exact", ...QUICK, ...specs], app, pinned);
    fs.renameSync(app, folder);
  } catch (error) {
    // Another run may have finished the same project first.
    if (!fs.existsSync(folder)) throw error;
  } finally {
    fs.rmSync(parent, { recursive: true, force: true });
  }
  return folder;
}

/** Installed files are hard links, which are quick. Turbopack follows no symbolic link out of a project. */
function copyProject(from, to, isInstalled = false) {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const { name } = entry;
    const [source, target] = [path.join(from, name), path.join(to, name)];
    if (entry.isDirectory()) copyProject(source, target, isInstalled || name === "node_modules");
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else if (isInstalled && name !== ".package-lock.json") linkOrCopy(source, target);
    else fs.copyFileSync(source, target);
  }
}

function linkOrCopy(source, target) {
  try {
    fs.linkSync(source, target);
  } catch {
    fs.copyFileSync(source, target);
  }
}

/**
 * `createProject`, with the packed Pipewright installed by npm. Never edit a file in node_modules.
 *
 * - `scaffold`: what follows `npx` to make a folder named app. Without it the project is empty.
 * - `add`: more packages, such as `{ tsup: "8.5.0" }`.
 * - `node`: the major version that installs and runs it all.
 *
 * `files` are written last. Commands give `{ status, stdout, stderr, output }`.
 */
function createStack({ scaffold, add = {}, node = 20 }, files = {}) {
  const env = { ...OFFLINE, ...nodeEnvironment(node) };
  const project = createProject({}, []);
  copyProject(cached({ scaffold, add, node }, env), project.folder);
  mustRun("npm", ["install", "--save-dev", ...QUICK, tarball()], project.folder, env);
  project.write(files);

  function run(command, args, options = {}) {
    const result = project.run(command, args, { ...options, env: { ...env, ...options.env } });
    return { ...result, output: `${result.stdout}${result.stderr}` };
  }
  return {
    ...project,
    env,
    run,
    node: (args, options) => run("node", args, options),
    /** Runs an installed command. */
    bin: (name, args = [], options) => run(project.at(`node_modules/.bin/${name}`), args, options),
    /** Runs a script of the project's package.json. */
    script: (name, args = [], options) => run("npm", ["run", "-s", name, "--", ...args], options),
    /** Replaces the first `from` in a file, and gives a function that undoes that. */
    edit(name, from, to) {
      const before = project.read(name);
      const after = before.replace(from, () => to);
      if (after === before) throw new Error(`${name} has no ${from}`);
      project.write({ [name]: after });
      return () => project.write({ [name]: before });
    },
  };
}

/** Gives a command's output, or throws it if the command failed. */
function succeeds({ status, output }) {
  if (status !== 0) throw new Error(`The command exited with ${status}:\n${output}`);
  return output;
}

module.exports = { createStack, succeeds };
