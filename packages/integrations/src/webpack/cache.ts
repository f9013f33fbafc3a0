// webpack's cache knows a loader's options only by their place in the config, and not NODE_ENV at all.
import { settingsKey } from "../shared/cache-keys";

interface Compilation {
  readonly valueCacheVersions?: Map<string, unknown>;
}

/** Rspack, Turbopack and thread-loader give only some of these. */
export interface CachedModule {
  readonly mode: string;
  readonly loaders?: readonly { readonly path?: string; readonly ident?: string }[];
  readonly loaderIndex?: number;
  readonly _compilation?: Compilation;
  readonly _module?: { readonly buildInfo?: { valueDependencies?: Map<string, unknown> } };
  readonly _compiler?: {
    readonly hooks?: { compilation: { tap(name: string, run: (next: Compilation) => void): void } };
  };
}

const IDENT = "pipewright-";

/** A rule's ident is part of each module's name, in the caches of webpack and of Rspack. */
export function identOf(options: unknown, mode: string | undefined): string {
  return IDENT + settingsKey(options, mode);
}

/**
 * For a rule that the user wrote. webpack builds a module again if a value that it depends on is not
 * among the compilation's, which after a start is so until the loader has run once.
 */
export function dependOnSettings(loader: CachedModule, options: unknown): void {
  if (loader.loaders?.[loader.loaderIndex ?? -1]?.ident?.startsWith(IDENT)) return;
  const values = loader._compilation?.valueCacheVersions;
  const info = values instanceof Map && loader._module?.buildInfo;
  if (!info) return;
  const key = identOf(options, loader.mode);
  (info.valueDependencies ??= new Map()).set(key, key);
  if (values.has(key)) return;
  values.set(key, key);
  loader._compiler?.hooks?.compilation.tap("pipewright", (next) => {
    next.valueCacheVersions?.set(key, key);
  });
}
