import { createRequire } from "node:module";
import type { API, CompilerOptions, ParsedCommandLine } from "typescript-7/sync";
import { Refusal } from "./checker";

interface RawConfig {
  readonly extends?: string | readonly string[];
  readonly compilerOptions?: { readonly plugins?: unknown };
}

function resolveBase(base: string, config: string): string | undefined {
  const require = createRequire(config);
  for (const name of [base, `${base}.json`, `${base}/tsconfig.json`]) {
    try {
      const path = require.resolve(name);
      if (path.endsWith(".json")) return path;
    } catch {
      // TypeScript reports a base that is missing.
    }
  }
  return undefined;
}

/** TypeScript 7's parsed options keep only the names of plugins, so these come from the JSON. */
export function pluginsOf(api: API, config: string, above: readonly string[] = []): unknown {
  if (above.includes(config)) return undefined;
  const raw = (api.readConfigFile(config).config ?? {}) as RawConfig;
  const bases = [raw.extends ?? []].flat().flatMap((base) => resolveBase(base, config) ?? []);
  return (
    raw.compilerOptions?.plugins ??
    bases.map((base) => pluginsOf(api, base, [...above, config])).findLast(Boolean)
  );
}

export interface CommandLine {
  readonly options: CompilerOptions;
  readonly operands: readonly string[];
}

export function readCommandLine(api: API, args: readonly string[]): CommandLine {
  if (args.length === 0) return { options: {}, operands: [] };
  const { options, fileNames, errors, raw } = api.parseCommandLine(args);
  if (errors[0]) throw new Refusal(`TS${errors[0].code}: ${errors[0].text}`);
  // `--outDir null` takes an option away.
  const cleared = Object.entries(raw ?? {}).filter(([, value]) => value === null);
  return {
    options: { ...options, ...Object.fromEntries(cleared.map(([name]) => [name, undefined])) },
    operands: fileNames,
  };
}

/** The options that decide which files a tsconfig includes. */
const CHOOSES_FILES = /^(allowJs|checkJs|resolveJsonModule|outDir|declarationDir)$/;
const NO_INPUTS = 18003;

export interface NativeConfig extends ParsedCommandLine {
  readonly path: string;
  /** Those of its options that are not the tsconfig's own. */
  readonly overrides: CompilerOptions;
}

/** A tsconfig's JSON, with more options. */
export function rawConfigWith(api: API, path: string, options: object): object {
  const raw = (api.readConfigFile(path).config ?? {}) as RawConfig;
  return { ...raw, compilerOptions: { ...raw.compilerOptions, ...options } };
}

export function readConfig(api: API, path: string, overrides: CompilerOptions): NativeConfig {
  const parsed = api.parseConfigFile(path);
  const config = { ...parsed, path, overrides, options: { ...parsed.options, ...overrides } };
  const choosing = Object.entries(overrides).filter(([name]) => CHOOSES_FILES.test(name));
  if (choosing.length === 0) return config;
  const raw = rawConfigWith(api, path, Object.fromEntries(choosing));
  const { fileNames } = api.parseJsonConfigFileContent(raw, { configFileName: path });
  const errors = parsed.errors.filter(({ code }) => code !== NO_INPUTS || fileNames.length === 0);
  return { ...config, fileNames, errors };
}
