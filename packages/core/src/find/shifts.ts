import { isShift, unparenthesized, type Node, type ShiftNode as Shift } from "../syntax/nodes";
import { Evidence } from "./evident";
import {
  between,
  callStage,
  mayShift,
  type CallStage,
  type Pipeline,
  type Stage,
} from "./pipeline";
import { Undecided } from "./undecided";
import { quote, type Unit } from "./unit";

function wouldBeFunction(shift: Shift): Node {
  return shift.operator === ">>" ? shift.right : shift.left;
}

/** `(a, b) >> f` is `f(a, b)`. */
function inputsOf(operand: Node): readonly Node[] {
  const node = unparenthesized(operand);
  return node.type === "SequenceExpression" ? node.expressions : [operand];
}

/** Whether TypeScript must be able to work out an expression, as part of an enum member's value. */
function isEnumConstant(expression: Node): boolean {
  let node = expression;
  while (/^(Binary|Unary|Parenthesized)Expression$/.test(node.type)) node = node.parent;
  const { parent } = node;
  if (parent.type !== "TSEnumDeclaration") return false;
  const countsOn = parent.members.some((each) => each.start > node.start && !each.initializer);
  return countsOn || parent.const === true || parent.declare === true;
}

/** Tells pipes from real shifts, and reads `>>` and `<<` chains. */
export class Shifts {
  readonly evidence: Evidence;
  private readonly pipes = new Map<Node, boolean>();
  /** Operators that are already part of a longer chain. */
  private readonly taken = new Set<Node>();
  private readonly undecided: Undecided;
  /** The would-be functions that are called only if they turn out to be functions. */
  private readonly tested = new Set<Node>();

  constructor(private readonly unit: Unit) {
    const isRealShift = (shift: Node) => !this.isPipe(shift);
    this.evidence = new Evidence(unit, isRealShift);
    this.undecided = new Undecided(unit, this.evidence, isRealShift);
  }

  /** A `|>` stage that has no topic: a function, or a composition of several. */
  stageOf(node: Node, gap: Stage["gap"]): Stage {
    const stages = this.composition(node, /^(>>|<<)$/);
    this.checkComposition(stages);
    return stages.length > 1 ? { kind: "composed", node, gap, stages } : callStage(node, gap);
  }

  /** Call after every `|>` stage has been read. */
  pipelines(): Pipeline[] {
    const shifts = this.unit.scopes.nodesOf("BinaryExpression").filter(isShift);
    // Inner operators first, so that a long chain is decided without recursion.
    for (const shift of shifts.toReversed()) this.isPipe(shift);
    const pipelines: Pipeline[] = [];
    for (const shift of shifts) {
      if (!this.isPipe(shift)) this.checkRealShift(shift);
      else {
        if (!this.taken.has(shift)) {
          pipelines.push(shift.operator === ">>" ? this.forward(shift) : this.backward(shift));
        }
        this.checkPipe(shift);
      }
    }
    return pipelines;
  }

  private areOn(node: Node): boolean {
    const directive = this.unit.directives.at(node);
    return directive ? directive === "use pipe" : this.unit.options.shiftPipes;
  }

  private isPipe(node: Node): boolean {
    let isPipe = this.pipes.get(node);
    if (isPipe === undefined) {
      isPipe =
        isShift(node) &&
        this.areOn(node) &&
        !this.evidence.isNumber(wouldBeFunction(node)) &&
        !(this.unit.hasTypes && isEnumConstant(this.unit.scopes.outsideOperators(node)));
      this.pipes.set(node, isPipe);
    }
    return isPipe;
  }

  private forward(node: Shift): Pipeline {
    const stages: Stage[] = [];
    let input: Node = node;
    while (isShift(input) && input.operator === ">>" && this.isPipe(input)) {
      this.taken.add(input);
      const gap = between(input.left, input.right);
      const composed = this.applied(input, this.composition(input.right, /^<<$/, true), input.left);
      stages.push(
        composed.length > 1
          ? { kind: "composed", node: input.right, gap, stages: composed }
          : { ...composed[0]!, gap },
      );
      input = input.left;
    }
    return { node, syntax: ">>", inputs: inputsOf(input), stages: stages.reverse() };
  }

  private backward(shift: Shift): Pipeline {
    let callee: Node = shift;
    while (callee.parent.type === "ParenthesizedExpression") callee = callee.parent;
    const call = callee.parent;
    if (call.type === "CallExpression" && call.callee === callee) {
      // `(f << g)(x)` is `f(g(x))`.
      const stages = this.composition(shift, /^<<$/);
      this.checkComposition(stages);
      return { node: call, syntax: "<<", inputs: call.arguments, stages };
    }
    const [first, ...rest] = this.applied(
      shift,
      this.composition(shift.left, /^<<$/, true),
      shift.right,
    );
    const stages = [{ ...first!, gap: between(shift.left, shift.right) }, ...rest];
    return { node: shift, syntax: "<<", inputs: inputsOf(shift.right), stages };
  }

  /** The functions that `operators` join in `root`, in the order in which they are called. */
  private composition(root: Node, operators: RegExp, isApplied = false): CallStage[] {
    const stages: CallStage[] = [];
    const pending = [callStage(root, undefined)];
    for (let stage = pending.pop(); stage; stage = pending.pop()) {
      const node = unparenthesized(stage.node);
      const joins = isShift(node) && operators.test(node.operator) && this.isPipe(node);
      if (!joins || (isApplied && node !== stage.node && this.undecided.givesValue(node))) {
        stages.push(stage);
        continue;
      }
      this.taken.add(node);
      const [first, second] =
        node.operator === ">>" ? [node.left, node.right] : [node.right, node.left];
      pending.push(callStage(second, between(node.left, node.right)), callStage(first, stage.gap));
    }
    return stages;
  }

  /** The stages that `shift` applies to `input`, each marked if it may be a number after all. */
  private applied(shift: Shift, stages: readonly CallStage[], input: Node): readonly CallStage[] {
    const marked = this.undecided.mark(shift, stages, input);
    for (const { node, orShift } of marked) if (orShift) this.tested.add(node);
    if (!marked.every(mayShift)) this.checkComposition(marked);
    return marked;
  }

  private checkComposition(stages: readonly CallStage[]): void {
    for (const { node } of stages.length > 1 ? stages : []) {
      const { parent } = node;
      const isBackward = isShift(parent) && parent.operator === "<<" && parent.right === node;
      if (isBackward && this.evidence.isNumber(node)) {
        this.unit.reporter.report("ambiguousShift", node, {});
      }
    }
  }

  private checkPipe(shift: Shift): void {
    const operand = wouldBeFunction(shift);
    if (this.tested.has(operand) || !this.evidence.isNamedLikeNumber(operand)) return;
    const name = quote(this.unit, operand, "This");
    this.unit.reporter.report("maybeShift", operand, { name, operator: shift.operator });
  }

  private checkRealShift(shift: Shift): void {
    const operand = wouldBeFunction(shift);
    if (this.areOn(shift) || this.unit.directives.at(shift) === "no pipe") return;
    if (!this.evidence.isFunction(operand)) return;
    this.unit.reporter.report("shiftPipesOff", operand, {
      operator: shift.operator,
      operand: quote(this.unit, operand, "its operand"),
    });
  }
}
