import type { CallStage } from "../find/pipeline";
import { outerFirst } from "../find/find";
import type { Node, Range } from "../syntax/nodes";
import { buildEffect, call, holdInputs, holdOperand, nest, planCalls } from "./call-stage";
import { at, gap, leading } from "./code";
import { Effect } from "./effects";
import { asConstantStage, asTopicStage, simpleArrow } from "./inline";
import type { Plan } from "./plan";
import { Precedence } from "./precedence";
import type { Sequence } from "./sequence";
import type { AnyStage, ErasedStage } from "./rule";
import { planTopicStage } from "./topic-stage";
import { atLeast, expression, operand, UNDEFINED, valueOf, type Value } from "./value";

/** Hosts parse and walk by recursion, so a very long chain is cut into runs of this many calls. */
const DEEPEST_NESTING = 100;

/** An expression that is evaluated when a stage is built. */
export interface Operand {
  readonly node: Node;
  /** Set if it is a stage in its own right. */
  readonly stage?: CallStage;
  /** Nothing is done with it but to call it. */
  readonly isOnlyCalled: boolean;
}

/** In source order. */
export function operandsOf(stages: readonly AnyStage[]): Operand[] {
  if (stages.every(({ kind }) => kind === "topic")) return [];
  const of = (stage: AnyStage): Operand[] => {
    if (stage.kind === "call") return [{ node: stage.node, stage, isOnlyCalled: true }];
    if (stage.kind === "composed") return stage.stages.flatMap(of);
    if (stage.kind !== "erased") return [];
    const own = stage.operands.map((node, index) => {
      const kinds = stage.rule.parameters?.filter((kind) => kind !== "stage");
      const kind = kinds?.[index] ?? stage.rule.rest;
      return { node, isOnlyCalled: kind === "callback" || kind === "key" };
    });
    return [...own, ...stage.stages.flatMap(of)];
  };
  return stages.flatMap(of).sort((a, b) => outerFirst(a.node, b.node));
}

/** The stages of lists, one after another. A list's first stage takes over its gap. */
export function flattened(stages: readonly AnyStage[]): readonly AnyStage[] {
  if (stages.every((stage) => stage.kind !== "composed")) return stages;
  return stages.flatMap((stage) => {
    if (stage.kind !== "composed") return [stage];
    const [first, ...rest] = flattened(stage.stages);
    return first ? [{ ...first, gap: stage.gap ?? first.gap }, ...rest] : [];
  });
}

function ruleKind(stage: AnyStage | undefined): string | undefined {
  return stage?.kind === "erased" ? stage.rule.kind : undefined;
}

function joinsLoop(stage: AnyStage | undefined): stage is ErasedStage {
  return ruleKind(stage) === "lazy" || ruleKind(stage) === "finisher";
}

function inlinesArrows(plan: Plan): boolean {
  return plan.unit.options.mode === "production";
}

/** Whether nothing is to be done but to call functions. */
function arePlainCalls(plan: Plan, stages: readonly AnyStage[]): stages is readonly CallStage[] {
  const isPlain = (stage: AnyStage) =>
    stage.kind === "call" && !(inlinesArrows(plan) && simpleArrow(plan, stage.node, 1));
  return stages.length > 0 && stages.length <= DEEPEST_NESTING && stages.every(isPlain);
}

/** Evaluates, in source order, every operand whose time of evaluation could be noticed. */
function build(sequence: Sequence, stages: readonly AnyStage[], beforeFirst: () => void): void {
  const noticed = operandsOf(stages).filter(({ node, stage }) => {
    const { effect } = sequence.valueOf(node);
    return (stage ? buildEffect(sequence.plan, node, effect) : effect) !== Effect.None;
  });
  if (noticed.length > 0) beforeFirst();
  for (const { node, stage } of noticed) holdOperand(sequence, node, stage?.keepsReceiver ?? false);
}

/** An arrow's body in place of a call to it, if that means the same. */
function inline(sequence: Sequence, stage: CallStage, input: Value): Value | undefined {
  const { plan } = sequence;
  const topicStage = asTopicStage(plan, stage);
  if (topicStage) return planTopicStage(sequence, topicStage, input);
  const body = asConstantStage(plan, stage);
  if (!body) return undefined;
  if (input.effect !== Effect.None) sequence.run(input);
  else sequence.ignore(input);
  return valueOf(plan, body);
}

