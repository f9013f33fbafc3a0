import type { InlineOptions } from "@pipewright/core/options";
import { tsdownHooks } from "../tsdown/hooks";
import { rollupPlugin } from "./plugin";

/** Compiles pipelines before any other plugin sees them. Rollup has no mode, so NODE_ENV decides. */
export default function pipewright(options: InlineOptions = {}): { name: string } {
  return { ...rollupPlugin(options, () => undefined), ...tsdownHooks(options) };
}
