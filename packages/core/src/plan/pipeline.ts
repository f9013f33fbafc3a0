import type { Pipeline } from "../find/pipeline";
import { unwrap } from "../syntax/nodes";
import { needsOwnFunction } from "../syntax/walk";
import { flattened, operandsOf, planBuiltFirst, planStages } from "./apply";
import { settleCalledImports } from "./call-stage";
import { join, type Code } from "./code";
import { Effect, effectOf } from "./effects";
import type { Plan } from "./plan";
import { Precedence } from "./precedence";
import { isDroppable, PURE, takeMark } from "./pure-marks";
import type { AnyStage } from "./rule";
import { Sequence } from "./sequence";
import { isUndecided, planUndecided } from "./shifts";
import { expression, fitted, operand, temporaryValue, valueOf, type Value } from "./value";

/** A pipeline whose stages production may have erased. An erased call has the syntax whose order it shares. */
export interface AnyPipeline extends Omit<Pipeline, "stages"> {
  readonly kind: "pipeline";
  readonly stages: readonly AnyStage[];
}

function run(sequence: Sequence, { syntax, stages }: AnyPipeline, inputs: Value[]): Value {
  settleCalledImports(sequence, operandsOf(stages));
  if (stages.some(isUndecided)) return planUndecided(sequence, syntax, stages, inputs);
  return (syntax === "<<" ? planBuiltFirst : planStages)(sequence, stages, inputs);
}

/** Whether a marked pipeline will be more than nested calls, and a function around it would hide no effect. */
function needsEnclosing({ unit }: Plan, { node, syntax, stages, inputs }: AnyPipeline): boolean {
  const operands = operandsOf(stages).map((each) => each.node);
  const inputsGoFirst = syntax !== "<<" && inputs.every(({ type }) => type !== "SpreadElement");
  const hidden = inputsGoFirst ? operands : [...operands, ...inputs];
  if (needsOwnFunction(node) || !hidden.every((each) => isDroppable(unit, each))) return false;
  const isCall = (stage: AnyStage) =>
    stage.kind === "call" && unwrap(stage.node).type !== "ArrowFunctionExpression";
  const ordered = [...inputs, ...operands].filter((each) => effectOf(unit, each) > Effect.Reads);
  return !flattened(stages).every(isCall) || ordered.length > 1;
}

/** One marked call, so that temporaries and loops can be dropped too. An input with effects is its argument. */
function enclosed(plan: Plan, pipeline: AnyPipeline): Value {
  const sequence = new Sequence(plan, pipeline.node, "function");
  const values = pipeline.inputs.map((input) => valueOf(plan, input));
  const passed = pipeline.inputs.every((input) => isDroppable(plan.unit, input)) ? [] : values;
  const names = passed.map(() => plan.freshName("input"));
  const result = run(sequence, pipeline, passed.length > 0 ? names.map(temporaryValue) : values);
  const fn = [`((${names.join(", ")}) => `, sequence.finishFunction(result), ")"];
  return expression([PURE, fn, "(", join(passed.map(operand), ", "), ")"], Precedence.Unary);
}

function inPlace(plan: Plan, pipeline: AnyPipeline, isMarked: boolean): Value {
  const sequence = new Sequence(plan, pipeline.node);
  sequence.marksCalls = isMarked;
  const values = pipeline.inputs.map((input) => valueOf(plan, input));
  return sequence.finish(run(sequence, pipeline, values));
}

/** A pipeline whose last stage is a statement of the user's. The caller places the code in a block. */
export function planStatements(plan: Plan, pipeline: AnyPipeline): Code {
  const sequence = new Sequence(plan, pipeline.node, "function");
  const values = pipeline.inputs.map((input) => valueOf(plan, input));
  run(sequence, pipeline, values);
  return sequence.finishStatements();
}

/** Decides order, temporaries and inlining. Pipelines around this one must be planned already. */
export function planPipeline(plan: Plan, pipeline: AnyPipeline): void {
  const { node } = pipeline;
  const isMarked = takeMark(plan, node);
  const value =
    isMarked && needsEnclosing(plan, pipeline)
      ? enclosed(plan, pipeline)
      : inPlace(plan, pipeline, isMarked);
  plan.replace(node, fitted(plan, value, node).code);
}
