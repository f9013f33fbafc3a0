import type { CallStage } from "../find/pipeline";
import { isLiveImport } from "../scope/live-imports";
import { isMember, type Node, type Range } from "../syntax/nodes";
import { needsOwnFunction } from "../syntax/walk";
import { at, gap, join, type Code } from "./code";
import { commute, Effect, running, strongest } from "./effects";
import type { Plan } from "./plan";
import { Precedence } from "./precedence";
import { isDroppable, PURE } from "./pure-marks";
import type { Sequence } from "./sequence";
import { callee, expression, operand, temporaryValue, valueOf, type Value } from "./value";

/** The effect of evaluating a stage's expression, as far as it stops the input from moving past it. */
export function buildEffect(plan: Plan, node: Node, effect: Effect): Effect {
  return plan.unit.options.assumePureStages && !needsOwnFunction(node) ? Effect.None : effect;
}

/** An import that stands as a stage is called, and so is stable. */
export function settleCalledImports(
  sequence: Sequence,
  operands: readonly { node: Node; stage?: CallStage }[],
): void {
  const { scopes } = sequence.plan.unit;
  for (const { node, stage } of operands) {
    if (!stage || scopes.isDynamic || !isLiveImport(node, scopes)) continue;
    const value = sequence.valueOf(node);
    if (value.effect !== Effect.Reads) continue;
    sequence.bind(node, {
      ...value,
      effect: Effect.None,
      isRepeatable: node.type === "Identifier",
    });
  }
}

/** Calls a stage's function, whose expression may be evaluated here, with `lead` before the inputs. */
export function call(
  sequence: Sequence,
  stage: CallStage,
  inputs: readonly Value[],
  lead: Code,
): Value {
  const value = sequence.valueOf(stage.node);
  const { receiver } = value;
  const operands = receiver ? [receiver, ...inputs] : inputs;
  const fn = callee(value, stage.keepsReceiver);
  // A mark lets a bundler drop the callee too, with any effect of building it.
  const marksCalls =
    sequence.marksCalls &&
    (value.effect === Effect.None || isDroppable(sequence.plan.unit, stage.node));
  // To some minifiers, a mark before `make()(x)` is that of both calls.
  const isMade = marksCalls && value.precedence === Precedence.Call && value.effect > Effect.Reads;
  const open = [marksCalls ? PURE : "", isMade ? ["(", fn, ")"] : fn, receiver ? ".call(" : "("];
  return {
    code: at(stage.node, [open, lead, join(operands.map(operand), ", "), ")"]),
    precedence: marksCalls ? Precedence.Unary : Precedence.Call,
    effect: running(
      value.effect,
      inputs.map((input) => input.effect),
    ),
  };
}

/** `g(f(inputs))`. */
export function nest(
  sequence: Sequence,
  stages: readonly CallStage[],
  inputs: readonly Value[],
  lead: Code,
): Value {
  const [first, ...rest] = stages;
  return rest.reduce(
    (value, stage) => call(sequence, stage, [value], gap(stage.gap)),
    call(sequence, first!, inputs, lead),
  );
}

/** Evaluates an operand now. A method keeps its object too, if it is to be called on that. */
export function holdOperand(sequence: Sequence, node: Node, keepsReceiver: boolean): void {
  const value = sequence.valueOf(node);
  const { form } = value;
  if (!keepsReceiver || !form || !isMember(form)) {
    sequence.bind(node, sequence.hold(value, node));
  } else if (form.object.type === "Super") {
    sequence.bind(node, { ...sequence.hold(value, node), receiver: temporaryValue("this") });
  } else {
    const receiver = sequence.hold(valueOf(sequence.plan, form.object), node);
    const access = { start: form.object.end, end: form.end };
    // In `a?.b.c` the chain goes on past the object.
    const isInChain = form.type === "OptionalMemberExpression" && !form.optional;
    const code = [receiver.code, isInChain ? (form.computed ? "?." : "?") : "", access];
    sequence.bind(node, { ...sequence.hold(expression(code, Precedence.Unary), node), receiver });
  }
}

/** Evaluates the inputs now, so that what comes next in the source may follow. */
export function holdInputs(sequence: Sequence, inputs: readonly Value[], stage: Range): Value[] {
  return inputs.map((input, index) => {
    if (input.effect === Effect.None) return input;
    return index === 0 ? sequence.carry(input, stage) : sequence.hold(input, stage);
  });
}

/**
 * Calls `stages`, whose expressions the source evaluates left to right after the inputs. Nested calls
 * evaluate the last-called function first, so whatever would notice that goes into a temporary.
 */
export function planCalls(
  sequence: Sequence,
  stages: readonly CallStage[],
  inputs: readonly Value[],
  lead: Range | undefined,
): Value {
  const written = stages
    .map((stage, rank) => ({
      stage,
      rank,
      effect: buildEffect(sequence.plan, stage.node, sequence.valueOf(stage.node).effect),
    }))
    .filter(({ effect }) => effect !== Effect.None)
    .sort((a, b) => a.stage.node.start - b.stage.node.start);
  const lastOvertaken = written.findLastIndex((early, index) =>
    written.some(
      (late, after) =>
        after > index && late.rank > early.rank && !commute(early.effect, late.effect),
    ),
  );
  const inputEffect = strongest(inputs.map((input) => input.effect));
  const inputsWait = written.every(({ effect }) => commute(effect, inputEffect));
  if (inputsWait && lastOvertaken < 0) return nest(sequence, stages, inputs, gap(lead));

  const held = holdInputs(sequence, inputs, stages[0]!.node);
  sequence.addGap(lead);
  for (const { stage } of written.slice(0, lastOvertaken + 1))
    holdOperand(sequence, stage.node, stage.keepsReceiver);
  return nest(sequence, stages, held, "");
}
