import { createRequire } from "node:module";
import { resolve } from "node:path";
import { isError } from "@pipewright/core/diagnostics";
import { resolveOptions } from "@pipewright/core/files";
import { SOURCE_FILE } from "@pipewright/core/options";
import type { Unit } from "@pipewright/core/syntax";
import { viewOf } from "@pipewright/core/type-view";
import type { HostNode } from "../shared/stand-in/tree";
import { counterpartsOf } from "./counterparts";
import type { Parse, Parsed, ParserOptions, TypeScriptNode } from "./host-parser";

/** What we use of typescript-eslint's parser services. */
interface Services {
  readonly program?: {
    getCompilerOptions(): { lib?: string[]; jsxFactory?: string; jsxFragmentFactory?: string };
  } | null;
  readonly esTreeNodeToTSNodeMap: WeakMap<HostNode, TypeScriptNode>;
  readonly tsNodeToESTreeNodeMap: WeakMap<TypeScriptNode, HostNode>;
}

interface System {
  readFile(path: string, encoding?: string): string | undefined;
}

export function usesTypes({ project, projectService }: ParserOptions): boolean {
  return Boolean(project || projectService);
}

function systemsOf(file: string): Set<System> {
  const systems = [resolve(file), import.meta.url].flatMap((from) => {
    try {
      return (createRequire(from)("typescript") as { sys?: System }).sys ?? [];
    } catch {
      return [];
    }
  });
  return new Set(systems);
}

function viewOnDisk(path: string, text: string | undefined): string | undefined {
  const isSource = SOURCE_FILE.test(path) && !/[\\/]node_modules[\\/]|\.d\.[cm]?ts$/.test(path);
  if (text === undefined || !isSource) return text;
  const { options, diagnostics } = resolveOptions(path);
  return diagnostics.some(isError) ? text : (viewOf(text, path, options)?.code ?? text);
}

/**
 * typescript-eslint has TypeScript read imported files from disk, and offers no hook for that. Left
 * alone, it would take `export const n = x |> f` for a comparison. So while it parses, it reads views.
 */
export function withViewsOnDisk<Result>(file: string | undefined, parse: () => Result): Result {
  const originals = [...systemsOf(file ?? "file.ts")].map((system) => {
    const { readFile } = system;
    system.readFile = (path, encoding) => viewOnDisk(path, readFile.call(system, path, encoding));
    return { system, readFile };
  });
  try {
    return parse();
  } finally {
    for (const { system, readFile } of originals) system.readFile = readFile;
  }
}

/** The options for a parse without types, with what the parser would have taken from tsconfig. */
function withoutTypes(options: ParserOptions, { program }: Services): ParserOptions {
  const { lib, jsxFactory, jsxFragmentFactory } = program?.getCompilerOptions() ?? {};
  const inherited = Object.entries({
    lib: lib?.map((file) => file.replace(/^lib\.|\.d\.ts$/g, "")),
    jsxPragma: jsxFactory?.split(".")[0],
    jsxFragmentName: jsxFragmentFactory?.split(".")[0],
  }).filter(([, value]) => value !== undefined);
  const untyped = { project: undefined, projectService: undefined };
  return { ...Object.fromEntries(inherited), ...options, ...untyped };
}

/** Rules walk the source's tree, and each question about a node's type goes to the type view. */
export function parseWithTypes(
  unit: Unit,
  options: ParserOptions,
  parse: Parse,
  parseSyntax: (options: ParserOptions) => Parsed,
): Parsed {
  const view = viewOf(unit.source, unit.reporter.file, unit.options)!;
  const typed = parse(view.code, options);
  const services = (typed.services ?? {}) as Services;
  const parsed = parseSyntax(withoutTypes(options, services));
  if (!services.program) return parsed;

  // The services answer through these same maps, so adding to them is enough.
  const { esTreeNodeToTSNodeMap: toTypeScript, tsNodeToESTreeNodeMap: toTree } = services;
  const pairs = counterpartsOf(parsed, typed.ast, view, (node) => toTypeScript.get(node));
  for (const { node, counterpart, isExact } of pairs) {
    const typeScriptNode = toTypeScript.get(counterpart);
    if (!typeScriptNode) continue;
    toTypeScript.set(node, typeScriptNode);
    if (isExact && toTree.get(typeScriptNode) === counterpart) toTree.set(typeScriptNode, node);
  }
  return { ...parsed, services };
}
