// Programs that tests need and npm does not make. Their installs are kept between runs.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const CACHE = path.join(
  process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache"),
  "pipewright",
);

/** A program of conda-forge's `spec`, such as `nodejs=24.16`. `undefined` without a working micromamba. */
function fromConda(name, spec) {
  const prefix = path.join(CACHE, spec.replace("=", "-"));
  const program = path.join(prefix, "bin", name);
  if (fs.existsSync(program)) return program;
  const args = ["create", "-y", "-p", prefix, "--override-channels", "-c", "conda-forge", spec];
  const { status, stderr } = spawnSync("micromamba", args, { encoding: "utf8" });
  if (status !== 0 && stderr) process.stderr.write(stderr);
  return status === 0 && fs.existsSync(program) ? program : undefined;
}

/** The program on PATH, or else conda-forge's. */
function findProgram(name, condaPackage = name) {
  const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name));
  const found = onPath.find(fs.existsSync) ?? fromConda(name, condaPackage);
  if (!found) throw new Error(`Put ${name} or micromamba on PATH.`);
  return found;
}

module.exports = { CACHE, findProgram, fromConda };
