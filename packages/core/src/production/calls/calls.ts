import { between, type Pipeline } from "../../find/pipeline";
import type { Composer } from "../../plan/composer";
import type { AnyPipeline } from "../../plan/pipeline";
import type { AnyStage } from "../../plan/rule";
import { runtimeExportOf } from "../../scope/imports";
import { unwrap, type Node, type NodeOf } from "../../syntax/nodes";
import { asyncRefusal, type Erasure } from "../erasure";
import { isIdle, listRefusal, type StageReader } from "./stage-reader";

type Call = NodeOf<"CallExpression">;

function loneInput(inputs: readonly Node[]): Node | undefined {
  return inputs.length === 1 && inputs[0]!.type !== "SpreadElement" ? inputs[0] : undefined;
}

/** An operator's pipeline, with the runtime's stages in it erased. */
export function eraseStages(reader: StageReader, pipeline: Pipeline): AnyPipeline {
  const isNeeded = (stage: AnyStage) => !isIdle(stage);
  const erase = (stage: AnyStage): AnyStage => {
    if (stage.kind === "composed")
      return { ...stage, stages: stage.stages.map(erase).filter(isNeeded) };
    return (stage.kind === "call" && reader.erased(stage.node, stage.gap)) || stage;
  };
  // In `(a, b) >> f` the first stage has two arguments, and only a call can take them.
  const stages = pipeline.stages.map((stage, index) =>
    index > 0 || loneInput(pipeline.inputs) ? erase(stage) : stage,
  );
  return { ...pipeline, kind: "pipeline", stages: stages.filter(isNeeded) };
}

/** `pipe(x, f, g)`: the input, then every stage's expression, then the calls. */
export function valueFirst(node: Node, input: Node, stages: readonly AnyStage[]): AnyPipeline {
  return {
    kind: "pipeline",
    node,
    syntax: "|>",
    inputs: [input],
    stages: [{ kind: "composed", node, gap: undefined, stages }],
  };
}

/** `sum(map(f)(xs))`: stages of the runtime, applied where they are built. */
function readApplications(
  erasure: Erasure,
  reader: StageReader,
  node: Call,
): AnyPipeline | undefined {
  const stages: AnyStage[] = [];
  let input: Node = node;
  for (
    let call: Node = node;
    call.type === "CallExpression" && !erasure.plan.isClaimed(call);
    call = unwrap(input)
  ) {
    const argument = loneInput(call.arguments);
    const stage = argument && reader.erased(call.callee, between(call.callee, argument));
    if (!argument || !stage) break;
    erasure.plan.claim(call);
    stages.unshift(stage);
    input = argument;
  }
  return stages.length > 0
    ? { kind: "pipeline", node, syntax: "<<", inputs: [input], stages }
    : undefined;
}

/** What a call of the runtime becomes, if it can be erased. */
export function readRuntimeCall(
  erasure: Erasure,
  reader: StageReader,
  node: Call,
): AnyPipeline | Composer | undefined {
  const { callee, arguments: given } = node;
  const name = runtimeExportOf(callee, erasure.plan.unit.scopes);
  const refusal = name?.endsWith("Async") ? asyncRefusal(erasure.plan.unit) : undefined;
  switch (name) {
    case "pipe":
    case "pipeAsync": {
      const [input, ...rest] = given;
      const inputRefusal = input
        ? loneInput([input])
          ? undefined
          : "an argument is spread"
        : "it has no input";
      if (!erasure.take(node, unwrap(callee), name, inputRefusal ?? listRefusal(rest) ?? refusal))
        return undefined;
      const stages = reader.list(rest, false, input);
      return name === "pipe"
        ? valueFirst(node, input!, stages)
        : { kind: "composer", node, stages, isAsync: true, input: input! };
    }
    case "flow":
    case "flowAsync":
    case "compose":
      if (!erasure.take(node, unwrap(callee), name, listRefusal(given) ?? refusal))
        return undefined;
      return {
        kind: "composer",
        node,
        stages: reader.list(given, name === "compose"),
        isAsync: name === "flowAsync",
      };
    default:
      return readApplications(erasure, reader, node);
  }
}
