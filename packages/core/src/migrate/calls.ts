import { quote, type Unit } from "../find/unit";
import type { Libraries } from "../production/libraries/recognise";
import { readsThis } from "../production/libraries/origin";
import { LIMITS } from "../limits";
import { commute, effectOf } from "../plan/effects";
import { isDroppable } from "../plan/pure-marks";
import { commentBefore, isPureAnnotation } from "../syntax/comments";
import {
  isFunction,
  isMember,
  unparenthesized,
  unwrap,
  type Node,
  type NodeOf,
} from "../syntax/nodes";
import { contains } from "../syntax/walk";

type Call = NodeOf<"CallExpression">;

/** A call that means the same as `input |> stages…`. */
export interface PipeCall {
  readonly node: Call;
  /** The expression that names `pipe`. */
  readonly callee: Node;
  readonly input: Node;
  readonly stages: readonly Node[];
}

export interface SkippedCall {
  readonly node: Call;
  readonly reason: string;
}

/** Where the `#__PURE__` starts that stands just before a node. */
export function markStart({ source, comments }: Unit, { start }: Node): number | undefined {
  const comment = commentBefore(comments, start);
  const isMark = comment && isPureAnnotation(comment) && !source.slice(comment.end, start).trim();
  return isMark ? comment.start : undefined;
}

export function isMarked(unit: Unit, node: Node): boolean {
  return markStart(unit, node) !== undefined;
}

export function isTypeScript({ reporter }: Unit): boolean {
  return /\.([cm]?ts|tsx)$/i.test(reporter.file);
}

/** `map((x) => x.n)`, whose `x` TypeScript infers only if it sees the input first. */
export function needsInference(stage: Node): boolean {
  const isBare = (parameter: Node) => !("typeAnnotation" in parameter && parameter.typeAnnotation);
  return (
    unwrap(stage).type === "CallExpression" &&
    contains(stage, (node) => isFunction(node) && node.params.some(isBare))
  );
}

/** Whether a topic in `stage` belongs to a pipeline around it. */
export function usesOuterTopic(stage: Node): boolean {
  return contains(stage, (node) => {
    if (node.type !== "TopicReference") return false;
    while (node !== stage && node.type !== "PipelineStage") node = node.parent;
    return node === stage;
  });
}

/** Finds the calls that can be pipelines, and says of the others why not. */
export class CallReader {
  constructor(
    private readonly unit: Unit,
    private readonly libraries: Libraries,
  ) {}

  read(node: Call): PipeCall | SkippedCall | undefined {
    const found = this.readRuntime(node) ?? this.readLibrary(node);
    if (!found || "reason" in found) return found;
    const reason = this.refusalOf(found);
    return reason ? { node, reason } : found;
  }

  private readRuntime(node: Call): PipeCall | SkippedCall | undefined {
    const found = this.libraries.origins.exportOf(node.callee);
    const name = found && /^@?pipewright\/runtime$/.test(found.from) && found.path.join();
    if (name === "pipeAsync") {
      return { node, reason: "it gives a promise at once, and await stages would wait here" };
    }
    if (name === "flow") return this.readApplied(node, node.arguments);
    if (name !== "pipe") return undefined;
    const [input, ...stages] = node.arguments;
    return input ? { node, callee: node.callee, input, stages } : { node, reason: "it is empty" };
  }

  private readLibrary(node: Call): PipeCall | SkippedCall | undefined {
    const call = this.libraries.recognise(node);
    if (!call) return undefined;
    const { shape } = call.row;
    if ((shape === "forward" || shape === "backward") && !applicationOf(node)) {
      // Nobody expects a `flow` to become a pipeline, but Ramda calls its own `pipe`.
      const reason = "it makes a function, and a pipeline needs an input";
      return call.name.endsWith(" pipe") ? { node, reason } : undefined;
    }
    if (call.refusal !== undefined) return { node, reason: call.refusal };
    if (call.lists.some((list) => unwrap(list.parent) === list)) {
      return { node, reason: "the syntax around its list of stages would be lost" };
    }
    if (shape === "backward") return { node, reason: "it lists its stages from last to first" };
    const { input, stages } = call;
    return input ? { node, callee: node.callee, input, stages } : this.readApplied(node, stages);
  }

  /** `flow(f, g)(x)`, whose input is evaluated last. */
  private readApplied(maker: Call, stages: readonly Node[]): PipeCall | SkippedCall | undefined {
    const node = applicationOf(maker);
    if (!node) return undefined;
    const [input, second] = node.arguments;
    if (!input || second) return { node, reason: "a pipeline has exactly one input" };
    const effect = effectOf(this.unit, input);
    return stages.every((stage) => commute(effect, effectOf(this.unit, stage)))
      ? { node, callee: maker.callee, input, stages }
      : { node, reason: "its input would be evaluated before its stages are built" };
  }

  private refusalOf({ node, callee, input, stages }: PipeCall): string | undefined {
    const { directives, scopes } = this.unit;
    if (directives.at(node) === "no pipe") return 'it is under "no pipe"';
    if (scopes.isDynamic) return "the file has a direct eval or a with statement";
    if ([input, ...stages].some(({ type }) => type === "SpreadElement")) {
      return "an argument is spread";
    }
    const hasTypes = (call: Node) => {
      const { typeParameters, typeArguments } = call as Call;
      return typeParameters ?? typeArguments;
    };
    if (hasTypes(node) || hasTypes(callee.parent) || unwrap(callee) !== unparenthesized(callee)) {
      return "a pipeline has no place for its type arguments or cast";
    }
    if (stages.length === 0) return "it has no stages";
    if (isMarked(this.unit, node) && !stages.every((each) => this.mayBeDropped(each))) {
      return "its #__PURE__ would come to cover the building of its stages";
    }
    if (stages.length > LIMITS.stages) return `it has more than ${LIMITS.stages} stages`;
    return stages.map((stage, index) => this.stageRefusal(stage, index)).find(Boolean);
  }

  /** The stage makers of known libraries are taken to do nothing but make a stage. */
  private mayBeDropped(stage: Node): boolean {
    const node = unwrap(stage);
    if (isDroppable(this.unit, stage)) return true;
    return (
      node.type === "CallExpression" &&
      /^(library|plain)$/.test(this.libraries.origins.of(node).kind) &&
      node.arguments.every((each) => isDroppable(this.unit, each))
    );
  }

  private stageRefusal(written: Node, index: number): string | undefined {
    const { options } = this.unit;
    const node = unwrap(written);
    const stage = quote(this.unit, written, `stage ${index + 1}`);
    const origin = this.libraries.origins.of(node);
    if (origin.kind === "data") return `${stage} is not a function`;
    if (isMember(node) && readsThis(origin)) {
      return `|> would call ${stage} as a method, with its object as this`;
    }
    if (usesOuterTopic(written)) {
      return `the ${options.topicToken} in ${stage} would mean the new pipeline's value`;
    }
    if (node.type === "BinaryExpression" && /^(>>|<<)$/.test(node.operator)) {
      return `as a stage, ${stage} would compose two functions`;
    }
    if (options.style !== "hack") return undefined;
    if (node.type === "Identifier" && node.name === "eval") return "eval would become direct";
    return isTypeScript(this.unit) && needsInference(written)
      ? `in style "hack", TypeScript cannot infer the callback of ${stage}`
      : undefined;
  }
}

function applicationOf(maker: Call): Call | undefined {
  const { parent } = maker;
  return parent.type === "CallExpression" && parent.callee === maker ? parent : undefined;
}
