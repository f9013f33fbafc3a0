// What `import` does, whether Node runs the hooks in the program's thread or in one of their own.
import type { LoadFnOutput, ResolveHookContext } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { InlineOptions } from "@pipewright/core/options";
import { isLoadable, loadModule } from "./load";
import { aliasedFile, fileAt, isPath } from "./locate";

function loadableFileOf(url: string | undefined): string | undefined {
  const file = url?.startsWith("file:") ? fileURLToPath(url) : undefined;
  return file && isLoadable(file) ? file : undefined;
}

/** The specifier that Node should resolve in place of the one that was written. */
export function redirect(specifier: string, { parentURL }: ResolveHookContext): string {
  const importer = loadableFileOf(parentURL);
  if (!importer) return specifier;
  const url = isPath(specifier) ? new URL(specifier, parentURL) : undefined;
  const file = url ? fileAt(fileURLToPath(url), importer) : aliasedFile(specifier, importer);
  return file ? pathToFileURL(file).href + (url ? url.search + url.hash : "") : specifier;
}

/** TypeScript imports JSON with no attribute, as `resolveJsonModule` allows. */
export function withAttributes<Resolved extends { url: string }>(
  resolved: Resolved,
  { parentURL, importAttributes }: ResolveHookContext,
): Resolved {
  const isBare = resolved.url.endsWith(".json") && !importAttributes?.type;
  return isBare && loadableFileOf(parentURL)
    ? { ...resolved, importAttributes: { type: "json" } }
    : resolved;
}

/**
 * CommonJS that a hook supplies gets a `require` with no cache, so this hands the module to the
 * real loader. Node finds the names that it exports by scanning the copy, which never runs.
 */
function throughRequire(code: string): string {
  const load = 'process.getBuiltinModule("module")._extensions[".js"](module, __filename)';
  const copy = code.replace(/^#!/, "//").replace(/\n\/\/# sourceMappingURL=.*\n$/, "");
  return `return void ${load};\n() => {\n${copy}\n}`;
}

/** `undefined` leaves the file to Node. */
export function loadImport(url: string, options: InlineOptions): LoadFnOutput | undefined {
  const file = loadableFileOf(url);
  if (!file) return undefined;
  const { format, code } = loadModule(file, options, { handsOn: "commonjs" });
  return { format, source: format === "module" ? code : throughRequire(code), shortCircuit: true };
}
