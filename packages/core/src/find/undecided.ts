import {
  isFunction,
  isShift,
  unparenthesized,
  unwrap,
  wrapped,
  type Node,
  type ShiftNode,
} from "../syntax/nodes";
import { Callables } from "./callable";
import type { Evidence } from "./evident";
import { NumericSigns, pathOf } from "./numeric-signs";
import type { CallStage } from "./pipeline";
import type { Unit } from "./unit";

/**
 * The option `shiftPipes` covers files whose authors never asked for pipes, so it must not change a
 * program that shifts bits. This marks the stages that only the running program can tell from numbers.
 */
export class Undecided {
  private readonly callables: Callables;
  private readonly signs: NumericSigns;

  constructor(
    private readonly unit: Unit,
    private readonly evidence: Evidence,
    private readonly isRealShift: (shift: Node) => boolean,
  ) {
    this.callables = new Callables(unit, evidence);
    this.signs = new NumericSigns(unit, evidence, isRealShift);
  }

  /** `stages` are the would-be functions that `shift` applies to `input`: one, or those that `<<` joins. */
  mark(shift: ShiftNode, stages: readonly CallStage[], input: Node): readonly CallStage[] {
    if (this.unit.directives.at(shift) === "use pipe") return stages;
    const open = stages.filter(({ node }) => !this.callables.includes(node));
    if (open.length === 0) return stages;
    const looksNumeric =
      this.signs.feedsBits(shift) ||
      (stages.length === 1 && this.isLone(shift) && this.signs.isNumeric(input)) ||
      open.some(({ node }) => this.signs.areIn(node) || this.evidence.isNumber(node));
    if (!looksNumeric && open.every(({ node }) => this.isImport(node))) return stages;

    const looksLikePipe =
      open.length < stages.length ||
      wrapped(shift).parent.type === "ExpressionStatement" ||
      /^(Array|Object)Expression$|^(String|Template)Literal$/.test(unwrap(input).type) ||
      (!looksNumeric && open.some(({ node }) => this.looksLikeStage(node)));
    const marked = new Set(open);
    return stages.map((stage) => {
      if (!marked.has(stage)) return stage;
      const isNumber = this.evidence.isNumber(stage.node);
      return { ...stage, orShift: { isNumber, looksLikePipe } };
    });
  }

  /** Whether a `<<` in parentheses is no composition: in `x >> (k << 1)`, nothing can call the 1. */
  givesValue(shift: ShiftNode): boolean {
    if (this.unit.directives.at(shift) === "use pipe") return false;
    return this.evidence.isNumber(shift.right) && !this.callables.includes(shift.left);
  }

  /** Neither what it takes nor what it gives belongs to another pipe. */
  private isLone(shift: ShiftNode): boolean {
    return [unwrap(shift.left), unwrap(shift.right), wrapped(shift).parent].every(
      (node) => !isShift(node) || this.isRealShift(node),
    );
  }

  /** An ES import, a member of `import * as`, or a call of either. */
  private isImport(operand: Node): boolean {
    const { root, steps } = pathOf(operand);
    const type = this.unit.scopes.bindingOf(root)?.node.type;
    if (type === "ImportNamespaceSpecifier") return /^\.[^.?(]+(\(\))?$/.test(steps);
    return /^Import(Default)?Specifier$/.test(type ?? "") && /^(\(\))?$/.test(steps);
  }

  /** `Effect.runSync`, or `only((row) => row.paid)`. */
  private looksLikeStage(operand: Node): boolean {
    const node = unparenthesized(operand);
    if (node.type === "CallExpression" && node.arguments.some(isFunction)) return true;
    return this.unit.scopes.bindingOf(pathOf(node).root)?.kind === "import";
  }
}
