import type { TopicStage, TopicUse } from "../find/pipeline";
import { isPrimitiveLiteral, unparenthesized, unwrap, wrapped, type Node } from "../syntax/nodes";
import { needsOwnFunction } from "../syntax/walk";
import { buildEffect } from "./call-stage";
import { leading, at, gap, type Code } from "./code";
import { commute, Effect, running } from "./effects";
import { effectBefore } from "./evaluation-order";
import { homeOf } from "./home";
import { replaceName } from "./inline";
import type { Plan } from "./plan";
import { Precedence } from "./precedence";
import type { Sequence } from "./sequence";
import { fitted, operand, temporaryValue, valueOf, type Value } from "./value";

/** Whether the input can simply be written wherever the topic is. */
function canRepeat(plan: Plan, input: Value, uses: readonly TopicUse[]): boolean {
  const { form } = input;
  const { scopes, stability } = plan.unit;
  const meansTheSame = ({ node, closure }: TopicUse): boolean => {
    if (!closure || (form && isPrimitiveLiteral(form))) return true;
    // `n |> xs.map((n) => n + %)`
    return (
      form?.type === "Identifier" &&
      stability.ofName(form) === "stable" &&
      scopes.lookup(form.name, node) === scopes.bindingOf(form)
    );
  };
  return input.isRepeatable === true && uses.every(meansTheSame);
}

/** Whether the input can be evaluated at the topic's only use, with nobody the wiser. */
function canMove(sequence: Sequence, input: Value, { node: body, uses }: TopicStage): boolean {
  const { plan } = sequence;
  const [use] = uses;
  if (!use || uses.length > 1 || use.closure || plan.isClaimedUpTo(use.node, body)) return false;
  if (input.effect === Effect.None) return true;
  // In `pipeAsync(ready, (x) => render(x))`, `render` may be set during the await.
  if (sequence.addsAwaits && use.node.start !== body.start) return false;
  const before = effectBefore(plan.unit, use.node, body);
  return before !== undefined && commute(buildEffect(plan, body, before), input.effect);
}

/**
 * Puts a stage's comments and line breaks beside its input, on a side where a line may break. Only a
 * bracket that is sure to be printed shows that: `return x |> (% + 1)` loses its parentheses, and
 * another rewrite may move or repeat the topic. What is not placed here, the printer keeps.
 */
function withGap(plan: Plan, code: Code, use: Node, stage: TopicStage): Code {
  if (plan.isClaimedUpTo(use, stage.node)) return code;
  const { start, end } = unparenthesized(stage.node);
  if (/[([{,]\s*$/.test(plan.textOf({ start: Math.max(start, use.start - 8), end: use.start }))) {
    return [gap(stage.gap), code];
  }
  const isTypeSyntax = use.parent.type.startsWith("TS");
  return use.end === end || isTypeSyntax ? code : [code, gap(stage.gap)];
}

/** The stage's expression, with `input` for its topic. */
function substitute(plan: Plan, stage: TopicStage, input: Value, placesGap: boolean): Value {
  const body = valueOf(plan, stage.node);
  let result: Value = {
    ...body,
    isRepeatable: false,
    effect: running(body.effect, [input.effect]),
  };
  for (const [index, { node }] of stage.uses.entries()) {
    if (body.code === node) return input;
    const fit = fitted(plan, input, node);
    // `x |> (% as T)` has the form of `x`.
    if (body.form === node) result = { ...result, form: fit.form, isMember: fit.isMember };
    replaceName(
      plan,
      node,
      placesGap && index === 0 ? withGap(plan, fit.code, node, stage) : fit.code,
    );
  }
  return result;
}

function bind(name: string, body: Code, input: Code): Code {
  return [`((${name}) => `, leading(body), ")(", input, ")"];
}

/** `{ key: () => % }` names its function, which it would not do through a call. */
function isNamedByPlace(closure: Node): boolean {
  const { parent } = wrapped(closure);
  return (
    unwrap(closure).type !== "ObjectExpression" &&
    /^(ObjectProperty|AssignmentExpression|AssignmentPattern)$/.test(parent.type)
  );
}

/** A closure outlives its evaluation, so each evaluation needs a variable of its own. */
function capture(sequence: Sequence, stage: TopicStage, input: Value): Value {
  const { plan } = sequence;
  const name = plan.freshName();
  if (!needsOwnFunction(stage.node)) {
    const body = operand(substitute(plan, stage, temporaryValue(name), false));
    const code = at(stage.node, bind(name, body, [gap(stage.gap), operand(input)]));
    return { code, precedence: Precedence.Call, effect: Effect.Any };
  }
  // An arrow around the whole stage would take its `await` or `yield` for itself.
  const home = homeOf(plan, sequence.node);
  if (home && !home.repeats && !plan.unit.scopes.isDynamic) {
    plan.declareOwn(home, [name]);
    const held = sequence.assign(name, input, stage.node);
    sequence.addGap(stage.gap);
    return substitute(plan, stage, held, false);
  }
  const held = sequence.carry(input, stage.node);
  sequence.addGap(stage.gap);
  for (const closure of new Set(stage.uses.map((use) => use.closure))) {
    if (!closure) continue;
    if (isNamedByPlace(closure) || needsOwnFunction(closure)) {
      const topic = plan.unit.options.topicToken;
      plan.unit.reporter.report("topicCapturedInLoopHead", closure, { topic });
    }
    plan.wrap(closure, ["(((", held.code, ") => ("], ["))(", held.code, "))"]);
  }
  return substitute(plan, stage, held, false);
}

export function planTopicStage(sequence: Sequence, stage: TopicStage, input: Value): Value {
  const { plan } = sequence;
  if (canRepeat(plan, input, stage.uses) || canMove(sequence, input, stage)) {
    return substitute(plan, stage, input, true);
  }
  if (stage.uses.some((use) => use.closure)) return capture(sequence, stage, input);
  const held = sequence.carry(input, stage.node);
  sequence.addGap(stage.gap);
  return substitute(plan, stage, held, false);
}
