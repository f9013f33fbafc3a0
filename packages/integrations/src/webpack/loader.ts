import type { SourceMap } from "@pipewright/core/compile";
import type { InlineOptions } from "@pipewright/core/options";
import { composeMaps } from "../shared/compose-maps";
import { compileOrThrow, isInstalled, manifestOf } from "../shared/host-file";

export interface LoaderContext {
  readonly resourcePath: string;
  readonly mode: string;
  /** Turbopack gives a module with no type. */
  readonly _module?: { readonly type?: string };
  getOptions(): InlineOptions;
  addDependency(file: string): void;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: object): void;
}

/** webpack prints an error's stack unless it is told not to. */
export function withoutStack(error: Error): Error {
  return Object.assign(error, { hideStack: true, stack: "" });
}

/** `undefined` if there is nothing to change. */
export function compileForWebpack(
  loader: LoaderContext,
  source: string,
  options: InlineOptions,
): { code: string; map: SourceMap } | undefined {
  const { resourcePath: file, mode: hostMode } = loader;
  if (isInstalled(file) || loader._module?.type?.startsWith("asset")) return undefined;
  const manifest = manifestOf(file);
  if (manifest) loader.addDependency(manifest);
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
