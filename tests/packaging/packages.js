// The manifests as they are today, so that a new entry or package is tested without being listed.
const fs = require("node:fs");
const path = require("node:path");
const { root } = require("../support/project");

function packageIn(folder) {
  const manifest = require(path.join(root, folder, "package.json"));
  const subpaths = Object.keys(manifest.exports).filter((key) => manifest.exports[key].import);
  const entries = subpaths.map((subpath) => manifest.name + subpath.slice(1));
  return { name: manifest.name, folder, manifest, entries };
}

const ROOT = packageIn(".");
const SCOPED = fs
  .readdirSync(path.join(root, "packages"))
  .map((name) => packageIn(`packages/${name}`));

/** Every file that a manifest's `exports`, `imports` and `bin` name, from the root of the checkout. */
function targetsOf({ folder, manifest }) {
  const text = JSON.stringify([manifest.exports, manifest.imports, manifest.bin]);
  const targets = text.match(/(?<=")\.\/[^"]*dist\/[^"]+/g);
  return [...new Set(targets.map((target) => path.posix.join(folder, target)))];
}

module.exports = { ROOT, SCOPED, targetsOf };
