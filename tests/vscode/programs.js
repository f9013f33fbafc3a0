const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

/** The program on PATH, or else conda-forge's, which is kept between runs. */
function findProgram(name, condaPackage = name) {
  const cache = process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache");
  const prefix = path.join(cache, "pipewright", condaPackage);
  const folders = [...process.env.PATH.split(path.delimiter), path.join(prefix, "bin")];
  const found = folders.map((folder) => path.join(folder, name)).find(fs.existsSync);
  if (found) return found;
  const args = ["create", "-y", "-p", prefix, "-c", "conda-forge", condaPackage];
  const { status, stderr } = spawnSync("micromamba", args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`Put ${name} or micromamba on PATH.\n${stderr ?? ""}`);
  return path.join(prefix, "bin", name);
}

module.exports = { findProgram };
