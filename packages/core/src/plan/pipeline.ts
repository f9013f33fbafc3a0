import type { Pipeline } from "../find/pipeline";
import { commentBefore, isPureAnnotation } from "../syntax/comments";
import type { Node } from "../syntax/nodes";
import { planBuiltFirst, planStages } from "./apply";
import type { Plan } from "./plan";
import { Sequence } from "./sequence";
import type { AnyStage } from "./rule";
import { fitted, valueOf } from "./value";

/** A pipeline whose stages production may have erased. An erased call has the syntax whose order it shares. */
export interface AnyPipeline extends Omit<Pipeline, "stages"> {
  readonly kind: "pipeline";
  readonly stages: readonly AnyStage[];
}

// In `/*#__PURE__*/ load() |> save`, the annotation must not come to stand before `save(…)`.
function dropAnnotation(plan: Plan, node: Node): void {
  const comment = commentBefore(plan.unit.comments, node.start);
  if (!comment || !isPureAnnotation(comment)) return;
  const isAdjacent = /^[\s(]*$/.test(plan.textOf({ start: comment.end, end: node.start }));
  const isOutermost = !plan.isClaimed(node.parent) || node.parent.start !== node.start;
  if (isAdjacent && isOutermost) plan.remove(node, comment);
}

/** Decides order, temporaries and inlining. Pipelines around this one must be planned already. */
export function planPipeline(plan: Plan, { node, syntax, stages, inputs }: AnyPipeline): void {
  const sequence = new Sequence(plan, node);
  const values = inputs.map((input) => valueOf(plan, input));
  const result = (syntax === "<<" ? planBuiltFirst : planStages)(sequence, stages, values);
  if (syntax !== "<<" && node.type !== "CallExpression") dropAnnotation(plan, node);
  plan.replace(node, fitted(plan, sequence.finish(result), node).code);
}
