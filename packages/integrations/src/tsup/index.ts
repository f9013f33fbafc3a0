import { readFile } from "node:fs/promises";
import type { InlineOptions } from "@pipewright/core/options";
import type { Plugin } from "esbuild";
import { setUpEsbuild } from "../esbuild/setup";
import { isInstalled } from "../shared/host-file";
import { hasPipelineSyntax } from "../shared/pipeline-syntax";
import { refusal } from "../shared/refusal";

interface Settings {
  esbuildPlugins?: Plugin[];
  readonly dts?: { readonly entry?: string | object };
  readonly experimentalDts?: unknown;
}

const ADVICE =
  'Run pipewright check --emit --declaration --emitDeclarationOnly --rootDir src --outDir .types first, and set dts: { entry: ".types/index.d.ts" }.';

/** tsup has TypeScript read the files, in a thread that no plugin reaches. */
function declaresFromSource({ dts, experimentalDts }: Settings): boolean {
  if (!dts) return Boolean(experimentalDts);
  const entries = typeof dts.entry === "object" ? Object.values(dts.entry) : [dts.entry];
  return !entries.every((entry) => /\.d\.[cm]?ts$/.test(String(entry)));
}

function pluginFor(settings: Settings, options: InlineOptions): Plugin {
  return {
    name: "pipewright",
    setup(build) {
      if (declaresFromSource(settings)) {
        build.onLoad({ filter: /\.(?:[cm]?ts|tsx)$/, namespace: "file" }, async ({ path }) => {
          if (isInstalled(path)) return undefined;
          if (!hasPipelineSyntax(await readFile(path, "utf8"), path, options)) return undefined;
          const { message } = refusal("unreadDeclarations", path, { tool: "tsup", advice: ADVICE });
          return { errors: [{ text: message }] };
        });
      }
      setUpEsbuild(build, options);
    },
  };
}

/** For tsup's `plugins`. Compiles pipelines, and stops a build whose declarations would be wrong. */
export default function pipewright(options: InlineOptions = {}): { name: string } {
  const plugin = {
    name: "pipewright",
    buildStart(this: { options: Settings }) {
      // Every format and every rebuild shares these settings.
      const others = this.options.esbuildPlugins?.filter(({ name }) => name !== "pipewright");
      this.options.esbuildPlugins = [pluginFor(this.options, options), ...(others ?? [])];
    },
  };
  return plugin;
}
