import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { ESLint, Linter } from "eslint";

type Exports = ESLint.Plugin & { readonly default?: ESLint.Plugin };

function pluginNamed(name: string, file: string): Exports | undefined {
  const require = createRequire(resolve(file));
  try {
    return require(name) as Exports;
  } catch {
    // A shared config may have brought it along, out of the project's own reach.
    const loaded = Object.values(require.cache).map(
      (module) => module?.exports as Exports | undefined,
    );
    return loaded.find((each) => each && "processors" in each && each.meta?.name === name);
  }
}

/**
 * A file has one processor, so ours has replaced that of eslint-plugin-vue or eslint-plugin-svelte,
 * and must run it. Those apply `<!-- eslint-disable -->`, and change no text.
 */
export function frameworkProcessor(file: string): Linter.Processor | undefined {
  const framework = /\.(vue|svelte)$/.exec(file)?.[1];
  const plugin = framework && pluginNamed(`eslint-plugin-${framework}`, file);
  return plugin ? (plugin.default ?? plugin).processors?.[framework] : undefined;
}
