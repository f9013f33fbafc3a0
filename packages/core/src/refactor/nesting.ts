import type { Stage, TopicStage } from "../find/pipeline";
import type { Unit } from "../find/unit";
import { commute, Effect, effectOf, running, strongest } from "../plan/effects";
import { effectBefore } from "../plan/evaluation-order";
import { followsNew, Precedence, precedenceOf, standsAlone } from "../plan/precedence";
import { isLiveImport } from "../scope/live-imports";
import { commentsIn } from "../syntax/comments";
import { jsDocBefore } from "../syntax/jsdoc";
import {
  isMember,
  isPrimitiveLiteral,
  unparenthesized,
  unwrap,
  wrapped,
  type Node,
} from "../syntax/nodes";

/** An input and its stages so far, as standard code. */
export interface Value {
  readonly text: string;
  readonly precedence: Precedence;
  readonly effect: Effect;
  /** The user's expression, if the text has its form. */
  readonly form?: Node;
}

export const atLeast = ({ text, precedence }: Value, least: Precedence): string =>
  precedence < least ? `(${text})` : text;

export function valueOf(unit: Unit, written: Node): Value & { readonly form: Node } {
  const isPlain = commentsIn(unit.comments, written).length === 0 && !jsDocBefore(unit, written);
  const form = isPlain ? unparenthesized(written) : written;
  // `x |> f` binds more loosely than any operator that a stage may hold.
  const precedence =
    form.type === "PipelineExpression" ? Precedence.Assignment : precedenceOf(form);
  return {
    text: unit.source.slice(form.start, form.end),
    precedence,
    effect: effectOf(unit, form),
    form,
  };
}

/** Whether a value would be more than a value in this place: `o.m |> %()` has no receiver. */
export function becomesReference({ form: written, effect }: Value, place: Node): boolean {
  const form = written && unwrap(written);
  const node = wrapped(place);
  const { parent } = node;
  if (!form || !(isMember(form) || form.type === "Identifier")) return false;
  if (parent.type === "UnaryExpression") {
    const mayBeUndeclared = form.type === "Identifier" && effect !== Effect.None;
    return parent.operator === "delete" || (parent.operator === "typeof" && mayBeUndeclared);
  }
  const isCalled =
    /^(PipelineStage|TaggedTemplateExpression)$/.test(parent.type) ||
    ("callee" in parent && parent.callee === node);
  return isCalled && (form.type !== "Identifier" || form.name === "eval");
}

const rankOf = (node: Node | undefined) =>
  node?.type === "BinaryExpression"
    ? ["+-", "*/%"].findIndex((rank) => rank.includes(node.operator))
    : -1;

function inPlaceOf(topic: Node, input: Value): string {
  const { parent } = topic;
  if (standsAlone(topic)) return atLeast(input, Precedence.Assignment);
  const isOperand =
    (parent.type === "BinaryExpression" && parent.operator !== "**") ||
    parent.type === "LogicalExpression";
  // `1.toFixed()`, and `a - -b` without its space.
  if ((isOperand ? /^[-+/]/ : /^[\d.]/).test(input.text)) return `(${input.text})`;
  if (!isOperand) return atLeast(input, followsNew(topic) ? Precedence.Primary : Precedence.Call);
  const goesFirst =
    parent.left === topic && rankOf(parent) >= 0 && rankOf(input.form) >= rankOf(parent);
  return goesFirst ? input.text : atLeast(input, Precedence.Unary);
}

function ofTopicStage(unit: Unit, { node, uses }: TopicStage, input: Value): Value | undefined {
  const form = input.form && unwrap(input.form);
  const isAtom =
    form &&
    input.effect === Effect.None &&
    (form.type === "Identifier" || isPrimitiveLiteral(form));
  if (uses.some((use) => use.closure || becomesReference(input, use.node))) return undefined;
  const before = isAtom
    ? Effect.None
    : uses.length === 1
      ? effectBefore(unit, uses[0]!.node, node)
      : undefined;
  if (before === undefined || !commute(before, input.effect)) return undefined;
  const stage = valueOf(unit, node);
  if (stage.form.type === "TopicReference") return input;
  // `% as T` would hide from the next stage that its input is a member.
  if (unwrap(node).type === "TopicReference" && form && isMember(form)) return undefined;
  const glued = (a: string, b: string) =>
    /[\w$]$/.test(a) && /^[\w$]/.test(b) ? `${a} ${b}` : a + b;
  let text = "";
  let from = stage.form.start;
  for (const { node: topic } of uses) {
    text = glued(glued(text, unit.source.slice(from, topic.start)), inPlaceOf(topic, input));
    from = topic.end;
  }
  text = glued(text, unit.source.slice(from, stage.form.end));
  return { ...stage, text, effect: strongest([input.effect, running(stage.effect)]) };
}

/** A stage around its input. `undefined` if that would change what runs, or when. */
export function nested(unit: Unit, stage: Stage, input: Value): Value | undefined {
  if (stage.kind === "topic") return ofTopicStage(unit, stage, input);
  if (stage.kind === "await") {
    const text = `await ${atLeast(input, Precedence.Unary)}`;
    return { text, precedence: Precedence.Unary, effect: Effect.Any };
  }
  const callee = valueOf(unit, stage.node);
  const form = unwrap(stage.node);
  // An import is stable where it is called.
  const effect = isLiveImport(form, unit.scopes) ? Effect.None : callee.effect;
  const isEval = form.type === "Identifier" && form.name === "eval";
  if (stage.kind === "composed" || isEval || !commute(effect, input.effect)) return undefined;
  const text = `${atLeast(callee, Precedence.Call)}(${atLeast(input, Precedence.Assignment)})`;
  return { text, precedence: Precedence.Call, effect: running(effect, [input.effect]) };
}
