// Draws what stands next to a run of stages into its loop: a source before it, and a consumer after.
import { flattened } from "../../plan/apply";
import type { Composer } from "../../plan/composer";
import type { AnyPipeline } from "../../plan/pipeline";
import type { Plan } from "../../plan/plan";
import type { AnyStage } from "../../plan/rule";
import { isUndecided } from "../../plan/shifts";
import type { Node } from "../../syntax/nodes";
import type { StageReader } from "../calls/stage-reader";
import { isLoopRule } from "../stages/rules";
import type { PartialSort } from "../stages/sort";
import { asFinisher, consumerOf, finisherFor, isSpread } from "./consumers";
import { forOfOver, type FusedForOf } from "./for-of";
import type { LoopRule } from "./fuse";

function loopRuleOf(stage: AnyStage | undefined): LoopRule | undefined {
  return stage?.kind === "erased" && isLoopRule(stage.rule) ? stage.rule : undefined;
}

/** How many items of a sorted array the stages after it can reach. */
function wantedBy(later: readonly AnyStage[]): PartialSort["wanted"] {
  const reader = later.find((stage) => !loopRuleOf(stage)?.keepsCount);
  if (reader?.kind !== "erased" || !loopRuleOf(reader)) return undefined;
  if (reader.name === "first") return 1;
  return reader.name === "take" ? reader.operands[0] : undefined;
}

function widenStages(plan: Plan, nested: readonly AnyStage[]): AnyStage[] {
  const all = flattened(nested);
  let index = 0;
  let isAfterLazy = false;
  const widen = (stage: AnyStage): AnyStage => {
    if (stage.kind === "composed") return { ...stage, stages: stage.stages.map(widen) };
    index++;
    const result = (isAfterLazy && asFinisher(plan, stage)) || stage;
    const rule = loopRuleOf(result);
    isAfterLazy = rule?.kind === "lazy" && !rule.isAsync;
    const isSort = result.kind === "erased" && result.name === "sortBy" && !rule?.isAsync;
    return isSort ? ({ ...result, wanted: wantedBy(all.slice(index)) } as PartialSort) : result;
  };
  return nested.map(widen);
}

/** `range(…)` as the input becomes the first stage, if a loop comes of it. */
function withSource(plan: Plan, reader: StageReader, pipeline: AnyPipeline): AnyPipeline {
  const [first] = flattened(pipeline.stages);
  const isLooped = first && (loopRuleOf(first) ?? asFinisher(plan, first));
  const source = isLooped && pipeline.inputs.length === 1 && reader.source(pipeline.inputs[0]!);
  return source ? { ...pipeline, inputs: [], stages: [source, ...pipeline.stages] } : pipeline;
}

function withConsumer(plan: Plan, pipeline: AnyPipeline): AnyPipeline | FusedForOf {
  const { node, stages } = pipeline;
  const last = loopRuleOf(flattened(stages).at(-1));
  if (last?.kind !== "lazy") return pipeline;
  const statement = forOfOver(node, last.isAsync === true);
  if (statement) return { kind: "for…of", node: statement, pipeline };
  if (last.isAsync) return pipeline;
  const consumer = consumerOf(plan, node);
  if (consumer && !plan.isClaimed(consumer.node)) {
    plan.claim(consumer.node);
    return { ...pipeline, node: consumer.node, stages: [...stages, finisherFor(consumer)] };
  }
  if (!isSpread(node)) return pipeline;
  return { ...pipeline, stages: [...stages, finisherFor({ name: "toArray", node })] };
}

export function widen(
  plan: Plan,
  reader: StageReader,
  found: AnyPipeline | Composer,
): AnyPipeline | Composer | FusedForOf {
  if (found.stages.some(isUndecided)) return found;
  if (found.kind === "composer")
    return found.isAsync ? found : { ...found, stages: widenStages(plan, found.stages) };
  const pipeline = withSource(plan, reader, found);
  return withConsumer(plan, { ...pipeline, stages: widenStages(plan, pipeline.stages) });
}

/** A source that is used up with no stage between: `for (const n of range(0, 9))`. */
export function widenSource(
  plan: Plan,
  reader: StageReader,
  call: Node,
): AnyPipeline | FusedForOf | undefined {
  const isUsedUp = () => forOfOver(call, false) ?? consumerOf(plan, call) ?? isSpread(call);
  const source = !plan.isClaimed(call) && isUsedUp() && reader.source(call);
  if (!source) return undefined;
  const stages = [source];
  return withConsumer(plan, { kind: "pipeline", node: call, syntax: "|>", inputs: [], stages });
}
