// Bundles workspace code. Other packages stay imports, and so does the compiler.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const COMPILER = "compiler.cjs";

/**
 * Copied into the entry that imports them, because npm would install their peer, Babel, for all.
 * The root lists them: an install from a git URL builds with its devDependencies alone.
 */
const CARRIED = /^@babel\/(?:plugin-transform-|helper-plugin-utils$)/;

/** The licences of the packages that were copied in, as comments. */
function licencesOf(inputs) {
  const folders = inputs.flatMap((input) => /^.*node_modules\/@babel\/[^/]+/.exec(input) ?? []);
  const texts = new Set(
    folders.map((folder) => readFileSync(join(root, folder, "LICENSE"), "utf8")),
  );
  return [...texts].map((text) => `/*! Babel\n${text}*/\n`).join("");
}

const externals = {
  name: "externals",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (path.startsWith("@pipewright/core/")) return { path: `./${COMPILER}`, external: true };
      return kind === "entry-point" || path.startsWith("@pipewright/") || CARRIED.test(path)
        ? undefined
        : { external: true };
    });
  },
};

async function run(input, format) {
  const { metafile, outputFiles } = await build({
    ...input,
    format,
    bundle: true,
    write: false,
    platform: "node",
    target: "es2022",
    tsconfig: join(root, "tsconfig.base.json"),
    plugins: [externals],
    absWorkingDir: root,
    metafile: true,
    logLevel: "warning",
    // Source says `import.meta.url` in both formats.
    ...(format === "cjs" && {
      define: { "import.meta.url": "importMetaUrl" },
      inject: [join(root, "scripts", "import-meta-url.mjs")],
    }),
  });
  const text = outputFiles[0].text + licencesOf(Object.keys(metafile.inputs));
  return { text, exports: Object.values(metafile.outputs)[0].exports };
}

export const bundle = (source, format) => run({ entryPoints: [source] }, format);

/** The text of one module that exports what every door in core's manifest does. */
export async function bundleCompiler({ exports }) {
  const doors = Object.values(exports).flatMap((target) => target["pipewright-workspace"] ?? []);
  const contents = doors.map((door) => `export * from "${door}";`).join("\n");
  const { text } = await run(
    { stdin: { contents, resolveDir: join(root, "packages/core") } },
    "cjs",
  );
  const hash = createHash("sha256").update(text).digest("hex").slice(0, 16);
  return text.replace("__PIPEWRIGHT_BUILD__", hash);
}
