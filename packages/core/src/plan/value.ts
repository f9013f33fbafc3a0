import { isMember, isPrimitiveLiteral, unwrap, wrapped, type Node } from "../syntax/nodes";
import { leading, type Code } from "./code";
import { Effect, effectOf } from "./effects";
import type { Plan } from "./plan";
import { followsAwait, followsNew, Precedence, precedenceOf, standsAlone } from "./precedence";
import { carriesMark, PURE } from "./pure-marks";

/** An expression that is planned but not yet placed. */
export interface Value {
  readonly code: Code;
  readonly precedence: Precedence;
  readonly effect: Effect;
  /** A stable name or a short literal, which may be written any number of times. */
  readonly isRepeatable?: boolean;
  /** The user's expression that the code has the form of, without wrappers. */
  readonly form?: Node | undefined;
  /** New code that reads a member, and so would pass a receiver if it were called. */
  readonly isMember?: boolean;
  /** New code that is a function, and so would take a name from a variable. */
  readonly isAnonymous?: boolean;
  /** `...values`, which can only stand among arguments. */
  readonly isSpread?: boolean;
  /** For a method that had to be read early, the object to call it on. */
  readonly receiver?: Value;
}

const LONGEST_REPEATED_LITERAL = 24;

export function valueOf(plan: Plan, written: Node): Value {
  const { unit } = plan;
  const stored = plan.stored.get(written);
  if (stored) return { ...temporaryValue(stored.code), form: stored.form };
  let node = written;
  // A Flow cast and what is rewritten later rely on their parentheses; comments stay in theirs.
  while (
    node.type === "ParenthesizedExpression" &&
    node.end - node.start === node.expression.end - node.expression.start + 2 &&
    node.expression.type !== "TypeCastExpression" &&
    !plan.isClaimed(node.expression)
  ) {
    node = node.expression;
  }
  const form = unwrap(node);
  const effect = effectOf(unit, node);
  const text = node.end - node.start <= LONGEST_REPEATED_LITERAL && plan.textOf(node);
  const isShortLiteral = isPrimitiveLiteral(node) && text && !/[\r\n\u2028\u2029]/.test(text);
  const isName = /^(Identifier|ThisExpression|TopicReference)$/.test(node.type);
  const isShiftPipe = node.type === "BinaryExpression" && plan.isClaimed(node);
  const precedence = isShiftPipe ? Precedence.Call : precedenceOf(node);
  const isMarked = carriesMark(plan, written);
  return {
    code: isMarked ? [PURE, leading(node)] : node,
    // Before `make()(x)`, the mark would be that of the second call.
    precedence: isMarked && precedence > Precedence.Unary ? Precedence.Unary : precedence,
    effect,
    isRepeatable: effect === Effect.None && (isName || isShortLiteral === true),
    isSpread: node.type === "SpreadElement",
    form,
  };
}

/** New code, about which nothing is known. */
export function expression(code: Code, precedence: Precedence): Value {
  return { code, precedence, effect: Effect.Any };
}

export const UNDEFINED: Value = {
  code: "void 0",
  precedence: Precedence.Unary,
  effect: Effect.None,
};

export function negated(value: Value): Code {
  return ["!", atLeast(Precedence.Unary, value)];
}

export function temporaryValue(name: string): Value {
  return { code: name, precedence: Precedence.Primary, effect: Effect.None, isRepeatable: true };
}

export function atLeast(precedence: Precedence, value: Value): Code {
  return value.precedence < precedence ? ["(", value.code, ")"] : value.code;
}

/** The value as an argument or an element. */
export function operand(value: Value): Code {
  return atLeast(Precedence.Assignment, value);
}

/** The value before `.name` or `[key]`. */
export function object(value: Value): Code {
  return value.form?.type === "NumericLiteral"
    ? ["(", value.code, ")"]
    : atLeast(Precedence.Call, value);
}

