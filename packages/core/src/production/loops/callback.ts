import type { Code } from "../../plan/code";
import { mayHoldClosure, replaceName, type SimpleArrow } from "../../plan/inline";
import type { Plan } from "../../plan/plan";
import { operand, valueOf, type Value } from "../../plan/value";
import { globalPath } from "../../scope/globals";
import { boundNames } from "../../scope/references";
import { isPrimitiveLiteral, type Node } from "../../syntax/nodes";
import { contains } from "../../syntax/walk";

/** The part of a loop that an inlined callback writes to. */
interface Turn {
  emit(code: Code): void;
  constant(stem: string, value: Value): Value;
}

/** Whether code would mean something else inside a `function*`. */
export function usesOwnContext(body: Node): boolean {
  return contains(body, (node) => {
    if (node.type === "Identifier") return node.name === "arguments" || node.name === "yield";
    return (
      /^(ThisExpression|Super|MetaProperty)$/.test(node.type) ||
      (node.type === "JSXIdentifier" && node.name === "this")
    );
  });
}

/** Whether code calls anything but `Math`, or lets other code run. */
export function callsOut(plan: Plan, body: Node): boolean {
  return contains(body, (node) =>
    node.type === "CallExpression"
      ? !globalPath(node.callee, plan.unit.scopes).startsWith("Math.")
      : /^(OptionalCall|New|TaggedTemplate|Await|Yield)Expression$/.test(node.type) ||
        plan.isClaimed(node),
  );
}

export function mayBeThenable(plan: Plan, { form }: Value): boolean {
  if (!form || plan.isClaimed(form)) return true;
  const isOperator = /^((Binary|Unary|Update|Array)Expression|TemplateLiteral)$/.test(form.type);
  return !isOperator && !isPrimitiveLiteral(form);
}

function rename(plan: Plan, declared: Node, name: Code): void {
  const { scopes } = plan.unit;
  for (const use of scopes.referencesTo(scopes.bindingOf(declared)!)) replaceName(plan, use, name);
}

/** An arrow's body, with `values` for its parameters. Only the one at `constantAt` stays as it is all turn. */
export function inlined(
  plan: Plan,
  turn: Turn,
  arrow: SimpleArrow,
  values: readonly Value[],
  constantAt: number,
): Value {
  plan.claimInlined(arrow);
  for (const [position, parameter] of arrow.node.params.entries()) {
    const value = values[position]!;
    if (parameter.type === "Identifier") {
      // A closure must keep this turn's accumulator, not the variable.
      const isSettled =
        position === constantAt || (value.isRepeatable && !mayHoldClosure(plan, arrow.body));
      rename(plan, parameter, (isSettled ? value : turn.constant(parameter.name, value)).code);
      continue;
    }
    for (const name of boundNames(parameter)) {
      const fresh = plan.freshName(plan.unit.scopes.bindingOf(name)!.name);
      replaceName(plan, name, fresh);
      rename(plan, name, fresh);
    }
    turn.emit(["const ", parameter, " = ", operand(value), "; "]);
  }
  return valueOf(plan, arrow.body);
}
