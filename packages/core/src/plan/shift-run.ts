import type { MayShift } from "../find/pipeline";
import { unparenthesized, type Node, type ShiftNode } from "../syntax/nodes";
import { join, type Code } from "./code";
import { Precedence } from "./precedence";
import type { Sequence } from "./sequence";
import { atLeast, expression, type Value } from "./value";

export const tight = (value: Value): Code => atLeast(Precedence.Unary, value);

export function isFunctionTest(value: Value): Code {
  return ["typeof ", tight(value), ' === "function"'];
}

/** Would-be functions that `<<` joins, as real shifts. Unlike compositions, those depend on their brackets. */
export class ShiftRun {
  private readonly leaves: ReadonlyMap<Node, MayShift>;
  /** Parts that have been worked out: each holds its result, or `true` if it has a function in it. */
  private readonly done = new Map<Node, Value>();

  constructor(
    private readonly sequence: Sequence,
    private readonly root: Node,
    stages: readonly MayShift[],
  ) {
    this.leaves = new Map(stages.map((stage) => [stage.node, stage]));
  }

  /** The language works out the `a << b` of `a << b << c()`, with any `valueOf`, before it calls `c`. */
  finishBefore(next: Node | undefined): void {
    const earlier = next ? [] : [this.root];
    for (let node = next; node && node !== this.root; node = node.parent) {
      const { parent } = node;
      if (parent.type === "BinaryExpression" && parent.right === node) earlier.unshift(parent.left);
      // All that came before has been seen to.
      if (this.done.has(earlier[0]!)) break;
    }
    for (const part of earlier) {
      if (this.leaves.has(part) || this.done.has(part)) continue;
      const code = [this.holdsFunction(part), " || ", this.shifts(part)];
      this.done.set(part, this.sequence.hold(expression(code, Precedence.Binary), part));
    }
  }

  holdsFunction(part: Node = this.root): Code {
    const tests: Code[] = [];
    const pending = [part];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const [done, leaf] = [this.done.get(node), this.leaves.get(node)];
      if (done) tests.push([done.code, " === true"]);
      else if (!leaf) pending.push(joined(node).right, joined(node).left);
      else if (!leaf.orShift.isNumber) tests.push(isFunctionTest(this.sequence.valueOf(node)));
    }
    return tests.length > 0 ? join(tests, " || ") : "false";
  }

  shifts(part: Node = this.root): Code {
    const operands: Code[] = [];
    let node = part;
    for (; !this.isValue(node); node = joined(node).left)
      operands.push(this.operand(joined(node).right));
    return join([this.operand(node), ...operands.reverse()], " << ");
  }

  /** A part in a form that can stand on the right of a shift. */
  operand(part: Node = this.root): Code {
    if (!this.isValue(part)) return ["(", this.shifts(part), ")"];
    return tight(this.done.get(part) ?? this.sequence.valueOf(part));
  }

  private isValue(node: Node): boolean {
    return this.leaves.has(node) || this.done.has(node);
  }
}

const joined = (node: Node) => unparenthesized(node) as ShiftNode;
