// The language's own ways to use up an iterator, read as finishers so that they join the loop.
import { simpleArrow } from "../../plan/inline";
import type { Plan } from "../../plan/plan";
import type { AnyStage, ErasedStage } from "../../plan/rule";
import { globalPath } from "../../scope/globals";
import { isMember, unwrap, wrapped, type Node, type Range } from "../../syntax/nodes";
import { FINISHER_RULES } from "../stages/finishers";

/** An expression that only collects the items of its operand. */
export interface Consumer {
  readonly node: Node;
  readonly name: "toArray" | "toSet";
}

function isBuiltIn({ unit }: Plan, expression: Node, path: string): boolean {
  const node = unwrap(expression);
  const root = isMember(node) ? unwrap(node.object) : node;
  return (
    globalPath(node, unit.scopes) === path &&
    root.type === "Identifier" &&
    unit.stability.ofName(root) === "stable"
  );
}

/** `[...items]`, `Array.from(items)` or `new Set(items)`. */
export function consumerOf(plan: Plan, items: Node): Consumer | undefined {
  const { parent } = wrapped(items);
  if (parent.type === "SpreadElement") {
    const array = parent.parent;
    const isAlone = array.type === "ArrayExpression" && array.elements.length === 1;
    return isAlone ? { node: array, name: "toArray" } : undefined;
  }
  if (parent.type !== "CallExpression" && parent.type !== "NewExpression") return undefined;
  if (parent.arguments.length !== 1 || parent.arguments[0] !== wrapped(items)) return undefined;
  const isNew = parent.type === "NewExpression";
  if (!isBuiltIn(plan, parent.callee, isNew ? "Set" : "Array.from")) return undefined;
  return { node: parent, name: isNew ? "toSet" : "toArray" };
}

/** `[0, ...items]` or `f(...items)`, which read all the items at once. */
export function isSpread(items: Node): boolean {
  const { parent } = wrapped(items);
  return parent.type === "SpreadElement" && parent.parent.type !== "ObjectExpression";
}

export function finisherFor({ name, node }: Consumer, gap?: Range): ErasedStage {
  return { kind: "erased", name, rule: FINISHER_RULES[name]!, node, gap, stages: [], operands: [] };
}

/** `Array.from`, `[...%]` or `(items) => new Set(items)` as a finisher. */
export function asFinisher(plan: Plan, stage: AnyStage): ErasedStage | undefined {
  const ofBody = (body: Node, uses: readonly Node[]) => {
    const consumer = uses.length === 1 ? consumerOf(plan, uses[0]!) : undefined;
    return consumer?.node === unwrap(body) ? finisherFor(consumer, stage.gap) : undefined;
  };
  if (stage.kind === "topic") {
    return ofBody(
      stage.node,
      stage.uses.map(({ node }) => node),
    );
  }
  if (stage.kind !== "call") return undefined;
  if (isBuiltIn(plan, stage.node, "Array.from"))
    return finisherFor({ name: "toArray", node: stage.node }, stage.gap);
  const arrow = simpleArrow(plan, stage.node, 1);
  if (arrow?.node.params[0]?.type !== "Identifier") return undefined;
  return ofBody(arrow.body, plan.unit.scopes.referencesTo(arrow.bindings[0]!));
}
