import type { Pipeline } from "../find/pipeline";
import { at, type Code } from "../plan/code";
import type { Plan } from "../plan/plan";
import { startWithCast } from "../syntax/jsdoc";
import type { Range } from "../syntax/nodes";
import { needsOwnFunction } from "../syntax/walk";
import { Bindings } from "./bindings";
import { isCondition, viewCall } from "./call-stage";
import { marked, type Input } from "./input";
import { viewShift } from "./shifts";
import { stepsOf, type Step } from "./steps";
import { viewTopicStage } from "./topic-stage";
import type { Vocabulary } from "./vocabulary";

/** Where the parts of a pipeline stand in the source. */
export interface Outline extends Range {
  readonly stages: readonly {
    readonly operator: Range;
    readonly body: Range;
    readonly topics: readonly Range[];
    /** `|> await` and `|> (x) => x`, which no standard operator could take. */
    readonly isBare: boolean;
  }[];
}

/** TypeScript parses and checks by recursion, so a long chain is cut into runs of this many stages. */
const DEEPEST_NESTING = 24;

const rangeOf = ({ start, end }: Range): Range => ({ start, end });

function outlineOf(pipeline: Range, steps: readonly Step[]): Outline {
  const stages = steps.map((step) => ({
    operator: step.operator,
    body: rangeOf(step.node),
    topics: step.kind === "topic" ? step.uses.map(({ node }) => rangeOf(node)) : [],
    isBare: /^(LoneAwait|ArrowFunctionExpression)$/.test(step.node.type),
  }));
  return { start: pipeline.start, end: pipeline.end, stages };
}

/** Plans the form of a pipeline from which TypeScript infers the most. It is never run. */
export function viewPipeline(plan: Plan, pipeline: Pipeline, vocabulary: Vocabulary): Outline {
  const { node } = pipeline;
  const steps = stepsOf(plan.unit, pipeline.stages);
  const bindings = new Bindings(plan, vocabulary, node);
  const narrows = steps.length === 1 && isCondition(node);
  const maySuspend = /await|yield/.test(plan.textOf(node));

  function viewStep(step: Step, inputs: readonly Input[]): Input {
    const [input] = inputs as [Input];
    switch (step.kind) {
      case "topic":
        return viewTopicStage(plan, step, input, bindings, vocabulary);
      case "await":
        return { code: at(step.node, ["await ", input.code]), isResult: true, suspends: true };
      case "call": {
        const code = step.orShift
          ? viewShift(step, inputs, vocabulary)
          : viewCall(step, inputs, vocabulary, narrows);
        return { code, isResult: true, suspends: maySuspend };
      }
    }
  }

  const mayStartWithCast = vocabulary.isJavaScript && pipeline.inputs[0]?.start === node.start;
  const start = mayStartWithCast ? startWithCast(plan.unit, node) : node.start;
  let inputs: Input[] = pipeline.inputs.map((form) => ({
    code: form.start === node.start ? { start, end: form.end } : form,
    form,
    suspends: maySuspend && needsOwnFunction(form),
  }));
  for (const [index, step] of steps.entries()) {
    if (index > 0 && index % DEEPEST_NESTING === 0) inputs = [bindings.bind(inputs[0]!, step.node)];
    const mark = (input: Input) =>
      input.form?.type === "SpreadElement" ? input : marked(input, step.operator);
    inputs = [viewStep(step, inputs.map(mark))];
  }
  const result: Code = bindings.around(inputs[0]!.code);
  // An assertion function narrows only if its call is the whole statement.
  const isStatement = node.parent.type === "ExpressionStatement" && bindings.isEmpty;
  const replaced = start === node.start ? node : { ...node, start };
  plan.replace(replaced, isStatement ? result : at(node, ["(", result, ")"]));
  return outlineOf(node, steps);
}
