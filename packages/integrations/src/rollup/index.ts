import type { InlineOptions } from "@pipewright/core/options";
import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import { rollupPlugin } from "./plugin";

/** Compiles pipelines before any other plugin sees them. Rollup has no mode, so NODE_ENV decides. */
export default function pipewright(options: InlineOptions = {}): { name: string } {
  return createRollupPlugin(() => rollupPlugin(options, () => undefined))(options) as Plugin;
}
