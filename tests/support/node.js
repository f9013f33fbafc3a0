// The Node binaries that tests can run: ours, and newer ones.
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { CACHE, fromConda } = require("./programs");

const VERSIONS = { 22: "22.22.3", 24: "24.16.0" };

/** These copies are not the Node project's own, so they are only for a machine that has nothing but npm. */
function fromNpm(version) {
  const { arch, platform } = process;
  const stem = platform === "darwin" && arch === "arm64" ? "node-bin" : "node";
  const name = `${stem}-${platform.replace("win32", "win")}-${arch}`;
  const prefix = path.join(CACHE, `${name}-${version}`);
  const manifest = path.join(prefix, "node_modules", name, "package.json");
  if (!fs.existsSync(manifest))
    execSync(`npm install --prefix "${prefix}" --ignore-scripts ${name}@${version}`);
  return path.join(manifest, "..", JSON.parse(fs.readFileSync(manifest, "utf8")).bin.node);
}

/** Called once, before any test. Each Node is linked into a folder alone, without the npm that is beside it. */
function installNodes() {
  for (const [major, version] of Object.entries(VERSIONS)) {
    const binary = fromConda("node", `nodejs=${version}`) ?? fromNpm(version);
    const link = nodeBinary(major);
    fs.mkdirSync(path.dirname(link));
    fs.symlinkSync(binary, link);
  }
}

/** `nodeBinary(22)` or `nodeBinary(24)`. `nodeBinary(20)` is the Node that runs the tests. */
function nodeBinary(major) {
  if (major === 20) return process.execPath;
  return path.join(
    process.env.PIPEWRIGHT_RUN_FOLDER,
    `node${major}`,
    path.basename(process.execPath),
  );
}

/** Variables under which `node`, and so every installed command, means that version. */
function nodeEnvironment(major) {
  return { PATH: path.dirname(nodeBinary(major)) + path.delimiter + process.env.PATH };
}

module.exports = { installNodes, nodeBinary, nodeEnvironment };
