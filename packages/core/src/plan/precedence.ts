import { isMember, type Node } from "../syntax/nodes";

/** How tightly an expression binds, as coarsely as the choice of parentheses allows. */
export const Precedence = {
  Sequence: 0,
  Assignment: 1,
  Binary: 2,
  Unary: 3,
  /** May be followed by `.name` or `(…)`. */
  Call: 4,
  /** May also follow `new`. */
  Primary: 5,
} as const;

export type Precedence = (typeof Precedence)[keyof typeof Precedence];

export function precedenceOf(node: Node): Precedence {
  switch (node.type) {
    case "SequenceExpression":
      return Precedence.Sequence;
    case "AssignmentExpression":
    case "ArrowFunctionExpression":
    case "ConditionalExpression":
    case "YieldExpression":
      return Precedence.Assignment;
    case "BinaryExpression":
    case "PipelineExpression":
    case "LogicalExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSInstantiationExpression":
      return Precedence.Binary;
    case "CallExpression":
    case "MemberExpression":
    case "TaggedTemplateExpression":
      return Precedence.Call;
    case "TSNonNullExpression":
      return Math.min(precedenceOf(node.expression), Precedence.Call) as Precedence;
    case "NewExpression":
      return node.arguments.length > 0 ? Precedence.Call : Precedence.Unary;
    case "Identifier":
    case "ThisExpression":
    case "TopicReference":
    case "ParenthesizedExpression":
    case "ArrayExpression":
    case "ObjectExpression":
    case "TemplateLiteral":
    case "StringLiteral":
    case "NumericLiteral":
    case "BigIntLiteral":
    case "BooleanLiteral":
    case "NullLiteral":
      return Precedence.Primary;
    default:
      // Also `a?.b`, whose chain must not grow, and `/a/`, which must not meet another slash.
      return Precedence.Unary;
  }
}

/** Whether `node` stands where any expression but a sequence can. */
export function standsAlone(node: Node): boolean {
  const { parent } = node;
  if (isMember(parent)) return parent.object !== node;
  switch (parent.type) {
    case "CallExpression":
    case "OptionalCallExpression":
    case "NewExpression":
      return parent.callee !== node;
    case "ConditionalExpression":
      return parent.test !== node;
    case "ParenthesizedExpression":
    case "ArrayExpression":
    case "ObjectProperty":
    case "SpreadElement":
    case "SequenceExpression":
    case "TemplateLiteral":
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "YieldExpression":
    case "ArrowFunctionExpression":
    case "VariableDeclarator":
    case "ClassProperty":
    case "ClassPrivateProperty":
    case "JSXExpressionContainer":
    case "JSXSpreadAttribute":
    case "ExportDefaultDeclaration":
    case "PipelineStage":
      return true;
    default:
      return parent.type.endsWith("Statement");
  }
}

/** The widest node that starts where `node` does. */
function widestFrom(node: Node): Node {
  while (node.parent.start === node.start && node.parent.type !== "Program") node = node.parent;
  return node;
}

/** In `new a.b.C()`, a call anywhere in `a.b.C` would take the arguments for itself. */
export function followsNew(node: Node): boolean {
  const widest = widestFrom(node);
  return widest.parent.type === "NewExpression" && widest.parent.callee === widest;
}

/** TypeScript misreads a top-level `await {`. */
export function followsAwait(node: Node): boolean {
  return widestFrom(node).parent.type === "AwaitExpression";
}
