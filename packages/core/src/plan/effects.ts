import type { Unit } from "../find/unit";
import { runtimeExportOf } from "../scope/imports";
import { isCalled, isLiveImport } from "../scope/live-imports";
import {
  isFunction,
  isMember,
  isPrimitiveLiteral,
  runsOutside,
  unwrap,
  type Node,
  type NodeOf,
} from "../syntax/nodes";

/** What evaluating an expression can do or notice, from least to most. */
export const Effect = {
  /** Gives the same whenever it runs, and nobody can tell that it did. */
  None: 0,
  /** Reads a global that the file neither declares nor touches. */
  Undeclared: 1,
  /** Reads a variable that may change. */
  Reads: 2,
  /** Runs code, but only code reached through undeclared globals. */
  Foreign: 3,
  /** May do anything. */
  Any: 4,
} as const;

export type Effect = (typeof Effect)[keyof typeof Effect];

export function strongest(effects: readonly Effect[]): Effect {
  return effects.reduce((a, b) => (a > b ? a : b), Effect.None);
}

/** Whether two evaluations may swap places. */
export function commute(a: Effect, b: Effect): boolean {
  const [weak, strong] = a < b ? [a, b] : [b, a];
  if (weak === Effect.None || strong <= Effect.Reads) return true;
  return weak === Effect.Undeclared && strong === Effect.Foreign;
}

/** The effect of calling `subject`, or of anything else that may run its getters or `valueOf`. */
export function running(subject: Effect, operands: readonly Effect[] = []): Effect {
  const isForeign = subject === Effect.Undeclared || subject === Effect.Foreign;
  return isForeign && !operands.includes(Effect.Any) ? Effect.Foreign : Effect.Any;
}

/** An import is stable only where it is called. As data it may be an `export let`. */
function ofStable({ scopes }: Unit, node: Node): Effect {
  return isLiveImport(node, scopes) && !isCalled(node) ? Effect.Reads : Effect.None;
}

/** Stage makers of the runtime that accept anything, so that building the stage cannot throw. */
const TOTAL_MAKERS = /^(prop|invoke|defaultTo|log)$/;

/** Those that refuse only a first argument that is not a function. */
const CALLBACK_MAKERS =
  /^(tap|map|filter|flatMap|(take|drop)While|scan|reduce|find|some|every|forEach|\w+By)$/;

function buildsQuietly(
  unit: Unit,
  { callee, arguments: [first] }: NodeOf<"CallExpression">,
): boolean {
  const name = runtimeExportOf(callee, unit.scopes) ?? "";
  return (
    TOTAL_MAKERS.test(name) ||
    (CALLBACK_MAKERS.test(name) && first !== undefined && isFunction(first))
  );
}

/** Past this depth an expression is assumed to do anything, which keeps the answer cheap. */
const MAX_DEPTH = 24;

/** Before `super()`, reading `this` throws. */
function isInConstructor(node: Node): boolean {
  for (; node.type !== "Program"; node = node.parent) {
    const { parent } = node;
    if (!isFunction(parent) || parent.type === "ArrowFunctionExpression" || runsOutside(node))
      continue;
    return parent.type === "ClassMethod" && parent.kind === "constructor";
  }
  return false;
}

export function effectOf(unit: Unit, expression: Node, depth = 0): Effect {
  if (depth > MAX_DEPTH) return Effect.Any;
  const node = unwrap(expression);
  switch (node.type) {
    case "Identifier": {
      const stability = unit.stability.ofName(node);
      if (stability === "stable") return ofStable(unit, node);
      return stability === "undeclared" ? Effect.Undeclared : Effect.Reads;
    }
    case "ThisExpression":
      return isInConstructor(node) ? Effect.Reads : Effect.None;
    // Where a pipeline asks about an outer topic, that topic is a name or a literal.
    case "TopicReference":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "RegExpLiteral":
    case "MetaProperty":
    case "Import":
    case "PrivateName":
      return Effect.None;
    default:
      return isPrimitiveLiteral(node) ? Effect.None : effectOfParts(unit, node, depth);
  }
}

function effectOfParts(unit: Unit, node: Node, depth: number): Effect {
  const of = (child: Node | null): Effect =>
    child ? effectOf(unit, child, depth + 1) : Effect.None;
  if (isMember(node)) {
    if (unit.stability.isStableMember(node)) return ofStable(unit, node);
    return running(of(node.object), node.computed ? [of(node.property)] : []);
  }
  switch (node.type) {
    case "ArrayExpression":
      return strongest(node.elements.map(of));
    case "ObjectExpression":
      return strongest(node.properties.map(of));
    case "ObjectMethod":
    case "ObjectProperty":
      if (node.computed && !isPrimitiveLiteral(node.key)) return Effect.Any;
      return node.type === "ObjectProperty" ? of(node.value) : Effect.None;
    case "SequenceExpression":
      return strongest(node.expressions.map(of));
    case "ConditionalExpression":
      return strongest([node.test, node.consequent, node.alternate].map(of));
    case "LogicalExpression":
      return strongest([of(node.left), of(node.right)]);
    case "UnaryExpression":
      return /^(!|void|typeof)$/.test(node.operator)
        ? of(node.argument)
        : running(of(node.argument));
    case "AwaitExpression":
      return running(of(node.argument));
    case "BinaryExpression": {
      const { operator, left, right } = node;
      if (operator === "===" || operator === "!==") return strongest([of(left), of(right)]);
      if (operator === ">>" || operator === "<<") return running(strongest([of(left), of(right)]));
      const isNumeric = (operand: Node) => unwrap(operand).type === "NumericLiteral";
      const isArithmetic = !operator.startsWith("in") && isNumeric(left) && isNumeric(right);
      return isArithmetic ? Effect.None : running(of(left), [of(right)]);
    }
    case "CallExpression": {
      const operands = node.arguments.map(of);
      return buildsQuietly(unit, node)
        ? strongest([of(node.callee), ...operands])
        : running(of(node.callee), operands);
    }
    default:
      return Effect.Any;
  }
}