function applyOne(sequence: Sequence, stage: AnyStage, inputs: readonly Value[]): Value {
  const input = inputs[0] ?? UNDEFINED;
  switch (stage.kind) {
    case "call": {
      const canInline = inlinesArrows(sequence.plan) && inputs.length === 1 && !input.isSpread;
      return (
        (canInline && inline(sequence, stage, input)) ||
        call(sequence, stage, inputs, gap(stage.gap))
      );
    }
    case "topic":
      return planTopicStage(sequence, stage, input);
    case "await": {
      // TypeScript emits the next statement twice if a top-level `await` ends its line, or is before `{` or `~`.
      const isPlain = !stage.gap || /^[ \t]*(\|>[ \t]*)?$/.test(sequence.plan.textOf(stage.gap));
      const awaited = isPlain
        ? leading(atLeast(Precedence.Call, input))
        : ["(", gap(stage.gap), operand(input), ")"];
      return expression(at(stage.node, ["await ", awaited]), Precedence.Unary);
    }
    case "composed":
      return apply(sequence, stage.stages, ...inputs);
    case "erased": {
      if (stage.rule.kind !== "scalar") return stage.rule.fuse(sequence, [stage], input);
      const result = stage.rule.plan(sequence, stage, input, apply);
      return { ...result, code: at(stage.node, result.code) };
    }
  }
}

/** Applies stages whose operands are already built. A run of lazy stages becomes one loop. */
export function apply(sequence: Sequence, nested: readonly AnyStage[], ...inputs: Value[]): Value {
  const stages = flattened(nested);
  for (let index = 0; index < stages.length; index++) {
    const stage = stages[index]!;
    if (index > 0 && index % DEEPEST_NESTING === 0)
      inputs = [sequence.carry(inputs[0]!, stage.node)];
    const first = index;
    while (ruleKind(stages[index]) === "lazy" && joinsLoop(stages[index + 1])) index++;
    inputs = [
      stage.kind === "erased" && stage.rule.kind === "lazy"
        ? stage.rule.fuse(
            sequence,
            stages.slice(first, index + 1) as ErasedStage[],
            inputs[0] ?? UNDEFINED,
          )
        : applyOne(sequence, stage, inputs),
    ];
  }
  return inputs[0]!;
}

/** Evaluates the inputs, then builds all of `group`, then applies it. */
function planGroup(
  sequence: Sequence,
  group: readonly AnyStage[],
  inputs: readonly Value[],
): Value {
  const stages = flattened(group);
  if (stages.length === 1 && stages[0]!.kind === "topic")
    return applyOne(sequence, stages[0]!, inputs);
  if (arePlainCalls(sequence.plan, stages))
    return planCalls(sequence, stages, inputs, stages[0]!.gap);
  const place: Range = group[0]!.node;
  build(sequence, stages, () => (inputs = holdInputs(sequence, inputs, place)));
  return apply(sequence, stages, ...inputs);
}

/** `x |> f |> g` and `x >> f >> g`: each stage is built once the one before it has run. */
export function planStages(
  sequence: Sequence,
  stages: readonly AnyStage[],
  inputs: readonly Value[],
): Value {
  // A lazy stage runs nothing when it is applied, so the stage after it may as well be built first.
  const isLazy = (stage: AnyStage) => flattened([stage]).every((each) => ruleKind(each) === "lazy");
  const isBuiltQuietly = (stage: AnyStage) =>
    operandsOf([stage]).every(({ node }) => sequence.valueOf(node).effect === Effect.None);
  const continuesLoop = (first: number, last: number) => {
    const next = stages[last + 1];
    if (!next || !joinsLoop(flattened([next])[0])) return false;
    if (ruleKind(flattened([stages[last]!]).at(-1)) !== "lazy") return false;
    return isBuiltQuietly(next) || stages.slice(first, last + 1).every(isLazy);
  };
  for (let index = 0; index < stages.length; index++) {
    if (index > 0 && index % DEEPEST_NESTING === 0)
      inputs = [sequence.carry(inputs[0]!, stages[index]!.node)];
    const first = index;
    while (continuesLoop(first, index)) index++;
    inputs = [planGroup(sequence, stages.slice(first, index + 1), inputs)];
  }
  return inputs[0]!;
}

/** `f << g << x` and `flow(g, f)(x)`: all stages are built before the inputs are evaluated. */
export function planBuiltFirst(
  sequence: Sequence,
  nested: readonly AnyStage[],
  inputs: readonly Value[],
): Value {
  const stages = flattened(nested);
  const runsBackward = stages.every(
    (stage, index) => index === 0 || stage.node.start < stages[index - 1]!.node.start,
  );
  if (runsBackward && arePlainCalls(sequence.plan, stages))
    return nest(sequence, stages, inputs, gap(stages[0]!.gap));
  build(sequence, stages, () => {});
  return apply(sequence, stages, ...inputs);
}
