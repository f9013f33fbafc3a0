import type { InlineOptions } from "@pipewright/core/options";
import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import { rollupPlugin } from "../rollup/plugin";
import esbuild from "../esbuild";

interface ConfigContext {
  readonly meta?: { readonly rolldownVersion?: string };
}

/** Compiles pipelines in builds, in the dev server and in Vitest. */
export default function pipewright(options: InlineOptions = {}): { name: string } {
  let mode: string | undefined;
  const compiler = () => rollupPlugin(options, () => mode);
  const vite = {
    // The scan for dependencies and the bundles of workers do not run the user's plugins.
    config(this: ConfigContext | undefined) {
      return {
        optimizeDeps: this?.meta?.rolldownVersion
          ? { rolldownOptions: { plugins: [compiler()] } }
          : { esbuildOptions: { plugins: [esbuild(options)] } },
        worker: { plugins: () => [compiler()] },
      };
    },
    configResolved(config: { mode: string }) {
      mode = config.mode;
    },
  };
  return createVitePlugin(() => ({ ...compiler(), vite }))(options) as Plugin;
}