/** `(0, value)`: only the value, with no receiver, no name to infer and no variable to delete. */
export function detached(value: Value): Value {
  return {
    code: ["(0, ", operand(value), ")"],
    precedence: Precedence.Primary,
    effect: value.effect,
  };
}

/** `a = () => {}` would name the function `a`. */
export function unnamed(value: Value): Value {
  const { form } = value;
  const isAnonymous =
    value.isAnonymous ||
    form?.type === "ArrowFunctionExpression" ||
    ((form?.type === "FunctionExpression" || form?.type === "ClassExpression") && !form.id);
  return isAnonymous ? detached(value) : value;
}

function isEval({ form }: Value): boolean {
  return form?.type === "Identifier" && form.name === "eval";
}

function readsMember(value: Value): boolean {
  const { form } = value;
  // A pipeline may end in `%.name`.
  return (
    value.isMember ?? (form !== undefined && (isMember(form) || form.type === "PipelineExpression"))
  );
}

/** The value before `(…)`. Piping into `eval` is never a direct `eval`. */
export function callee(value: Value, keepsReceiver: boolean): Code {
  const hasOwnReceiver = keepsReceiver && value.form !== undefined && isMember(value.form);
  if (isEval(value) || (readsMember(value) && !hasOwnReceiver)) return detached(value).code;
  const isInstantiation = (value.code as Partial<Node>).type === "TSInstantiationExpression";
  return isInstantiation ? value.code : atLeast(Precedence.Call, value);
}

function needsDetaching(value: Value, place: Node): boolean {
  const node = wrapped(place);
  const { parent } = node;
  switch (parent.type) {
    case "CallExpression":
    case "OptionalCallExpression":
    case "TaggedTemplateExpression":
      return parent.start === node.start && (readsMember(value) || isEval(value));
    // `@(o.m)` is called on `o`.
    case "Decorator":
      return readsMember(value);
    case "UnaryExpression":
      // `typeof undeclared` would not throw.
      if (parent.operator === "typeof")
        return value.form?.type === "Identifier" && !value.isRepeatable;
      return parent.operator === "delete";
    default:
      return false;
  }
}

/** Whether another rewrite may move `place`, trusting it to stay the kind of expression it is. */
export function isMovable(plan: Plan, place: Node): boolean {
  const { parent } = wrapped(place);
  return plan.isClaimed(parent.type === "PipelineStage" ? parent.parent : parent);
}

/** The value in the form in which it can replace `place` and mean only itself. */
export function fitted(plan: Plan, value: Value, place: Node): Value {
  const { parent } = place;
  const isTopic = place.type === "TopicReference" || place.type === "Identifier";
  const isStageBody = isTopic && parent.type === "PipelineStage";
  const mayMove = !isStageBody && isMovable(plan, place);
  const isCallLike = !isTopic && place.type !== "PipelineExpression";
  if (needsDetaching(value, place) || (mayMove && isCallLike && readsMember(value))) {
    return detached(value);
  }
  const isListed = /^(Array|Call|New)Expression$/.test(parent.type) && standsAlone(place);
  const safe = isListed && !mayMove ? value : unnamed(value);

  let needed: Precedence =
    place.type === "PipelineExpression" ? Precedence.Binary : Precedence.Call;
  if (parent.type === "ParenthesizedExpression" || (standsAlone(place) && !mayMove)) {
    needed = Precedence.Assignment;
  } else if (followsNew(place)) needed = Precedence.Primary;
  const form = safe.form?.type;
  const wouldMerge =
    (form === "NumericLiteral" && (mayMove || (isMember(parent) && parent.object === place))) ||
    // A string alone as a statement could become a directive.
    (form === "StringLiteral" && parent.type === "ExpressionStatement");
  if (safe.precedence >= needed && !wouldMerge)
    return followsAwait(place) ? { ...safe, code: leading(safe.code) } : safe;
  return { ...safe, code: ["(", safe.code, ")"], precedence: Precedence.Primary };
}
