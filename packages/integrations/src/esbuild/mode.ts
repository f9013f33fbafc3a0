import type { BuildOptions } from "esbuild";

/** esbuild has no mode. A build says so by defining NODE_ENV, or else by minifying. */
export function modeOf({ define, minify }: BuildOptions): string | undefined {
  const defined = define?.["process.env.NODE_ENV"];
  return defined ? defined.slice(1, -1) : minify ? "production" : undefined;
}
