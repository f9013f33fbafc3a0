import { before } from "../syntax/lines";
import {
  isFunction,
  isMember,
  memberName,
  unparenthesized,
  unwrap,
  wrapped,
  type Node,
  type NodeOf,
} from "../syntax/nodes";
import type { Pipeline, Stage, TopicStage } from "./pipeline";
import {
  givesNoFunction,
  givesPromise,
  namesFunction,
  needsNew,
  shapeOf,
  type Shape,
} from "./slip-evidence";
import type { Unit } from "./unit";

export type Call = NodeOf<"CallExpression" | "NewExpression">;

interface Suspicion {
  /** Where to report it. */
  readonly node: Node;
  /** The text alone shows it. Otherwise only a type error can. */
  readonly isEvident: boolean;
}

interface InStage extends Suspicion {
  readonly pipeline: Pipeline;
  readonly stage: Stage;
}

/** Code that compiles, but may well not be what was meant. Its `kind` names its diagnostic. */
export type Slip =
  | (Suspicion & { readonly kind: "noInitialValue"; readonly call: Call })
  | (InStage & { readonly kind: "callAsStage" | "bareStageCalled"; readonly call: Call })
  | (InStage & { readonly kind: "stageNotMade"; readonly shape: Shape })
  | (InStage & {
      readonly kind: "topicAsItem";
      readonly call: Call;
      readonly topics: readonly Node[];
    })
  | (InStage & { readonly kind: "classAsStage" | "promiseNotAwaited" });

const ARRAY_CALLBACKS = /^(map|filter|flatMap|find(Last)?(Index)?|some|every|forEach)$/;

/** What every promise has. */
const PROMISE_MEMBERS = /^(then|catch|finally|constructor|toString)$/;

function missingInitialValues(unit: Unit): Slip[] {
  if (!/reduce|scan/.test(unit.source)) return [];
  return unit.scopes.nodesOf("CallExpression").flatMap((call): Slip[] => {
    const [only, second] = call.arguments;
    const isShort = only && !second && only.type !== "SpreadElement";
    if (!isShort || shapeOf(unit, call.callee) !== "reducer") return [];
    return [{ kind: "noInitialValue", node: call.callee, call, isEvident: true }];
  });
}

function ofFunctionStage(unit: Unit, pipeline: Pipeline, stage: Stage): Slip | undefined {
  const node = unparenthesized(stage.node);
  const place = { pipeline, stage, node };
  if (node.type === "CallExpression" || node.type === "NewExpression") {
    const shape = shapeOf(unit, node.callee);
    if (shape === "bare" && node.arguments.length === 0) {
      return { ...place, kind: "bareStageCalled", call: node, isEvident: true };
    }
    const isEvident = givesNoFunction(unit, node.callee, node.type === "NewExpression");
    return { ...place, kind: "callAsStage", call: node, isEvident };
  }
  if (!/^(Identifier|MemberExpression|TSInstantiationExpression)$/.test(node.type))
    return undefined;
  const shape = shapeOf(unit, node);
  if (!shape) return { ...place, kind: "classAsStage", isEvident: needsNew(unit, node) };
  // `double |> map` makes a stage, and is meant to.
  const getsFunction = stage === pipeline.stages[0] && namesFunction(unit, pipeline.inputs[0]!);
  if (shape === "bare" || getsFunction) return undefined;
  return { ...place, kind: "stageNotMade", shape, isEvident: true };
}

/** `map(%.cents)` and `%.map(%.cents)`. */
function ofTopicStage(unit: Unit, pipeline: Pipeline, stage: TopicStage): Slip | undefined {
  const call = unparenthesized(stage.node);
  if (call.type !== "CallExpression") return undefined;
  const {
    callee,
    arguments: [node],
  } = call;
  if (!node || isFunction(unwrap(node)) || /^(TopicReference|SpreadElement)$/.test(node.type))
    return undefined;
  const isMethod =
    isMember(callee) &&
    callee.object.type === "TopicReference" &&
    ARRAY_CALLBACKS.test(memberName(callee) ?? "");
  if (!isMethod && shapeOf(unit, callee) !== "callback") return undefined;
  const uses = stage.uses.filter((use) => node.start <= use.node.start && use.node.end <= node.end);
  if (uses.length === 0 || uses.some((use) => use.closure)) return undefined;
  // In `%.filter(isIn(%))` the call may well give a function.
  const isEvident =
    /^(BinaryExpression|UnaryExpression|TemplateLiteral|(Object|Array)Expression)$/.test(
      unwrap(node).type,
    ) ||
    (!isMethod && isMember(unwrap(node)));
  return {
    kind: "topicAsItem",
    pipeline,
    stage,
    node,
    call,
    topics: uses.map((use) => use.node),
    isEvident,
  };
}

/** `url |> fetch |> %.json()`. */
function readsFromPromise(unit: Unit, { inputs, stages }: Pipeline, index: number): boolean {
  const stage = stages[index]!;
  const readsMember = ({ node }: { node: Node }) => {
    const { parent } = wrapped(node);
    const name = isMember(parent) && parent.object === wrapped(node) && memberName(parent);
    return typeof name === "string" && !PROMISE_MEMBERS.test(name);
  };
  if (stage.kind !== "topic" || !stage.uses.some(readsMember)) return false;
  const previous = before(stages, index);
  const value = unwrap(previous?.node ?? inputs[0]!);
  if (previous?.kind === "call") return givesPromise(unit, value);
  return value.type === "CallExpression" && givesPromise(unit, value.callee);
}

/** Every slip that the file may hold. Those of one stage come likeliest first. */
export function findSlips(unit: Unit, pipelines: readonly Pipeline[]): Slip[] {
  const slips = missingInitialValues(unit);
  for (const pipeline of pipelines) {
    if (pipeline.syntax !== "|>") continue;
    for (const [index, stage] of pipeline.stages.entries()) {
      if (stage.kind !== "call" && stage.kind !== "topic") continue;
      const slip =
        stage.kind === "topic"
          ? ofTopicStage(unit, pipeline, stage)
          : ofFunctionStage(unit, pipeline, stage);
      if (slip) slips.push(slip);
      const isEvident = readsFromPromise(unit, pipeline, index);
      slips.push({ kind: "promiseNotAwaited", pipeline, stage, node: stage.node, isEvident });
    }
  }
  return slips;
}
