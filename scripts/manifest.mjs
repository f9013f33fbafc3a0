// Writes the root package's entries, dependencies and peers from those of the scoped packages.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const at = (path) => new URL(`../${path}`, import.meta.url);
const read = (path) => JSON.parse(readFileSync(at(path), "utf8"));
const sorted = (object) => Object.fromEntries(Object.entries(object).sort());

/** The root's name for each package's main entry. */
const MAIN = {
  core: ".",
  "babel-plugin": "./babel",
  runtime: "./runtime",
  "ts-transformer": "./ts",
};

const exports = {};
const merged = { dependencies: {}, peerDependencies: {}, peerDependenciesMeta: {} };
for (const name of readdirSync(at("packages"))) {
  const manifest = read(`packages/${name}/package.json`);
  for (const field in merged) Object.assign(merged[field], manifest[field]);
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    const gathered = JSON.stringify(target).replaceAll("./dist/", `./dist/${name}/`);
    if (target.import) exports[subpath === "." ? MAIN[name] : subpath] = JSON.parse(gathered);
  }
}

const types = Object.entries(sorted(exports))
  .filter(([subpath]) => subpath !== ".")
  .map(([subpath, target]) => [subpath.slice(2), [(target.require ?? target.import).types]]);
const root = {
  ...read("package.json"),
  exports: { ...sorted(exports), "./package.json": "./package.json" },
  typesVersions: { "*": Object.fromEntries(types) },
};
for (const field in merged) root[field] = sorted(merged[field]);
writeFileSync(at("package.json"), `${JSON.stringify(root, null, 2)}\n`);
