// Builds every package into its `dist` folder, and gathers those into the root package's.
//
// A package's manifest says what to build: `./dist/NAME.cjs` and `./dist/NAME.mjs`, wherever they
// stand in `exports`, `bin` or (if private) `imports`. Core's doors become one `compiler.cjs`. Each
// scoped package has a copy, so that its tarball works alone; the root package has one for all.
// `--no-types` leaves out the declarations, which take most of the time.
import * as fs from "node:fs";
import { basename, join } from "node:path";
import { bundle, bundleCompiler, COMPILER, root } from "./bundle.mjs";
import { buildVsix } from "./vsix.mjs";

const packages = join(root, "packages");
const manifestOf = (folder) => JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));
const types = process.argv.includes("--no-types") ? undefined : await import("./declarations.mjs");

function entryNames(manifest, extension) {
  const targets = JSON.stringify([manifest.exports, manifest.imports, manifest.bin]);
  const matches = targets.matchAll(new RegExp(`dist/([\\w-]+)\\.${extension}"`, "g"));
  return new Set(Array.from(matches, (match) => match[1]));
}

/** `src/NAME.ts`, `src/NAME/index.ts`, or `NAME.ts` in a host's folder. */
function sourceOf(folder, name) {
  const src = join(folder, "src");
  const nested = fs.readdirSync(src).map((host) => `${host}/${name}.ts`);
  const found = [`${name}.ts`, `${name}/index.ts`, ...nested].find((file) =>
    fs.existsSync(join(src, file)),
  );
  if (!found) throw new Error(`${src} has no source for the entry "${name}".`);
  return join(src, found);
}

/** Hosts call what `require` returns, so a default export becomes the module itself. */
const PROMOTION = "module.exports = Object.assign(module.exports.default, module.exports);\n";

/** An ES module that hands on the CommonJS one, so that a process never loads both. */
function wrapperOf(name, exported) {
  const named = exported.filter((each) => each !== "default");
  return [
    exported.length > 0 ? `import entry from "./${name}.cjs";\n` : `import "./${name}.cjs";\n`,
    named.length > 0 ? `export const { ${named.join(", ")} } = entry;\n` : "",
    exported.includes("default") ? "export default entry;\n" : "",
  ].join("");
}

async function buildEntry(folder, manifest, name) {
  const source = sourceOf(folder, name);
  const has = (extension) => entryNames(manifest, extension).has(name);
  const write = (extension, text, mode) =>
    fs.writeFileSync(join(folder, "dist", `${name}.${extension}`), text, { mode });
  const module = await bundle(source, "esm");
  const hasDefault = module.exports.includes("default");
  if (has("cjs")) {
    const { text } = await bundle(source, "cjs");
    write("cjs", text + (hasDefault ? PROMOTION : ""), text.startsWith("#!") ? 0o755 : undefined);
  }
  // Bundlers must be able to shake the runtime.
  const isWrapped = has("cjs") && basename(folder) !== "runtime";
  if (has("mjs")) write("mjs", isWrapped ? wrapperOf(name, module.exports) : module.text);
  if (has("d\\.cts")) types?.writeDeclarations(folder, name, source, hasDefault);
}

async function buildPackage(name, compiler) {
  const folder = join(packages, name);
  const manifest = manifestOf(folder);
  const [own, gathered] = [join(folder, "dist"), join(root, "dist", name)];
  fs.rmSync(own, { recursive: true, force: true });
  fs.mkdirSync(own);
  fs.copyFileSync(join(root, "LICENSE"), join(folder, "LICENSE"));
  const entries = new Set([...entryNames(manifest, "cjs"), ...entryNames(manifest, "mjs")]);
  await Promise.all([...entries].map((entry) => buildEntry(folder, manifest, entry)));
  if (name === "cli") fs.writeFileSync(join(own, "pipewright.vsix"), await buildVsix());
  fs.cpSync(own, gathered, { recursive: true });
  if (name === "runtime") return;
  fs.writeFileSync(join(own, COMPILER), compiler);
  const link = `module.exports = require("../core/${COMPILER}");\n`;
  fs.writeFileSync(join(gathered, COMPILER), name === "core" ? compiler : link);
}

fs.rmSync(join(root, "dist"), { recursive: true, force: true });
const compiler = await bundleCompiler(manifestOf(join(packages, "core")));
const names = fs
  .readdirSync(packages)
  .filter((name) => fs.existsSync(join(packages, name, "package.json")));
await Promise.all(names.map((name) => buildPackage(name, compiler)));
