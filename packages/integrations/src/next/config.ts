import { fileURLToPath } from "node:url";
import { SOURCE_FILE, type InlineOptions } from "@pipewright/core/options";
import { RAW_PARSE_ISSUE } from "./entries";
import { checkTypes } from "./type-check";

interface WebpackConfig {
  readonly module: { readonly rules: unknown[] };
}

/** The parts of Next's config that the adapter sets. */
export interface NextConfig {
  readonly turbopack?: { rules?: Record<string, unknown>; ignoreIssue?: unknown[] };
  readonly webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
  readonly typescript?: { ignoreBuildErrors?: boolean; tsconfigPath?: string };
  readonly compiler?: { runAfterProductionCompile?(build: { projectDir: string }): Promise<void> };
}

const SOURCE_GLOB = "*.{cjs,cts,js,jsx,mjs,mts,ts,tsx}";

function withTypeCheck({ typescript, compiler }: NextConfig, options: InlineOptions): NextConfig {
  if (typescript?.ignoreBuildErrors) return {};
  return {
    typescript: { ...typescript, ignoreBuildErrors: true },
    compiler: {
      ...compiler,
      async runAfterProductionCompile(build) {
        checkTypes(build.projectDir, typescript?.tsconfigPath ?? "tsconfig.json", options);
        await compiler?.runAfterProductionCompile?.(build);
      },
    },
  };
}

export function configure(config: NextConfig, given: InlineOptions): NextConfig {
  const { turbopack = {}, webpack } = config;
  // Turbopack refuses options that JSON would change, such as `undefined`.
  const options = JSON.parse(JSON.stringify(given)) as InlineOptions;
  const loader = { loader: fileURLToPath(import.meta.url), options };
  const { [SOURCE_GLOB]: sameGlob = [], ...rules } = turbopack.rules ?? {};
  const rule = { condition: { not: "foreign" }, loaders: [loader] };
  return {
    ...config,
    ...withTypeCheck(config, options),
    turbopack: {
      ...turbopack,
      // Rules run in order, and no other loader can read a pipeline.
      rules: { [SOURCE_GLOB]: [rule, sameGlob].flat(), ...rules },
      ignoreIssue: [...(turbopack.ignoreIssue ?? []), RAW_PARSE_ISSUE],
    },
    webpack(base, context) {
      const result = webpack ? webpack(base, context) : base;
      const exclude = /[\\/]node_modules[\\/]/;
      result.module.rules.push({ test: SOURCE_FILE, exclude, enforce: "pre", use: [loader] });
      return result;
    },
  };
}
