// An ESLint rule against import circles. Those of eslint-plugin-import pass over imports of types.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const fileOf = (specifier, importer) => {
  const stem = resolve(dirname(importer), specifier);
  return specifier.startsWith(".") && [`${stem}.ts`, `${stem}/index.ts`].find(existsSync);
};

const known = new Map();

function importsOf(file) {
  const text = readFileSync(file, "utf8");
  if (!known.has(text)) known.set(text, ts.preProcessFile(text).importedFiles);
  return known.get(text).flatMap(({ fileName }) => fileOf(fileName, file) || []);
}

/** The shortest way from `start` to `goal`, passing over the files in `seen`. */
function wayTo(goal, start, seen) {
  const ways = [[start]];
  for (const way of ways) {
    const file = way.at(-1);
    if (file === goal) return way;
    if (seen.has(file)) continue;
    seen.add(file);
    ways.push(...importsOf(file).map((next) => [...way, next]));
  }
}

export const noCircles = {
  create(context) {
    const { filename } = context;
    const seen = new Set();
    return {
      ":matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration)[source]"(node) {
        const start = fileOf(node.source.value, filename);
        const way = start && wayTo(filename, start, seen);
        const names = way && way.map((file) => relative(dirname(filename), file));
        if (names)
          context.report({ node, message: `This import makes a circle: ${names.join(" → ")}` });
      },
    };
  },
};
