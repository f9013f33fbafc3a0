const fs = require("node:fs");
const { isBuiltin } = require("node:module");
const path = require("node:path");
const { buildSync } = require("esbuild");
const { root } = require("../support/project");
const { ROOT, SCOPED, targetsOf } = require("./packages");

/** The packages that built files name in `import` and `require`. */
function importedBy(files) {
  const { metafile } = buildSync({
    entryPoints: files.map((file, index) => ({ in: path.join(root, file), out: `${index}` })),
    outdir: "unwritten",
    write: false,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    metafile: true,
    logLevel: "silent",
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  const names = imports.flatMap(({ path: name }) => (isBuiltin(name) ? [] : name));
  return [...new Set(names.map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]))];
}

describe.each(SCOPED)("$name", (scoped) => {
  const { dependencies = {}, peerDependencies = {}, version, engines } = scoped.manifest;

  test("declares all that it imports", () => {
    const declared = Object.keys({ ...dependencies, ...peerDependencies });
    const files = fs
      .readdirSync(path.join(root, scoped.folder, "dist"))
      .filter((file) => /\.[cm]js$/.test(file))
      .map((file) => `${scoped.folder}/dist/${file}`);
    expect(importedBy(files).filter((name) => !declared.includes(name))).toEqual([]);
  });

  test("is covered by the root package", () => {
    expect(ROOT.manifest).toMatchObject({ dependencies, peerDependencies, version, engines });
    const { exports, bin } = scoped.manifest;
    const published = targetsOf({ ...scoped, manifest: { exports, bin } });
    const gathered = published.map((file) => file.replace(/^packages\/(.*?)\/dist/, "dist/$1"));
    expect(targetsOf(ROOT)).toEqual(expect.arrayContaining(gathered));
  });
});

test.each([ROOT, ...SCOPED])("every peer of $name is optional", ({ manifest }) => {
  const peers = Object.keys(manifest.peerDependencies ?? {});
  expect(peers.filter((name) => !manifest.peerDependenciesMeta[name]?.optional)).toEqual([]);
});

test("the root depends on nothing that no package needs", () => {
  const needed = SCOPED.flatMap(({ manifest }) => Object.keys(manifest.dependencies ?? {}));
  expect(Object.keys(ROOT.manifest.dependencies).filter((n) => !needed.includes(n))).toEqual([]);
});

test("the lockfile names no registry", () => {
  expect(fs.readFileSync(path.join(root, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball: /);
});
