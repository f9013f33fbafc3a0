import type { HostNode } from "../shared/stand-in/tree";

export interface ParserOptions {
  readonly filePath?: string;
  readonly [name: string]: unknown;
}

export interface Parsed {
  readonly ast: HostNode;
  readonly visitorKeys?: Record<string, string[]>;
  readonly services?: object;
}

export type Parse = (text: string, options: ParserOptions) => Parsed;

/** The parser that a config has chosen. */
export interface Parser {
  parse?(text: string, options: ParserOptions): HostNode;
  parseForESLint?: Parse;
}

/** What we use of the nodes that typescript-eslint keeps beside its own. */
export interface TypeScriptNode {
  readonly parent?: TypeScriptNode;
  readonly expression?: TypeScriptNode;
  getStart(): number;
}
