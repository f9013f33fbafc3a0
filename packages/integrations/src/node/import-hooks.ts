// What `import` does, whether Node runs the hooks in the program's thread or in one of their own.
import {
  createRequire,
  type LoadFnOutput,
  type ResolveFnOutput,
  type ResolveHookContext,
} from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { bridgeImports, bridgeIn, bridgeUrl } from "./interop";
import { printWarnings, textOf, type Files } from "./load";
import { aliasedFile, fileAt, isLoadable, isPath, requiredFile } from "./locate";

/** Yields each specifier that Node should resolve, and is given its answer or its error. */
export type Resolving = Generator<string, ResolveFnOutput, ResolveFnOutput>;

const NOT_FOUND = [
  "ERR_MODULE_NOT_FOUND",
  "ERR_UNSUPPORTED_DIR_IMPORT",
  "ERR_PACKAGE_PATH_NOT_EXPORTED",
];

export function loadableFileOf(url: string | undefined): string | undefined {
  const file = url?.startsWith("file:") ? fileURLToPath(url) : undefined;
  return file && isLoadable(file) ? file : undefined;
}

/** The file as TypeScript spells it, where `imports` or `exports` led; or what `require` finds. */
function secondChoice(failure: unknown, specifier: string, importer: string): string {
  const { code = "", url } = failure as { code?: string; url?: string };
  if (!NOT_FOUND.includes(code)) throw failure;
  try {
    const twin = url && fileAt(fileURLToPath(url), importer);
    return twin || requiredFile(specifier, importer, createRequire(importer).resolve);
  } catch {
    throw failure;
  }
}

function* resolveFrom(importer: string, specifier: string): Resolving {
  const url = isPath(specifier) ? new URL(specifier, pathToFileURL(importer)) : undefined;
  const file = url ? fileAt(fileURLToPath(url), importer) : aliasedFile(specifier, importer);
  try {
    return yield file ? pathToFileURL(file).href + (url ? url.search + url.hash : "") : specifier;
  } catch (error) {
    return yield pathToFileURL(secondChoice(error, specifier, importer)).href;
  }
}

export function* resolveImport(specifier: string, context: ResolveHookContext): Resolving {
  const importer = loadableFileOf(context.parentURL);
  if (!importer) return yield specifier;
  const bridge = bridgeIn(specifier);
  const resolved = yield* resolveFrom(importer, bridge?.specifier ?? specifier);
  if (bridge) return yield bridgeUrl(bridge, resolved.url);
  // TypeScript imports JSON with no attribute, as `resolveJsonModule` allows.
  const isBare = resolved.url.endsWith(".json") && !context.importAttributes?.type;
  return isBare ? { ...resolved, importAttributes: { type: "json" } } : resolved;
}

/**
 * CommonJS that a hook supplies gets a `require` with no cache, so this hands the module to the
 * real loader. Node finds the names that it exports by scanning the copy, which never runs.
 */
function throughRequire(code: string): string {
  const load = 'process.getBuiltinModule("module")._extensions[".js"](module, __filename)';
  const copy = code.replace(/^#!/, "//");
  return `return void ${load};\n() => {\n${copy}\n}`;
}

/** `undefined` leaves the file to Node. */
export function loadImport(url: string, files: Files): LoadFnOutput | undefined {
  const file = loadableFileOf(url);
  if (!file) return undefined;
  const prepared = files.take(file);
  const { format, draft } = prepared;
  if (format === "commonjs") {
    return { format, source: throughRequire(draft.code), shortCircuit: true };
  }
  printWarnings(prepared);
  bridgeImports(prepared, files);
  return { format, source: textOf(prepared, draft), shortCircuit: true };
}
