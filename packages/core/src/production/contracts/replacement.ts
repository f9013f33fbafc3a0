// The plain code that stands in for each kind of contract.
import { at, gap, join, type Code } from "../../plan/code";
import { commute, Effect, strongest } from "../../plan/effects";
import type { Plan } from "../../plan/plan";
import { Precedence, standsAlone } from "../../plan/precedence";
import { takeMark } from "../../plan/pure-marks";
import { Sequence } from "../../plan/sequence";
import {
  callee,
  expression,
  fitted,
  isMovable,
  operand,
  UNDEFINED,
  type Value,
} from "../../plan/value";
import { globalPath } from "../../scope/globals";
import { isFunction, type Node } from "../../syntax/nodes";

/** Gives the value that replaces a contract. `effects` are what must stay of its types. */
export type Build = (sequence: Sequence, effects: readonly Node[]) => Value;

export interface Replacement {
  readonly kind: "replacement";
  readonly node: Node;
  readonly effects: readonly Node[];
  readonly build: Build;
}

export function planReplacement(plan: Plan, { node, effects, build }: Replacement): void {
  const sequence = new Sequence(plan, node);
  takeMark(plan, node);
  plan.replace(node, fitted(plan, sequence.finish(build(sequence, effects)), node).code);
}

function listed(sequence: Sequence, node: Node): Value {
  return node.type === "SpreadElement"
    ? expression(["[", node, "]"], Precedence.Primary)
    : sequence.valueOf(node);
}

function run(sequence: Sequence, effects: readonly Node[]): void {
  for (const node of effects) sequence.run(listed(sequence, node));
}

/** The wrapped function, evaluated in its turn among the effects. */
function functionValue(sequence: Sequence, fn: Node, effects: readonly Node[]): Value {
  const later = effects.filter(({ start }) => start > fn.start);
  run(sequence, effects.slice(0, effects.length - later.length));
  let value = sequence.valueOf(fn);
  if (later.length > 0 && value.effect !== Effect.None) value = sequence.hold(value, fn);
  run(sequence, later);
  const { form } = value;
  // It may take the name of its variable, as it would have if written without a contract.
  if (form && (isFunction(form) || form.type === "ClassExpression")) {
    return { ...value, form: undefined };
  }
  // These never look at `this`, so `console.log(7)` will do for `(0, console.log)(7)`.
  const ignoresThis =
    form && /^(console|Math|JSON)\./.test(globalPath(form, sequence.plan.unit.scopes));
  return ignoresThis ? { ...value, isMember: false } : value;
}

const newFunction = (code: Code): Value => ({
  ...expression(code, Precedence.Assignment),
  isAnonymous: true,
});

/** A new function that calls or returns `fn`, which is evaluated now. */
function around(fn: Node, write: (name: Code, plan: Plan) => Code): Build {
  return (sequence, effects) => {
    const { plan } = sequence;
    const value = functionValue(sequence, fn, effects);
    // A parameter may become a temporary, when its arrow is inlined.
    const binding = value.isRepeatable && value.form && plan.unit.scopes.bindingOf(value.form);
    if (binding && binding.kind !== "parameter") return newFunction(write(value.code, plan));
    const name = plan.freshName("fn");
    const code = [`((${name}) => `, write(name, plan), ")(", operand(value), ")"];
    return expression(code, Precedence.Call);
  };
}

/** After `return` or `export default`, a line break would change what follows. */
const MAY_BREAK_BEFORE = /^(VariableDeclarator|\w+Property|(Assignment|Call|Array)Expression)$/;

/** `checked(fn, …)` and `execType(fn)(…types)`. */
export const theFunction =
  (fn: Node): Build =>
  (sequence, effects) => {
    const { plan, node } = sequence;
    const lead = { start: node.start, end: fn.start };
    // Parentheses around a function ask engines to compile it at once, so minifiers keep them.
    if (effects.length === 0 && standsAlone(node) && !isMovable(plan, node)) {
      const value = functionValue(sequence, fn, effects);
      const [before, after] = [gap(lead), gap({ start: fn.end, end: node.end })];
      const code = MAY_BREAK_BEFORE.test(node.parent.type)
        ? [before, value.code, after]
        : [value.code, before, after];
      return { ...value, code };
    }
    // The function stays on its own lines.
    const hasTrivia = /[\r\n]|\/\*/.test(plan.textOf(lead));
    if (hasTrivia && effects.every(({ start }) => start > fn.start)) sequence.addGap(lead);
    return functionValue(sequence, fn, effects);
  };

/** `execType(fn)`, stored before it has its types. */
export const awaitingTypes = (fn: Node): Build => around(fn, (name) => ["() => ", name]);

/** `execType(fn)` after `addRules`, where `fn` could notice a second argument. */
export const passingOneArgument = (fn: Node): Build =>
  around(fn, (name, plan) => {
    const data = plan.freshName("data");
    return [`function (${data}) { return `, name, `.call(this, ${data}); }`];
  });

/** A function that needs nothing of the file: a stored `check(…)` or `typed(…)`. */
export const fixedFunction =
  (text: string): Build =>
  (sequence, effects) => {
    run(sequence, effects);
    return newFunction(text);
  };

/** A call that was made only to set contracts up. */
export const nothing: Build = (sequence, effects) => {
  const isUnused = sequence.node.parent.type === "ExpressionStatement" && effects.length > 0;
  run(sequence, isUnused ? effects.slice(0, -1) : effects);
  return isUnused ? listed(sequence, effects.at(-1)!) : UNDEFINED;
};

/** `typed(…)(…given)(fn)`, in which the arguments are evaluated before the function. */
export const theCall =
  (fn: Node, given: readonly Node[]): Build =>
  (sequence, effects) => {
    run(sequence, effects);
    const target = functionValue(sequence, fn, []);
    const values = given.map((node) => sequence.valueOf(node));
    const canWait = commute(target.effect, strongest(values.map(({ effect }) => effect)));
    const written = given.map((node, index): Code => {
      const value = values[index]!;
      if (canWait || value.effect === Effect.None) return operand(value);
      const { code } = sequence.hold(listed(sequence, node), node);
      return node.type === "SpreadElement" ? ["...", code] : code;
    });
    return expression(
      at(fn, [callee(target, false), "(", join(written, ", "), ")"]),
      Precedence.Call,
    );
  };
