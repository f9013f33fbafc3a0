// Where hooks run in a thread of their own, Node gives them none of the imports of an ES module that
// is reached by `require`. So Node takes it only if they need no hook, and else it becomes CommonJS.
import { readFileSync } from "node:fs";
import Module, { isBuiltin } from "node:module";
import { dirname, extname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { types } from "node:util";
import { manifestOf, TYPESCRIPT_FILE } from "../shared/host-file";
import { loadableFileOf } from "./import-hooks";
import type { Files } from "./load";
import { statedFormatOf, type Format, type Prepared } from "./prepare";
import { importsOf } from "./syntax";

export interface Loading {
  readonly id: string;
  readonly filename?: string | null;
  exports: unknown;
  importMeta?: object;
  require(request: string): unknown;
  _compile(code: string, file: string, format?: Format): void;
}

type Resolve = (specifier: string) => string;

const resolvers = new Map<string, Resolve>();

/** Node's `import.meta.resolve`, for a module beside `file`. Our hooks serve it if it is source. */
function resolverBeside(file: string, extension = extname(file)): Resolve {
  const name = `${file}.resolver${extension}`;
  if (!resolvers.has(name)) {
    const module = new Module(name) as unknown as Loading;
    module._compile("export const { resolve } = import.meta;", name, "module");
    resolvers.set(name, (module.exports as { resolve: Resolve }).resolve);
  }
  return resolvers.get(name)!;
}

export function importMetaOf(file: string): object {
  const resolve: Resolve = (specifier) => resolverBeside(file)(specifier);
  return { url: pathToFileURL(file).href, filename: file, dirname: dirname(file), resolve };
}

/** The user's files that a module imports, or `undefined` if an import of it needs the hooks. */
function unaidedImports({ file, draft }: Prepared): string[] | undefined {
  const imported: string[] = [];
  for (const { source, attributes } of importsOf(draft)) {
    if (isBuiltin(source.value)) continue;
    try {
      const url = resolverBeside(file, ".unhooked")(source.value);
      if (url !== resolverBeside(file)(source.value)) return undefined;
      if (url.endsWith(".json") && !attributes?.length) return undefined;
      imported.push(...[loadableFileOf(url) ?? []].flat());
    } catch {
      return undefined;
    }
  }
  return imported;
}

/** Whether Node, reading the file by itself, would run what we would. */
function isPlain({ file, draft, format }: Prepared): boolean {
  if (!/\.[cm]?js$/.test(file) || draft.code !== readFileSync(file, "utf8")) return false;
  const manifest = format === "module" && !statedFormatOf(file) && manifestOf(file);
  return !manifest || !("type" in JSON.parse(readFileSync(manifest, "utf8").trim()));
}

/** The ES modules of one thread that `require` reaches. */
export class RequiredModules {
  /** Those that Node can load with all that they import. */
  private readonly plain = new Set<string>();
  private readonly converted = new WeakSet<object>();

  constructor(private readonly files: Files) {}

  needsNoHooks(root: Prepared): boolean {
    const imports = TYPESCRIPT_FILE.test(root.file) ? undefined : unaidedImports(root);
    if (!imports) return false;
    const reached = new Set(imports);
    for (const file of reached) {
      if (this.plain.has(file)) continue;
      const prepared = this.files.peek(file);
      const more = isPlain(prepared) && unaidedImports(prepared);
      if (!more) return false;
      for (const each of more) reached.add(each);
    }
    for (const file of reached) this.plain.add(file);
    return true;
  }

  /** Makes the `require` calls that stand for a module's imports find and give what `import` would. */
  followImportRules(module: Loading, { file, draft, isForTsc }: Prepared): void {
    this.converted.add(module);
    if (isForTsc) return;
    const imports = new Set(importsOf(draft).map(({ source }) => source.value));
    const require = module.require.bind(module);
    module.require = (request) => {
      const url = imports.has(request) && !isBuiltin(request) && resolverBeside(file)(request);
      if (!url || !url.startsWith("file:")) return require(request);
      const target = fileURLToPath(url);
      const exports = require(target) as { __esModule?: boolean } | undefined;
      if (!exports?.__esModule || types.isModuleNamespaceObject(exports)) return exports;
      const { _cache: cache } = Module as unknown as { _cache: Record<string, object> };
      // To Node, the default of CommonJS is all of it, whatever it says of itself.
      return this.converted.has(cache[target]!)
        ? exports
        : { ...exports, __esModule: true, default: exports };
    };
  }
}
