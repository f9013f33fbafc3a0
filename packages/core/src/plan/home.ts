import type { Unit } from "../find/unit";
import { runsApart } from "../scope/reactive";
import {
  isField,
  isFunction,
  isListedStatement,
  isLoop,
  runsOutside,
  type Node,
} from "../syntax/nodes";

/** The place nearest to an expression at which a declaration can stand. */
export interface Home {
  /**
   * - `listed`: a statement in a list; the declaration goes before it.
   * - `branch`: the bare body of an `if` or a loop, which needs braces first.
   * - `arrow`: an arrow's expression body, which must become a block.
   */
  readonly kind: "listed" | "branch" | "arrow";
  readonly node: Node;
  /** The expression is in a loop's head, so one declaration serves many evaluations. */
  readonly repeats: boolean;
}

function isBranch(node: Node): boolean {
  const { parent } = node;
  if (parent.type === "IfStatement") return parent.test !== node;
  return (isLoop(parent) || parent.type === "WithStatement") && parent.body === node;
}

/**
 * A default parameter and a class field have no home: they run once for each call or instance, and a
 * variable outside would be shared by them all. Nor has the body of an arrow that is being inlined.
 */
export function homeOf(
  plan: { unit: Unit; isClaimed(node: Node): boolean },
  expression: Node,
): Home | undefined {
  let repeats = false;
  for (let node = expression; ; node = node.parent) {
    const { parent } = node;
    const isInlined =
      plan.isClaimed(parent) && (isFunction(parent) || parent.type === "ReturnStatement");
    if (isInlined || (plan.unit.isReactive && runsApart(node))) return undefined;
    if (isListedStatement(node)) return { kind: "listed", node, repeats };
    if (isBranch(node)) return { kind: "branch", node, repeats };
    if ((isFunction(parent) || isField(parent)) && !runsOutside(node)) {
      const isBody = parent.type === "ArrowFunctionExpression" && parent.body === node;
      return isBody ? { kind: "arrow", node, repeats } : undefined;
    }
    if (isLoop(parent)) {
      repeats ||=
        !("init" in parent && parent.init === node) &&
        !("right" in parent && parent.right === node);
    }
  }
}
