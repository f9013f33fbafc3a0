// The little of Babel that the plugin uses, which is the same in 7 and 8.
import type { HostSyntax } from "@pipewright/core/syntax";

export interface Tree {
  program: { extra?: { pipewright?: { hidesCalls: boolean } } };
}

export interface TreeNode {
  readonly type: string;
  start: number | null;
  readonly end: number;
}

export interface ParserOptions extends HostSyntax {
  readonly sourceFileName?: string;
}

export interface BabelFile {
  readonly ast: Tree;
  readonly code: string | undefined;
  readonly opts: { readonly parserOpts: ParserOptions };
  readonly scope: { crawl(): void };
}

export interface BabelApi {
  assertVersion(range: string): void;
  env(): string;
  addExternalDependency(file: string): void;
  assumption(name: string): boolean | undefined;
  caller<T>(read: (caller: object | undefined) => T): T;
  readonly types: { traverseFast(root: object, visit: (node: TreeNode) => void): void };
  parseSync(code: string, options: object): Tree;
  transformFromAstSync(tree: Tree, code: string | undefined, options: object): { code: string };
}
