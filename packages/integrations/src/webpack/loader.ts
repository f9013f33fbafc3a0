import type { SourceMap } from "@pipewright/core/compile";
import type { InlineOptions } from "@pipewright/core/options";
import { composeMaps } from "../shared/compose-maps";
import { compileOrThrow, isInstalled, manifestOf, nearerManifests } from "../shared/host-file";
import { dependOnSettings, type CachedModule } from "./cache";

export type LoaderContext = CachedModule & {
  readonly resourcePath: string;
  /** Turbopack gives a module with no type. */
  readonly _module?: { readonly type?: string };
  getOptions(): InlineOptions;
  addDependency(file: string): void;
  addMissingDependency?(file: string): void;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: object): void;
};

/** Loaders that want the file as it is written. */
const AS_DATA = /[\\/](?:raw|file|url)-loader[\\/]/;

function isData({ _module, loaders = [] }: LoaderContext): boolean {
  return (
    /^asset|^json/.test(_module?.type ?? "") || loaders.some(({ path }) => AS_DATA.test(path ?? ""))
  );
}

/** webpack prints an error's stack unless it is told not to. */
export function withoutStack(error: Error): Error {
  return Object.assign(error, { hideStack: true, stack: "" });
}

/** `undefined` if there is nothing to change. */
function compileForWebpack(
  loader: LoaderContext,
  source: string,
  options: InlineOptions,
): { code: string; map: SourceMap } | undefined {
  const { resourcePath: file, mode: hostMode } = loader;
  if (isInstalled(file) || isData(loader)) return undefined;
  const manifest = manifestOf(file);
  if (manifest) loader.addDependency(manifest);
  for (const path of nearerManifests(file, manifest)) loader.addMissingDependency?.(path);
  dependOnSettings(loader, options);
  const warn = (line: string) => loader.emitWarning(withoutStack(new Error(line)));
  try {
    const result = compileOrThrow(source, file, options, warn, { hostMode });
    return result.code === source ? undefined : { code: result.code, map: result.map };
  } catch (error) {
    throw error instanceof SyntaxError ? withoutStack(error) : error;
  }
}

export function runLoader(loader: LoaderContext, source: string, earlierMap?: object): void {
  const result = compileForWebpack(loader, source, loader.getOptions());
  if (!result) return loader.callback(null, source, earlierMap);
  const map = earlierMap ? composeMaps(result.map, earlierMap) : result.map;
  loader.callback(null, result.code, map);
}
