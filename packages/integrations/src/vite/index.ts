import type { InlineOptions } from "@pipewright/core/options";
import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import { Components } from "../components/compile";
import type { ViteConfig } from "../components/vue";
import { rollupPlugin } from "../rollup/plugin";
import esbuild from "../esbuild";

interface ConfigContext {
  readonly meta?: { readonly rolldownVersion?: string };
}

/** Compiles pipelines in builds, in the dev server and in Vitest. */
export default function pipewright(options: InlineOptions = {}): { name: string } {
  let mode: string | undefined;
  const components = new Components(options);
  const compiler = () => rollupPlugin(options, () => mode, components);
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
    configResolved(config: ViteConfig) {
      mode = config.mode;
      components.configure(config);
    },
  };
  return createVitePlugin(() => ({ ...compiler(), vite }))(options) as Plugin;
}
