import type { InlineOptions } from "@pipewright/core/options";
import { createEsbuildPlugin } from "unplugin";
import { setUpEsbuild } from "./setup";

/** Compiles pipelines as esbuild loads each file. */
export default function pipewright(options: InlineOptions = {}): {
  name: string;
  setup(build: object): void | Promise<void>;
} {
  return createEsbuildPlugin<undefined, false>(() => ({
    name: "pipewright",
    // Through unplugin's `transform`, an error would lose its code frame.
    esbuild: { setup: (build) => setUpEsbuild(build, options) },
  }))();
}
