// Writes an entry's types, for `require` and for `import`, with every file that they reach.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, resolve, sep } from "node:path";

const ts = createRequire(import.meta.url)("typescript");

const SPECIFIER = /(?<=from |import\(|import )"(\.[^"]*|@pipewright\/[^"]*)"/g;
const DOOR_IMPORT = /import (?:type )?{([^}]*)} from "@pipewright\/core\/([\w-]+)";/g;

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function specifierOf(declarationFile, importer) {
  const path = relative(dirname(importer), declarationFile).replaceAll(sep, "/");
  return (path.startsWith(".") ? path : `./${path}`).replace(/\.d\.cts$/, ".cjs");
}

function resolveSource(specifier, importer, packages) {
  const [, name, ...path] = specifier.split("/");
  const stem = specifier.startsWith(".")
    ? resolve(dirname(importer), specifier)
    : join(packages, name, "src", ...path);
  return existsSync(`${stem}.ts`) ? `${stem}.ts` : join(stem, "index.ts");
}

/** Imports each name from its own module: a whole door would bring Babel's types with it. */
function pastDoors(text, packages) {
  return text.replace(DOOR_IMPORT, (_, list, door) => {
    const lines = readFileSync(join(packages, "core/src/doors", `${door}.ts`), "utf8").split(";");
    const names = list.split(",").map((name) => name.trim().replace(/^type /, ""));
    const importOf = (name) => {
      const line = lines.find((each) => new RegExp(`{[^}]*\\b${name.split(" ")[0]}\\b`).test(each));
      return `import type { ${name} } from "@pipewright/core/${/"\.\.\/(.*)"/.exec(line)[1]}";`;
    };
    return names.filter(Boolean).map(importOf).join("\n");
  });
}

/** Declares one source file under `dist/types`, and returns where. */
function declare(source, folder) {
  const packages = dirname(folder);
  const path = relative(packages, source).replace(`${sep}src`, "").replace(/\.ts$/, ".d.cts");
  const file = join(folder, "dist", "types", path);
  if (existsSync(file)) return file;
  write(file, "");
  const { outputText } = ts.transpileDeclaration(readFileSync(source, "utf8"), {
    fileName: source,
  });
  const relink = (_, specifier) =>
    `"${specifierOf(declare(resolveSource(specifier, source, packages), folder), file)}"`;
  write(file, pastDoors(outputText, packages).replace(SPECIFIER, relink));
  return file;
}

export function writeDeclarations(folder, name, source, hasDefault) {
  const stem = join(folder, "dist", name);
  const from = `"${specifierOf(declare(source, folder), stem)}"`;
  const named = `export * from ${from};\n`;
  if (!hasDefault) {
    write(`${stem}.d.cts`, named);
    write(`${stem}.d.mts`, named);
    return;
  }
  const value = "declare const value: typeof entry.default & typeof entry;\nexport = value;\n";
  write(`${stem}.d.cts`, `import entry = require(${from});\n${value}`);
  write(`${stem}.d.mts`, `${named}export { default } from "./${basename(name)}.cjs";\n`);
}
