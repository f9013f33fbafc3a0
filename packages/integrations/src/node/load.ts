import { readFileSync, writeSync } from "node:fs";
import { dirname, extname } from "node:path";
import { pathToFileURL } from "node:url";
import type { InlineOptions } from "@pipewright/core/options";
import type { TransformOptions } from "esbuild";
import { decodeText } from "../shared/encoding";
import {
  compileOrThrow,
  isInstalled,
  isUserSource,
  manifestOf,
  TYPESCRIPT_FILE,
} from "../shared/host-file";
import { lower, needsLowering, type CompiledFile, type Lowered } from "../shared/lower";
import { inlineMapComment } from "../shared/map-comment";
import { isScript } from "./script";

export type Format = "module" | "commonjs";

export interface NodeModule {
  readonly format: Format;
  /** With an inline source map, if it is not the user's own text. */
  readonly code: string;
}

export interface LoadRequest {
  /** The format that the caller hands to Node's other loader, which will read the file again. */
  readonly handsOn: Format | undefined;
  readonly mustBeCommonJs?: boolean;
}

/** A script with a shebang often has no extension. */
export function isLoadable(file: string): boolean {
  return isUserSource(file) || (extname(file) === "" && !isInstalled(file));
}

function statedFormatOf(file: string): Format | undefined {
  if (/\.m[jt]s$/i.test(file)) return "module";
  if (/\.c[jt]s$/i.test(file)) return "commonjs";
  const manifest = manifestOf(file);
  if (!manifest) return undefined;
  const { type } = JSON.parse(readFileSync(manifest, "utf8").trim()) as { type?: string };
  // In a CommonJS package, TypeScript is still written with `import`, so the syntax decides.
  return type === "module" ? "module" : undefined;
}

function toCommonJs(file: string): TransformOptions {
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  return {
    format: "cjs",
    banner: `"use strict"; var $meta = ${JSON.stringify(meta)};`,
    define: { "import.meta": "$meta" },
  };
}

/** TypeScript that tsc would make CommonJS may use its variables beside `import`. */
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

function inFormat(input: CompiledFile, mustBeCommonJs: boolean): [Format, Lowered] {
  const { file, compiled } = input;
  const stated = statedFormatOf(file);
  const isPlainScript = !TYPESCRIPT_FILE.test(file) && isScript(compiled.code);
  const plain = !isPlainScript && needsLowering(input) ? lower(input) : compiled;
  if (stated !== "module" && (isPlainScript || isScript(plain.code))) return ["commonjs", plain];
  const mayBeForTsc = !stated && TYPESCRIPT_FILE.test(file);
  const assignsExports = mayBeForTsc && /^(?:module\.exports|exports)\b.* = /m.test(plain.code);
  if (stated === "commonjs" || mustBeCommonJs || assignsExports) {
    return ["commonjs", lower(input, toCommonJs(file))];
  }
  const wantsVariables = mayBeForTsc
    ? /\b(?:require|__dirname|__filename)\b/.test(plain.code)
    : TYPESCRIPT_FILE.test(file) && /\bimport\s+[\w$]+\s*=\s*require\(/.test(compiled.code);
  return ["module", wantsVariables ? lower(input, WITH_COMMONJS_VARIABLES) : plain];
}

/** Reads a file and makes it what Node can run. Throws a `CompileError`. */
export function loadModule(
  file: string,
  options: InlineOptions,
  { handsOn, mustBeCommonJs = false }: LoadRequest,
): NodeModule {
  const source = decodeText(readFileSync(file), file).text;
  const warnings: string[] = [];
  const warn = (line: string) => warnings.push(`${line}\n`);
  const compiled = compileOrThrow(source, file, options, warn, { alwaysParse: true });
  const [format, result] = inFormat({ file, source, compiled }, mustBeCommonJs);
  // The console of the thread that runs hooks may not be flushed before the program ends.
  if (warnings.length > 0 && format !== handsOn) writeSync(2, warnings.join(""));
  if (result.code === source) return { format, code: source };
  const map = { ...result.map, sources: [pathToFileURL(file).href] };
  return { format, code: `${result.code}\n${inlineMapComment(map)}\n` };
}
