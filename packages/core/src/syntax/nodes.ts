import type * as babel from "@babel/types";

/** Offsets into the source text, in UTF-16 code units. `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

interface Linked extends Range {
  /** Set by scope analysis. A program is its own parent. */
  parent: Node;
}

/** `input |> a |> b`, flat however long it is. */
export interface PipelineExpression extends Linked {
  readonly type: "PipelineExpression";
  readonly input: Node;
  readonly stages: readonly PipelineStage[];
}

/** Starts at its `|>`. */
export interface PipelineStage extends Linked {
  readonly type: "PipelineStage";
  readonly body: Node;
}

/** The whole body of the stage `|> await`. */
export interface LoneAwait extends Linked {
  readonly type: "LoneAwait";
}

type Child<T> = babel.CallExpression extends T
  ? Node | Extract<T, null | undefined>
  : T extends babel.Node
    ? Own<T>
    : T extends (infer Element)[]
      ? Child<Element>[]
      : T;

type Own<T> = T extends unknown
  ? Linked & { [Key in keyof T as Exclude<Key, keyof Range | "extra" | "loc">]: Child<T[Key]> }
  : never;

/** Babel's tree, with parentheses as nodes, places that are always known, and our pipelines. */
export type Node = Own<babel.Node> | PipelineExpression | PipelineStage | LoneAwait;

export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;

export type FunctionNode = NodeOf<babel.Function["type"]>;

export type MemberNode = NodeOf<"MemberExpression" | "OptionalMemberExpression">;

export interface Comment extends Range {
  readonly type: "CommentBlock" | "CommentLine";
  readonly value: string;
}

type Wrapper = NodeOf<
  | "ParenthesizedExpression"
  | "TSAsExpression"
  | "TSSatisfiesExpression"
  | "TSNonNullExpression"
  | "TSTypeAssertion"
  | "TSInstantiationExpression"
  | "TypeCastExpression"
>;

/** Parentheses and type syntax: `(o.m as F)()` still calls a method. */
export function isWrapper(node: Node): node is Wrapper {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "TypeCastExpression":
      return true;
    default:
      return false;
  }
}

export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The opposite of `unwrap`: the node with all the wrappers around it. */
export function wrapped(node: Node): Node {
  while (isWrapper(node.parent) && node.parent.expression === node) node = node.parent;
  return node;
}

export function unparenthesized(node: Node): Node {
  while (node.type === "ParenthesizedExpression") node = node.expression;
  return node;
}

export function isFunction(node: Node): node is FunctionNode {
  switch (node.type) {
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
    case "ObjectMethod":
    case "ClassMethod":
    case "ClassPrivateMethod":
      return true;
    default:
      return false;
  }
}

export function isClass(node: Node): node is NodeOf<"ClassExpression" | "ClassDeclaration"> {
  return node.type === "ClassExpression" || node.type === "ClassDeclaration";
}

export function isField(node: Node): node is NodeOf<babel.Property["type"]> {
  return (
    node.type === "ClassProperty" ||
    node.type === "ClassPrivateProperty" ||
    node.type === "ClassAccessorProperty"
  );
}

export function isLoop(node: Node): node is NodeOf<babel.Loop["type"]> {
  switch (node.type) {
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return true;
    default:
      return false;
  }
}

export function isMember(node: Node): node is MemberNode {
  return node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
}

export type ShiftNode = NodeOf<"BinaryExpression"> & { readonly operator: ">>" | "<<" };

export function isShift(node: Node): node is ShiftNode {
  return node.type === "BinaryExpression" && (node.operator === ">>" || node.operator === "<<");
}

/** The `m` of `o.m` or `o["m"]`. */
export function memberName({ computed, property }: MemberNode): string | undefined {
  if (computed) return property.type === "StringLiteral" ? property.value : undefined;
  return property.type === "Identifier" ? property.name : undefined;
}

export function isPrimitiveLiteral(node: Node): boolean {
  switch (node.type) {
    case "NumericLiteral":
    case "BigIntLiteral":
    case "StringLiteral":
    case "BooleanLiteral":
    case "NullLiteral":
      return true;
    case "TemplateLiteral":
      return node.expressions.length === 0;
    case "UnaryExpression":
      return node.operator === "-" && /^(Numeric|BigInt)Literal$/.test(node.argument.type);
    default:
      return false;
  }
}

/** A computed key or a decorator stands inside its member, but runs outside it. */
export function runsOutside(child: Node): boolean {
  return child.type === "Decorator" || ("key" in child.parent && child.parent.key === child);
}

/** The statements that `node` holds directly, if it is a program, a block or a `case`. */
export function statementsOf(node: Node): readonly Node[] | undefined {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return node.body;
    case "SwitchCase":
      return node.consequent;
    default:
      return undefined;
  }
}

export function isListedStatement(node: Node): boolean {
  const { parent } = node;
  if (parent.type === "SwitchCase") return parent.test !== node;
  return node !== parent && statementsOf(parent) !== undefined;
}
