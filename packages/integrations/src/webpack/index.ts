import type { InlineOptions } from "@pipewright/core/options";
import { createWebpackPlugin } from "unplugin";
import { compileForWebpack, runLoader, type LoaderContext } from "./loader";
import { sourceFileOf } from "../rollup/plugin";

const plugin = createWebpackPlugin<InlineOptions, false>((options) => ({
  name: "pipewright",
  enforce: "pre",
  transformInclude: (id) => sourceFileOf(id) !== undefined,
  transform(source) {
    const { loaderContext } = this.getNativeBuildContext!() as { loaderContext: LoaderContext };
    return compileForWebpack(loaderContext, source, options);
  },
}));

/** Compiles pipelines before any loader sees them. The same module also serves as a loader. */
export default function pipewright(options?: InlineOptions): { apply(compiler: object): void };
export default function pipewright(this: unknown, first: unknown = {}, map?: object): unknown {
  if (typeof first === "string") return runLoader(this as LoaderContext, first, map);
  return plugin(first as InlineOptions);
}
