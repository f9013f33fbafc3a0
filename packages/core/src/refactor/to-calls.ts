import { undecidedIn, type Pipeline, type Stage } from "../find/pipeline";
import type { Unit } from "../find/unit";
import { isTypeScript, needsInference } from "../migrate/calls";
import { hasLineBreak, indentAt, lineBreakOf, type Edit } from "../migrate/edits";
import { TypedCalls } from "../migrate/typed-calls";
import { MOST_TYPED_STAGES, typedPipe } from "../migrate/typed-pipe";
import { Effect } from "../plan/effects";
import { Precedence } from "../plan/precedence";
import { commentsIn } from "../syntax/comments";
import { jsDocBefore } from "../syntax/jsdoc";
import { unwrap, type Range } from "../syntax/nodes";
import { fit, inSlot } from "./fit";
import { atLeast, becomesReference, nested, valueOf, type Value } from "./nesting";
import type { Reading } from "./reading";

interface Pipe {
  readonly name: string;
  /** Whether a stage may be built before those ahead of it run. */
  joins(stage: Stage): boolean;
  /** Gets the number of stages of each call. */
  readonly counts: Set<number>;
}

/** With a `pipe`, the stages that a call makes go through it, and so see their input. */
function asCalls(unit: Unit, { node, inputs, stages }: Pipeline, pipe?: Pipe): Value | undefined {
  const { source } = unit;
  const lineOf = (offset: number) => lineBreakOf(source) + indentAt(source, offset);
  let value: Value | undefined = valueOf(unit, inputs[0]!);
  for (let index = 0; value && index < stages.length;) {
    const stage = stages[index++]!;
    if (!pipe || stage.kind !== "call" || unwrap(stage.node).type !== "CallExpression") {
      value = nested(unit, stage, value);
      continue;
    }
    const run = [stage.node];
    while (stages[index] && run.length < MOST_TYPED_STAGES && pipe.joins(stages[index]!))
      run.push(stages[index++]!.node);
    pipe.counts.add(run.length);
    const operands: string[] = [value, ...run.map((each) => valueOf(unit, each))].map((each) =>
      atLeast(each, Precedence.Assignment),
    );
    const list = hasLineBreak(source.slice(stage.gap!.start, stage.gap!.end))
      ? operands.map((each) => `${lineOf(stage.node.start)}${each},`).join("") + lineOf(node.start)
      : operands.join(", ");
    value = { text: `${pipe.name}(${list})`, precedence: Precedence.Call, effect: Effect.Any };
  }
  return value && !becomesReference(value, node) ? value : undefined;
}

/** A pipeline, with the parentheses that it needed and a call does not. */
function rangeFor(unit: Unit, { node }: Pipeline, { precedence, form }: Value): Range {
  const { parent } = node;
  const isTight =
    parent.type === "ParenthesizedExpression" &&
    parent.start === node.start - 1 &&
    parent.end === node.end + 1;
  const isNeeded = () =>
    jsDocBefore(unit, parent) ||
    /[\w$]/.test(unit.source[parent.start - 1] ?? "") ||
    /[\w$]/.test(unit.source[parent.end] ?? "");
  return isTight && !form && precedence === Precedence.Call && !isNeeded() ? parent : node;
}

/** Turns a pipeline into nested calls, if they keep its order with no temporary, and lose no comment. */
export function toCalls(
  { document, unit, libraries, calls }: Reading,
  pipeline: Pipeline,
): Edit[] | undefined {
  const { node, stages } = pipeline;
  const hasComments = stages.some(({ gap }) => gap && commentsIn(unit.comments, gap).length > 0);
  if (hasComments || !TypedCalls.canRewrite(pipeline) || undecidedIn(pipeline).length > 0)
    return undefined;

  const infers =
    isTypeScript(unit) && stages.some((each) => each.kind === "call" && needsInference(each.node));
  const counts = new Set<number>();
  const pipeFor = () => typedPipe(unit, libraries, [node], [...counts]);
  const value =
    (infers ? undefined : asCalls(unit, pipeline)) ??
    asCalls(unit, pipeline, {
      name: pipeFor().name,
      counts,
      joins: (stage) => calls.canJoin(stage),
    });
  if (!value) return undefined;
  // In JavaScript, a `pipe` that has to be declared with its types does not parse, and so is not offered.
  const imports = counts.size > 0 ? pipeFor().edits : [];
  const { start, end } = rangeFor(unit, pipeline, value);
  return fit(document, [
    ...imports.map((edit) => ({ ...edit, parts: [edit.text] })),
    { start, end, parts: inSlot([value.text], "expression") },
  ]);
}
