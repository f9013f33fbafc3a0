// Svelte's plugin hands the source map so far to Svelte, which composes it into its own. Vite then
// composes the two again, and every place after a pipeline on its line comes out wrong.
import type { ViteConfig } from "./vue";

interface Api {
  compileSvelte?(...given: [request: { filename: string }, ...rest: unknown[]]): unknown;
}

const isSourceMap = (value: unknown) =>
  typeof value === "object" && value !== null && "mappings" in value;

/** Keeps that map from Svelte for the files that we rewrite. It must run before the plugin reads its API. */
export function serveSvelte({ plugins }: ViteConfig, isRewritten: (file: string) => boolean): void {
  const api = plugins.find(({ name }) => name === "vite-plugin-svelte:config")?.api as
    Api | undefined;
  const compile = api?.compileSvelte;
  if (!compile) return;
  api.compileSvelte = (request, ...rest) =>
    compile(
      request,
      ...rest.filter((each) => !isSourceMap(each) || !isRewritten(request.filename)),
    );
}
