import { before, bisect } from "../syntax/lines";
import { isField, isListedStatement, statementsOf, type Node } from "../syntax/nodes";

/** What new text must not start or end with, given where the expression it replaces stands. */
export interface Neighbours {
  /** It begins a statement, an arrow's body or a default export, where `{` and `function` mean something else. */
  readonly leads: boolean;
  /** The statement before it has no semicolon, and would run on into `(` or `[`. */
  readonly followsOpenStatement: boolean;
  /** It ends a statement that has no semicolon, and the next line could continue it. */
  readonly needsSemicolon: boolean;
  /** It holds an `in` and stands in the first clause of a `for`, which a bare `in` would end. */
  readonly mayExposeIn: boolean;
  /** It begins a decorator, where little more than `a.b(c)` may stand bare. */
  readonly followsAt: boolean;
}

export const CONTINUES_STATEMENT: RegExp = /^[([`+\-/*<]/;

/** The widest node that shares one edge with `node`, unless another rewrite will see to that edge. */
function widest(
  node: Node,
  edge: "start" | "end",
  isRewritten: (node: Node) => boolean,
  stop: (node: Node) => boolean,
): Node | undefined {
  while (!stop(node) && node.parent[edge] === node[edge] && node.parent.type !== "Program") {
    node = node.parent;
    if (isRewritten(node)) return undefined;
  }
  return node;
}

function isOpenBefore(
  statement: Node,
  source: string,
  isRewritten: (node: Node) => boolean,
): boolean {
  if (!isListedStatement(statement)) return false;
  const { parent } = statement;
  const siblings = statementsOf(parent)!;
  const index = bisect(siblings.length, (at) => siblings[at]!.start >= statement.start);
  const previous =
    before(siblings, index) ?? ("directives" in parent ? parent.directives.at(-1) : undefined);
  if (!previous) return false;
  const isClosed =
    source[previous.end - 1] === ";" ||
    /^(Function|Class)Declaration$|^BlockStatement$/.test(previous.type);
  return !isClosed || isRewritten(previous);
}

function nextToken(source: string, offset: number): string {
  const trivia = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
  trivia.lastIndex = offset;
  trivia.test(source);
  return source.slice(trivia.lastIndex, trivia.lastIndex + 2);
}

function isInForClause(node: Node): boolean {
  while (!node.parent.type.endsWith("Statement") && node.type !== "Program") node = node.parent;
  return node.parent.type === "ForStatement" && node.parent.init === node;
}

export function neighboursOf(
  node: Node,
  source: string,
  isRewritten: (node: Node) => boolean,
): Neighbours {
  const first = widest(node, "start", isRewritten, (each) => each.type === "ExpressionStatement");
  const startsStatement = first?.type === "ExpressionStatement";
  const owner = first?.parent;
  const leads =
    startsStatement ||
    owner?.type === "ExportDefaultDeclaration" ||
    (owner?.type === "ArrowFunctionExpression" && owner.body === first);

  const isStatement = (each: Node) => isListedStatement(each) || isField(each);
  const last = widest(node, "end", isRewritten, isStatement);
  const next = last && isStatement(last) ? nextToken(source, node.end) : "";
  return {
    leads,
    followsAt: owner?.type === "Decorator",
    followsOpenStatement: startsStatement && isOpenBefore(first, source, isRewritten),
    needsSemicolon: CONTINUES_STATEMENT.test(next) && next !== "++" && next !== "--",
    mayExposeIn: /\bin\b/.test(source.slice(node.start, node.end)) && isInForClause(node),
  };
}
