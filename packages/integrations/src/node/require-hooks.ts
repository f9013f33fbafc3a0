// Node has no public hook for `require` before 22.15, and none that keeps `require.cache` after it.
import Module from "node:module";
import { dirname, resolve, sep } from "node:path";
import type { InlineOptions } from "@pipewright/core/options";
import { isLoadable, loadModule, type Format } from "./load";
import { aliasedFile, fileAt, isPath } from "./locate";

interface Loading {
  readonly id: string;
  readonly filename?: string | null;
  _compile(code: string, file: string, format?: Format): void;
}

interface Loader {
  _extensions: Record<string, (module: Loading, file: string) => void>;
  _resolveFilename(
    request: string,
    parent?: Loading,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
}

function locate(request: string, importer: string): string | undefined {
  if (!isPath(request)) return aliasedFile(request, importer);
  const namesFolder = /(?:^|[\\/])\.{0,2}$/.test(request);
  return fileAt(resolve(dirname(importer), request) + (namesFolder ? sep : ""), importer);
}

/** `reachesImports`: whether the `import` hooks also serve the imports of a required ES module. */
export function hookRequire(options: InlineOptions, reachesImports: boolean): void {
  const loader = Module as unknown as Loader;
  const { _resolveFilename: resolveNext, _extensions: handlers } = loader;

  loader._resolveFilename = function (request, parent, isMain, settings) {
    const importer = settings?.paths ? undefined : parent?.filename;
    const file = importer && isLoadable(importer) ? locate(request, importer) : undefined;
    return resolveNext.call(this, file ?? request, parent, isMain, settings);
  };

  // Node gives this handler every file whose extension has none of its own.
  const loadNext = handlers[".js"]!;
  handlers[".js"] = (module, file) => {
    if (!isLoadable(file)) return loadNext(module, file);
    const isMain = module.id === ".";
    const { format, code } = loadModule(file, options, {
      handsOn: isMain ? "module" : undefined,
      mustBeCommonJs: !reachesImports && !isMain,
    });
    module._compile(code, file, format);
  };
}
