import { resolve } from "node:path";
import type { InlineOptions } from "@pipewright/core/options";
import { Components } from "../components/compile";
import { scanComponents } from "../components/scan";
import type { ViteConfig } from "../components/vue";
import { rollupPlugin } from "../rollup/plugin";
import esbuild from "../esbuild";
import { fileKey } from "../shared/cache-keys";

interface ConfigContext {
  readonly meta?: { readonly rolldownVersion?: string };
}

interface VitestContext {
  experimental_defineCacheKeyGenerator?(keyOf: (module: { id: string }) => string): void;
}

/** Compiles pipelines in builds, in the dev server and in Vitest. */
export default function pipewright(options: InlineOptions = {}): { name: string } {
  let mode: string | undefined;
  const components = new Components(options);
  const compiler = () => rollupPlugin(options, () => mode, components);
  const vite = {
    // The scan for dependencies and the bundles of workers do not run the user's plugins.
    config(
      this: ConfigContext | undefined,
      { root = "" }: { root?: string },
      env: { mode: string },
    ) {
      // Of a plugin, only the name is in the key of the bundled dependencies.
      const name = `pipewright:${fileKey(resolve(root, "index.html"), options, env.mode)}`;
      return {
        optimizeDeps: this?.meta?.rolldownVersion
          ? { rolldownOptions: { plugins: [{ ...compiler(), name }] } }
          : {
              esbuildOptions: { plugins: [{ ...esbuild(options), name }, scanComponents(options)] },
            },
        worker: { plugins: () => [compiler()] },
      };
    },
    configResolved(config: ViteConfig) {
      mode = config.mode;
      components.configure(config);
    },
    configureVitest(context: VitestContext) {
      context.experimental_defineCacheKeyGenerator?.(({ id }) => fileKey(id, options, mode));
    },
  };
  return { ...compiler(), ...vite };
}
