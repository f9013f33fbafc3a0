import { printNodes } from "@pipewright/core/compile";
import { headline, throwOnErrors } from "@pipewright/core/diagnostics";
import { compileFile, nearestManifest, UNNAMED_FILE } from "@pipewright/core/files";
import type { InlineOptions } from "@pipewright/core/options";
import type { BabelApi, BabelFile, ParserOptions, Tree } from "./babel";
import { hideFromSnapshots, restoreSnapshotCalls } from "./inline-snapshots";

export interface PluginOptions extends InlineOptions {
  /** What Babel's own plugin calls `style`. */
  readonly proposal?: "fsharp" | "hack" | "minimal";
}

export default function pipewright(
  babel: object,
  options: PluginOptions = {},
  folder?: string,
): object {
  const api = babel as BabelApi;
  api.assertVersion("^7.20.0 || ^8.0.0-0");
  const hostMode = api.env();
  // babel-loader compiles again when this file changes. A plugin cannot name one for each source.
  const manifest = folder && nearestManifest(folder);
  if (manifest) api.addExternalDependency(manifest);
  const { proposal, ...inline } = options;
  if (proposal !== undefined) inline.style ??= proposal === "minimal" ? "fsharp" : proposal;
  // Bundlers and babel-jest say who they are. Jest's snapshot writer does not.
  const mayWriteSnapshots = api.caller((caller) => caller === undefined);
  const weakensForOf =
    api.assumption("iterableIsArray") || api.assumption("skipForOfIteratorClosing");
  /** The parser options of the files whose text has been through the compiler. */
  const compiledFiles = new WeakSet<ParserOptions>();

  function compile(source: string, { sourceFileName, sourceType, plugins }: ParserOptions) {
    return compileFile(source, sourceFileName, inline, {
      hostMode,
      sourceType,
      plugins,
      weakensForOf,
    });
  }

  function lower(source: string, parserOptions: ParserOptions, parse: (code: string) => Tree) {
    const result = compile(source, parserOptions);
    throwOnErrors(result.diagnostics, parserOptions.sourceFileName ?? UNNAMED_FILE, source);
    for (const warning of result.diagnostics) console.warn(headline(warning));
    if (result.code === source) return undefined;
    const tree = printNodes(source, result, parse);
    const hidesCalls = mayWriteSnapshots && source.includes("InlineSnapshot");
    if (hidesCalls) hideFromSnapshots(api, tree, source, result);
    tree.program.extra = { ...tree.program.extra, pipewright: { hidesCalls } };
    return tree;
  }

  /** `transformFromAst` skips the parser, and its tree may no longer match its text. */
  function lowerTree({ ast, code, opts: { parserOpts }, scope }: BabelFile): void {
    const fromText = code ? compile(code, parserOpts) : undefined;
    if (fromText?.code === code && fromText?.diagnostics.length === 0) return;
    const alone = { configFile: false, babelrc: false };
    const source = api.transformFromAstSync(ast, undefined, { ...alone, retainLines: true }).code;
    const tree = lower(source, parserOpts, (text) => api.parseSync(text, { ...alone, parserOpts }));
    if (!tree) return;
    Object.assign(ast.program, tree.program);
    scope.crawl();
  }

  return {
    name: "pipewright",

    parserOverride(
      source: string,
      parserOptions: ParserOptions,
      parse: (code: string, options: object) => Tree,
    ) {
      compiledFiles.add(parserOptions);
      return lower(source, parserOptions, (code) => parse(code, parserOptions));
    },

    pre(file: BabelFile) {
      const { ast, opts, scope } = file;
      if (!compiledFiles.has(opts.parserOpts) && !ast.program.extra?.pipewright) lowerTree(file);
      if (!ast.program.extra?.pipewright?.hidesCalls) return;
      restoreSnapshotCalls(api, ast);
      scope.crawl();
    },

    visitor: {},
  };
}
