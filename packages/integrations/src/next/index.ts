import type { InlineOptions } from "@pipewright/core/options";
import { runLoader, withoutStack, type LoaderContext } from "../webpack/loader";
import { configure, type NextConfig } from "./config";
import { guardEntry } from "./entries";

function load(loader: LoaderContext & { rootContext: string }, source: string, map?: object): void {
  try {
    guardEntry(source, loader.resourcePath, loader.rootContext, loader.getOptions());
  } catch (error) {
    throw error instanceof SyntaxError ? withoutStack(error) : error;
  }
  runLoader(loader, source, map);
}

function wrap(config: object, options: InlineOptions): object {
  if (config instanceof Promise) return config.then((settled: object) => wrap(settled, options));
  if (typeof config !== "function") return configure(config as NextConfig, options);
  return (...given: unknown[]) =>
    wrap((config as (...all: unknown[]) => object)(...given), options);
}

/**
 * Adds pipelines to a Next config, or to a function or a promise that gives one, for Turbopack and
 * webpack. `next build` checks types with `pipewright check`. The same module serves as the loader.
 */
export default function withPipewright<Config extends object>(
  config?: Config,
  options?: InlineOptions,
): Config;
export default function withPipewright(
  this: unknown,
  first: unknown = {},
  second?: object,
): unknown {
  if (typeof first !== "string") return wrap(first as object, second ?? {});
  return load(this as Parameters<typeof load>[0], first, second);
}
