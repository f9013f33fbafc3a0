// Vue's plugin also reads components from the disk, for hot reload and for imported types, and it
// serves their blocks as modules of their own. All of that passes through its compiler.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Compiled } from "@pipewright/core/compile";
import { compileComponentFile, compileFile, type VueCompiler } from "@pipewright/core/files";
import type { InlineOptions } from "@pipewright/core/options";
import { composeMaps } from "../shared/compose-maps";
import { isInstalled, isUserSource } from "../shared/host-file";

interface Mapped {
  readonly map?: object | undefined;
}

interface Descriptor {
  readonly template: (Mapped & { readonly ast?: object }) | null;
}

interface Compiler {
  parse(source: string, options?: { filename?: string }): { descriptor: Descriptor };
  compileScript(descriptor: Descriptor, options: object): Mapped;
  compileTemplate(options: { ast?: object; inMap?: object }): Mapped;
}

interface FileSystem {
  fileExists(file: string): boolean;
  readFile(file: string): string | undefined;
  realpath?(file: string): string;
}

interface VueOptions {
  readonly compiler?: Compiler | null;
  readonly script?: { readonly fs?: FileSystem };
  readonly template?: { readonly compilerOptions?: object };
}

export interface ViteConfig {
  readonly root: string;
  readonly mode: string;
  readonly plugins: readonly { readonly name?: string; readonly api?: unknown }[];
}

type Compile = (source: string, file: string) => Compiled;

const DISK: FileSystem = {
  fileExists: existsSync,
  readFile: (file) =>
    existsSync(file) ? readFileSync(file, "utf8").replace(/^\uFEFF/, "") : undefined,
  realpath: realpathSync,
};

/** Vite resolves one config more than once, and a second wrapper would compile compiled code. */
const originals = new WeakMap<object, VueOptions>();

function readingPipelines(compiler: Compiler, compile: Compile): Compiler {
  const results = new WeakMap<object, Compiled>();
  const toSource = <Output extends Mapped>(output: Output, input: object | undefined): Output => {
    const result = input && results.get(input);
    return result && output.map ? { ...output, map: composeMaps(output.map, result.map) } : output;
  };
  return {
    ...compiler,
    parse(source, options) {
      const file = options?.filename;
      const result = file && !isInstalled(file) ? compile(source, file) : undefined;
      const parsed = compiler.parse(result?.code ?? source, options);
      const { descriptor } = parsed;
      // Vue caches what it parses, so two sources may share these objects.
      for (const key of [descriptor, descriptor.template?.ast, descriptor.template?.map]) {
        if (key && result && result.code !== source) results.set(key, result);
        else if (key) results.delete(key);
      }
      return parsed;
    },
    compileScript: (descriptor, options) =>
      toSource(compiler.compileScript(descriptor, options), descriptor),
    compileTemplate: (options) =>
      toSource(compiler.compileTemplate(options), options.ast ?? options.inMap),
  };
}

/**
 * Has Vue's plugin, if the config holds it, compile pipelines. The function that it gives finds a
 * component's diagnostics, and leaves the code to that plugin.
 */
export function serveVue(
  { plugins, root, mode: hostMode }: ViteConfig,
  inline: InlineOptions,
): Compile | undefined {
  const api = plugins.find(({ name }) => name === "vite:vue")?.api as { options: VueOptions };
  if (!api) return undefined;
  if (!originals.has(api)) originals.set(api, api.options);
  const { compiler: given, script, template } = originals.get(api)!;
  const compiler =
    given ?? (createRequire(join(root, "package.json"))("vue/compiler-sfc") as Compiler);
  const vue = {
    compiler: compiler as unknown as VueCompiler,
    templateOptions: template?.compilerOptions,
  };
  const compile: Compile = (source, file) =>
    compileComponentFile(source, file, inline, { hostMode, vue });

  // `defineProps<Props>()` has Vue parse the file that declares `Props`.
  const files = script?.fs ?? DISK;
  const readFile = (file: string) => {
    const text = files.readFile(file);
    if (text === undefined || isInstalled(file)) return text;
    if (/\.vue$/i.test(file)) return compile(text, file).code;
    return isUserSource(file) ? compileFile(text, file, inline, { hostMode }).code : text;
  };
  api.options = {
    ...api.options,
    compiler: readingPipelines(compiler, compile),
    script: { ...api.options.script, fs: { ...files, readFile } },
  };
  return (source, file) => ({ ...compile(source, file), code: source });
}
