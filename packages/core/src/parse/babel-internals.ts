/**
 * Every use of @babel/parser's internals is declared here. The dependency is pinned for their sake.
 *
 * Its public modes cannot read a mixed chain. Hack mode with error recovery comes close, but it
 * recurses once a stage, has no lone `await`, and copies its list of errors at every backtrack, which
 * is quadratic in pipelines. Babel adds syntax by subclassing its parser, so we do the same.
 */
import { parse, tokTypes, type ParserOptions } from "@babel/parser";
import type { Comment, Node, NodeOf } from "../syntax/nodes";

export interface Position {
  readonly index: number;
}

export interface ParseError extends SyntaxError {
  readonly reasonCode: string;
  readonly pos: number;
  readonly details?: { readonly token?: string };
}

export type ErrorMaker = (at: Position, details: object) => ParseError;

interface State {
  readonly type: number;
  pos: number;
  start: number;
  readonly end: number;
  readonly value: unknown;
  startLoc: Position;
  readonly endLoc: Position | undefined;
  readonly lastTokEndLoc: Position;
  /** Makes `parseAwait` read no operand. */
  soloAwait: boolean;
  canStartJSXElement: boolean;
  containsEsc: boolean;
  /** Past the first, one for each JSX tag or element that is open. */
  readonly context: readonly unknown[];
  /** TypeScript only: whether `(a): b => c` may be an arrow in the middle of a conditional. */
  readonly tsArrowReturnTypeAllowed?: boolean;
  clone(): State;
  curPosition(): Position;
}

/** What is known of a run of calls and members. */
export interface Chain {
  stop: boolean;
}

export interface Modifiers {
  readonly allowedModifiers: readonly unknown[];
  readonly disallowedModifiers?: readonly unknown[];
}

export declare class BabelParser {
  constructor(options: ParserOptions, input: string, plugins: Map<string, object>);
  state: State;
  input: string;
  prodParam: {
    readonly hasAwait: boolean;
    readonly inFSharpPipelineDirectBody: boolean;
    currentFlags(): number;
    enter(flags: number): void;
    exit(): void;
  };
  parse(): { program: NodeOf<"Program">; comments: Comment[] };
  next(): void;
  nextToken(): void;
  getTokenFromCode(code: number): void;
  finishToken(type: number): void;
  readWord(firstCode: number): void;
  readWord1(firstCode?: number): string;
  addComment(comment: Comment): void;
  hasPrecedingLineBreak(): boolean;
  startNode(): object;
  startNodeAt(start: Position): object;
  startNodeAtNode(first: LeanNode): object;
  resetEndLocation(node: LeanNode, end?: Position): void;
  resetStartLocationFromNode(node: LeanNode, first: LeanNode): void;
  createIdentifier(node: object, name: string): Node;
  finishNode(node: object, type: string): Node;
  finishNodeAt(node: LeanNode, type: string, end: Position): LeanNode;
  raise(
    make: ErrorMaker,
    at: Position | { loc: { start: Position } },
    details?: object,
  ): ParseError;
  tryParse<T>(parse: (abort: () => never) => T): { node: T | null };
  isBinaryOperator(type: number): boolean;
  parseMaybeAssign(errors?: unknown, afterLeft?: unknown): Node;
  parseIdentifier(isKey?: boolean): Node;
  parseExprOp(left: Node, start: Position, precedence: number): Node;
  parseExprSubscripts(errors?: unknown): Node;
  parseSubscripts(base: Node, start: Position): Node;
  parseMember(base: Node, start: Position, chain: Chain, computed: false, optional: false): Node;
  parseCoverCallAndAsyncArrowHead(base: Node, start: Position, chain: Chain, optional: false): Node;
  parseConditional(test: Node, start: Position, errors: unknown): Node;
  parseSubscript(base: Node, start: Position, noCalls: boolean, chain: Chain): Node;
  parseDecorator(): Node;
  parseTopicReference(proposal: string): Node;
  nextTokenStart(): number;
  parseAwait(start: Position): Node;
  recordAwaitIfAllowed(): boolean;
  topicReferenceIsAllowedInCurrentContext(): boolean;
  registerTopicReference(): void;
  /** Babel has and calls the rest only for TypeScript. */
  tsParseType(): Node;
  tsParseTypeMember(): Node;
  tsParseTypeMemberSemicolon(): void;
  tsParseArrayTypeOrHigher(): Node;
  tsParseTypeAnnotation(): Node;
  tsParseTypeOrTypePredicateAnnotation(token: number): Node;
  tsParseModifiers(modifiers: Modifiers, node: object): void;
  tsIsArrowReturnTypeRestrictedAt?(offset: number): boolean;
  tsParseWithRestrictedArrowReturnType?(parse: () => Node, allowed?: boolean): Node;
}

/** Babel tells a position from a node by its class. We read no line or column. */
const BabelPosition = parse("").loc!.start.constructor as new (
  line: number,
  column: number,
  index: number,
) => Position;

/**
 * Stands in for Babel's node, whose prototype has an enumerable method. That takes `for…in` off its
 * fast path, and so does adding `parent` later. Together they doubled the cost of a walk.
 */
export class LeanNode {
  declare type: string;
  declare start: number;
  declare end: number;
  declare parent: undefined;

  constructor(start: number) {
    this.type = "";
    this.start = start;
    this.end = 0;
    this.parent = undefined;
  }

  /** Stored, this would be half of the tree, and the collector's copying of it a third of a compile. */
  get loc(): { start: Position; end: Position } {
    return { start: new BabelPosition(0, 0, this.start), end: new BabelPosition(0, 0, this.end) };
  }

  set loc(_: unknown) {
    // Babel sets `start` and `end` beside it.
  }
}

/** A token's number is its place in the table of token types. */
export const Token = {
  OpeningParenthesis: 10,
  ClosingParenthesis: 11,
  Comma: 12,
  Semicolon: 13,
  Dot: 16,
  Pipe: 39,
  Percent: 54,
  /** A word that is no keyword in any context. */
  Name: 133,
} as const;

/** The flag of `prodParam` that brackets set, and that lets `|>` continue an expression. */
export const PIPES_ALLOWED: number = 16;

/**
 * The class that `parse` uses with these plugins. It is not exported, so a setter catches one of its
 * instances as it is built, and is gone again before any other code runs.
 */
export function parserClass(plugins: readonly string[]): typeof BabelParser {
  const field = "sawUnambiguousESM";
  let found: unknown;
  Object.defineProperty(Object.prototype, field, {
    configurable: true,
    set(this: object) {
      found = this.constructor;
    },
  });
  try {
    parse("", { plugins: plugins as NonNullable<ParserOptions["plugins"]> });
  } finally {
    delete (Object.prototype as Record<string, unknown>)[field];
  }
  const hooks = (found as typeof BabelParser | undefined)?.prototype;
  if (!hooks?.isBinaryOperator || !("pipeline" in tokTypes)) {
    throw new Error(
      "Pipewright needs the exact version of @babel/parser in its package.json. Remove the override that replaces it.",
    );
  }
  return found as typeof BabelParser;
}
