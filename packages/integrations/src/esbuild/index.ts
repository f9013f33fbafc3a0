import type { InlineOptions } from "@pipewright/core/options";
import type { PluginBuild } from "esbuild";
import { setUpEsbuild } from "./setup";

/** Compiles pipelines as esbuild loads each file. */
export default function pipewright(options: InlineOptions = {}): {
  name: string;
  setup(build: object): void | Promise<void>;
} {
  return { name: "pipewright", setup: (build) => setUpEsbuild(build as PluginBuild, options) };
}
