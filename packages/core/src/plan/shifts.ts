import { mayShift, type MayShift, type Pipeline } from "../find/pipeline";
import { isMember, type Node, type ShiftNode } from "../syntax/nodes";
import { apply, operandsOf, planStages } from "./apply";
import { call, holdOperand } from "./call-stage";
import { at } from "./code";
import { Effect } from "./effects";
import { Precedence } from "./precedence";
import type { AnyStage } from "./rule";
import type { Sequence } from "./sequence";
import { isFunctionTest, ShiftRun, tight } from "./shift-run";
import { expression, operand, valueOf, type Value } from "./value";

const partsOf = (stage: AnyStage): readonly AnyStage[] =>
  stage.kind === "composed" ? stage.stages : [stage];

/** Whether an operator's stage, or a part of it, is left to the running program. */
export function isUndecided(stage: AnyStage): boolean {
  return partsOf(stage).some(mayShift);
}

/** What both readings mention must be evaluated ahead of them. */
interface Operand {
  /** `undefined` for an input. */
  readonly node?: Node;
  readonly value: Value;
  /** It belongs to a stage that is surely called. */
  readonly isMentionedOnce: boolean;
  hold(): void;
}

/** One `>>`, or one run of `<<`, in which some would-be function may turn out to be a number. */
class ShiftGroup {
  private readonly inputs: Value[];
  /** Set if there are several would-be functions, and all may be numbers. */
  private readonly run: ShiftRun | undefined;

  constructor(
    private readonly sequence: Sequence,
    private readonly operator: Pipeline["syntax"],
    /** The expression that holds the would-be functions. */
    root: Node,
    /** In the order in which they are called. */
    private readonly stages: readonly AnyStage[],
    inputs: readonly Value[],
  ) {
    this.inputs = [...inputs];
    const isRun = stages.length > 1 && stages.every(mayShift);
    this.run = isRun ? new ShiftRun(sequence, root, stages) : undefined;
  }

  plan(): Value {
    const { sequence, run } = this;
    this.evaluateOperands();
    if (!run) return this.applyEach(sequence);
    const piped = sequence.branch((inner) => this.applyEach(inner), false);
    const input = tight(this.inputs.at(-1)!);
    const shifts =
      this.operator === ">>" ? [input, " >> ", run.operand()] : [run.shifts(), " << ", input];
    const code = [run.holdsFunction(), " ? ", operand(piped), " : ", shifts];
    return expression(at(sequence.node, code), Precedence.Assignment);
  }

  private evaluateOperands(): void {
    const { sequence, stages, inputs } = this;
    const functions = operandsOf(stages).map(({ node, stage }): Operand => ({
      node,
      // An import that may be a number may be an `export let`, so it is not stable as a stage is.
      value: stage?.orShift ? valueOf(sequence.plan, node) : sequence.valueOf(node),
      isMentionedOnce: !stage?.orShift,
      hold: () => this.holdFunction(node, stage?.keepsReceiver ?? false),
    }));
    const values = inputs.map((value, index): Operand => ({
      value,
      isMentionedOnce: !mayShift(stages[0]!),
      hold: () => (inputs[index] = sequence[index === 0 ? "carry" : "hold"](value, sequence.node)),
    }));
    const all = this.operator === ">>" ? [...values, ...functions] : [...functions, ...values];
    // A variable may be read in both readings, as long as no code runs before they do.
    const lastToRun =
      stages.length > 1
        ? all.length
        : all.findLastIndex(({ value }) => value.effect !== Effect.None && !this.isName(value));
    for (const [index, each] of all.entries()) {
      const { node, value, isMentionedOnce } = each;
      const isQuiet = value.effect === Effect.None;
      if (isQuiet ? isMentionedOnce || this.isName(value) : index > lastToRun) continue;
      if (!isQuiet && (node || this.operator === "<<")) this.run?.finishBefore(node);
      each.hold();
    }
  }

  /** Short, and the same each time that it is read while no code runs. */
  private isName({ isRepeatable, form, code, effect }: Value): boolean {
    if (isRepeatable) return true;
    const { plan } = this.sequence;
    const { scopes, stability } = plan.unit;
    if (!form || code !== form || scopes.isDynamic || !/^[\w$.]+$/.test(plan.textOf(form))) {
      return false;
    }
    if (isMember(form)) return stability.isStableMember(form);
    return effect === Effect.Undeclared || scopes.bindingOf(form) !== undefined;
  }

  private holdFunction(node: Node, keepsReceiver: boolean): void {
    const { sequence } = this;
    const value = sequence.valueOf(node);
    const { form } = value;
    const object = form && isMember(form) ? valueOf(sequence.plan, form.object) : undefined;
    if (keepsReceiver && object?.isRepeatable) {
      sequence.bind(node, { ...sequence.hold(value, node), receiver: object });
    } else holdOperand(sequence, node, keepsReceiver);
  }

  private applyEach(sequence: Sequence): Value {
    let inputs: readonly Value[] = this.inputs;
    let decided: AnyStage[] = [];
    for (const stage of this.stages) {
      if (!mayShift(stage)) {
        decided.push(stage);
        continue;
      }
      if (decided.length > 0) inputs = [apply(sequence, decided, ...inputs)];
      decided = [];
      if (inputs !== this.inputs) inputs = [sequence.repeatable(inputs[0]!, stage.node)];
      inputs = [this.callOrShift(sequence, stage, inputs)];
    }
    return apply(sequence, decided, ...inputs);
  }

  private callOrShift(sequence: Sequence, stage: MayShift, inputs: readonly Value[]): Value {
    const [input, by] = [tight(inputs.at(-1)!), tight(sequence.valueOf(stage.node))];
    const isForward = this.operator === ">>" && this.stages.length === 1;
    const shift = isForward ? [input, " >> ", by] : [by, " << ", input];
    if (stage.orShift.isNumber) return expression(at(stage.node, shift), Precedence.Binary);
    const called = call(sequence, stage, inputs, "").code;
    const code = [isFunctionTest(sequence.valueOf(stage.node)), " ? ", called, " : ", shift];
    return expression(at(stage.node, code), Precedence.Assignment);
  }
}

/** Plans a `>>` or `<<` chain that has undecided stages: a function is called, and anything else shifted. */
export function planUndecided(
  sequence: Sequence,
  syntax: Pipeline["syntax"],
  stages: readonly AnyStage[],
  inputs: readonly Value[],
): Value {
  if (syntax === "<<") {
    const { left } = sequence.node as ShiftNode;
    return new ShiftGroup(sequence, syntax, left, stages, inputs).plan();
  }
  let decided: AnyStage[] = [];
  for (const stage of stages) {
    if (!isUndecided(stage)) {
      decided.push(stage);
      continue;
    }
    if (decided.length > 0) inputs = [planStages(sequence, decided, inputs)];
    decided = [];
    inputs = [new ShiftGroup(sequence, syntax, stage.node, partsOf(stage), inputs).plan()];
  }
  return planStages(sequence, decided, inputs);
}
