// Reads a file, compiles it, and decides what kind of module it is.
import { readFileSync } from "node:fs";
import type { InlineOptions } from "@pipewright/core/options";
import { contains, type Node } from "@pipewright/core/syntax";
import type { TransformOptions } from "esbuild";
import { Draft, programOf } from "../lower/draft";
import { asJavaScript, lower, type CompiledFile } from "../lower/lower";
import { decodeText } from "../shared/encoding";
import { compileOrThrow, manifestOf, TYPESCRIPT_FILE } from "../shared/host-file";
import { assignsExports, compilesAsScript, isScript, mentions } from "./syntax";

export type Format = "module" | "commonjs";

export interface ReadFile extends CompiledFile {
  readonly warnings: readonly string[];
}

export interface Prepared extends ReadFile {
  readonly format: Format;
  readonly draft: Draft;
  /** TypeScript in a package that is not of ES modules, which tsc would make CommonJS. */
  readonly isForTsc: boolean;
}

export function statedFormatOf(file: string): Format | undefined {
  if (/\.m[jt]s$/i.test(file)) return "module";
  if (/\.c[jt]s$/i.test(file)) return "commonjs";
  const manifest = manifestOf(file);
  if (!manifest) return undefined;
  const { type } = JSON.parse(readFileSync(manifest, "utf8").trim()) as { type?: string };
  // In a CommonJS package, TypeScript is still written with `import`, so the syntax decides.
  return type === "module" ? "module" : undefined;
}

/** The function lets a file declare `__dirname`. The require hook gives a module its `importMeta`. */
export function toCommonJs(input: CompiledFile): Draft {
  return lower(input, {
    format: "cjs",
    // For a name in .mjs or .mts, esbuild would take a whole ES module for its own default export.
    sourcefile: "module",
    banner: '"use strict"; ($importMeta => {',
    footer: "})(module.importMeta);",
    define: { "import.meta": "$importMeta" },
  });
}

const WITH_COMMONJS_VARIABLES: TransformOptions = {
  banner: [
    'import { createRequire as $createRequire } from "node:module";',
    "var $require = $createRequire(import.meta.url), $module = { filename: import.meta.filename };",
    "try { if ($require.resolve(process.argv[1]) === $module.filename) $require.main = $module; } catch {}",
  ].join(" "),
  define: {
    require: "$require",
    module: "$module",
    __filename: "import.meta.filename",
    __dirname: "import.meta.dirname",
  },
};

function wantsCommonJsVariables({ file, compiled }: CompiledFile, plain: Draft, isForTsc: boolean) {
  if (isForTsc) return mentions(plain, Object.keys(WITH_COMMONJS_VARIABLES.define!));
  if (!TYPESCRIPT_FILE.test(file) || !mentions(plain, ["require"])) return false;
  const program = programOf(compiled.code, file) as Node;
  return contains(program, ({ type }) => type === "TSExternalModuleReference");
}

function plainOf(input: CompiledFile): Draft {
  const { file, compiled } = input;
  // What Node can compile needs no parse of ours.
  if (!TYPESCRIPT_FILE.test(file) && compilesAsScript(compiled.code))
    return new Draft(compiled, file);
  return asJavaScript(input) ?? lower(input);
}

/** Throws a `CompileError`. */
export function readFile(file: string, options: InlineOptions): ReadFile {
  const source = decodeText(readFileSync(file), file).text;
  const warnings: string[] = [];
  const compiled = compileOrThrow(source, file, options, (line) => warnings.push(line));
  return { file, source, compiled, warnings };
}

export function prepare(read: ReadFile): Prepared {
  const { file } = read;
  const stated = statedFormatOf(file);
  const isForTsc = !stated && TYPESCRIPT_FILE.test(file);
  const input = { ...read, isForTsc };
  const plain = plainOf(input);
  if (stated !== "module" && isScript(plain)) return { ...input, format: "commonjs", draft: plain };
  if (stated === "commonjs" || (isForTsc && assignsExports(plain))) {
    return { ...input, format: "commonjs", draft: toCommonJs(input) };
  }
  const wantsVariables = wantsCommonJsVariables(input, plain, isForTsc);
  const draft = wantsVariables ? lower(input, WITH_COMMONJS_VARIABLES) : plain;
  return { ...input, format: "module", draft };
}
