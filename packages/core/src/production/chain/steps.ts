import type { Node } from "../../syntax/nodes";
import { join } from "../../plan/code";
import { Effect } from "../../plan/effects";
import { Precedence } from "../../plan/precedence";
import { callee, expression, object, operand, temporaryValue, type Value } from "../../plan/value";
import type { ScalarRule } from "../../plan/rule";
import { conditional } from "../stages/scalar";

/** The steps of `chain` that no stage of the runtime matches. */
function step(plan: ScalarRule["plan"], parameters: ScalarRule["parameters"] = []): ScalarRule {
  return { kind: "scalar", parameters, plan };
}

/** Calls the first operand with the others, after the input if `passesInput`, and on `context` if given. */
export function calling(passesInput: boolean, context: Node | undefined): ScalarRule {
  return step(
    (sequence, { operands }, input) => {
      const [fn, ...rest] = operands.map((node) => sequence.valueOf(node));
      const values = [
        ...(context ? [sequence.valueOf(context)] : []),
        ...(passesInput ? [input] : []),
        ...rest,
      ];
      const open = context ? [object(fn!), ".call("] : [callee(fn!, false), "("];
      return expression([open, join(values.map(operand), ", "), ")"], Precedence.Call);
    },
    ["callback"],
  );
}

/** Names the operand of `.with`, which many steps may use. */
export const CONTEXT: ScalarRule = step((sequence, { operands }, input) => {
  sequence.ignore(sequence.bind(operands[0]!, sequence.named(operands[0]!)));
  return input;
});

/** Its stages are the earlier steps, as one list, and the handler or effect. */
function guarding(clause: "catch" | "finally"): ScalarRule {
  return step((sequence, { stages: [earlier, handler], node }, given, apply) => {
    const input = given.effect === Effect.None ? given : sequence.carry(given, node);
    const result = sequence.plan.freshName("result");
    const error = temporaryValue(sequence.plan.freshName("error"));
    const tried = sequence.statementsOf((inner) => apply(inner, [earlier!], input), result);
    const handle = (target?: string) =>
      sequence.statementsOf((inner) => apply(inner, [handler!], error), target);
    const rest =
      clause === "catch"
        ? ["catch (", error.code, ") { ", handle(result)]
        : ["finally { ", handle()];
    return sequence.block(
      [`let ${result}; try { `, tried, "} ", rest, "} "],
      temporaryValue(result),
      node,
    );
  });
}

export const CATCH: ScalarRule = guarding("catch");

export const FINALLY: ScalarRule = guarding("finally");

/** Its stages are the test and the later steps, each as one list. */
export const UNTIL: ScalarRule = step((sequence, { stages: [test, later], node }, given, apply) => {
  const input = sequence.repeatable(given, node);
  const passes = sequence.branch((inner) => apply(inner, [test!], input), false);
  return conditional(
    passes,
    input,
    sequence.branch((inner) => apply(inner, [later!], input), true),
  );
});

/** A variable that remembers an exit across a `catch` or a `finally`: to reset, to set and to read. */
export function exitFlag(): Record<"reset" | "set" | "read", ScalarRule> {
  let flag: Value;
  return {
    reset: step((sequence, { node }, input) => {
      flag = sequence.hold(temporaryValue("false"), node);
      return input;
    }),
    set: step((_, __, input) =>
      expression([flag.code, " = ", operand(input)], Precedence.Assignment),
    ),
    read: step(() => expression(flag.code, Precedence.Primary)),
  };
}
