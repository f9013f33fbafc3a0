// Node has no public hook for `require` before 22.15, and none that keeps `require.cache` after it.
import Module from "node:module";
import { bridgeImports } from "./interop";
import { printWarnings, textOf, type Files } from "./load";
import { isLoadable, requiredFile } from "./locate";
import { toCommonJs } from "./prepare";
import { importMetaOf, RequiredModules, type Loading } from "./required-module";

interface Loader {
  _extensions: Record<string, (module: Loading, file: string) => void>;
  _resolveFilename(
    request: string,
    parent?: Loading,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
}

/** `reachesImports`: whether the `import` hooks also serve the imports of a required ES module. */
export function hookRequire(files: Files, reachesImports: boolean): void {
  const loader = Module as unknown as Loader;
  const { _resolveFilename: resolveNext, _extensions: handlers } = loader;
  const required = new RequiredModules(files);

  loader._resolveFilename = function (request, parent, isMain, settings) {
    const importer = settings?.paths ? undefined : parent?.filename;
    const resolve = (name: string) => resolveNext.call(this, name, parent, isMain, settings);
    return importer && isLoadable(importer)
      ? requiredFile(request, importer, resolve)
      : resolve(request);
  };

  // Node gives this handler every file whose extension has none of its own.
  const loadNext = handlers[".js"]!;
  handlers[".js"] = (module, file) => {
    if (!isLoadable(file)) return loadNext(module, file);
    const prepared = files.take(file);
    let { format, draft } = prepared;
    // Node hands a main module on to `import`, which reads the file again.
    if (format === "module" && module.id === ".") return module._compile(draft.code, file, format);
    printWarnings(prepared);
    if (format === "module" && reachesImports) bridgeImports(prepared, files);
    else if (format === "module" && !required.needsNoHooks(prepared)) {
      required.followImportRules(module, prepared);
      [format, draft] = ["commonjs", toCommonJs(prepared)];
    }
    Object.defineProperty(module, "importMeta", { value: importMetaOf(file), configurable: true });
    module._compile(textOf(prepared, draft), file, format);
  };
}
