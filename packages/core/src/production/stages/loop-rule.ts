import type { Code } from "../../plan/code";
import { Precedence } from "../../plan/precedence";
import type { Parameter } from "../../plan/rule";
import { expression, operand, temporaryValue, type Value } from "../../plan/value";
import { isFunction, isPrimitiveLiteral, type Node } from "../../syntax/nodes";
import { fuse, type LoopRule } from "../loops/fuse";
import type { Loop } from "../loops/loop";

type Parameters = readonly Parameter[] | undefined;
type Traits = Partial<Omit<LoopRule, "kind" | "parameters" | "plan" | "fuse">>;

export function lazy(parameters: Parameters, plan: LoopRule["plan"], traits?: Traits): LoopRule {
  return { kind: "lazy", parameters, plan, fuse, ...traits };
}

export function finisher(
  parameters: Parameters,
  plan: LoopRule["plan"],
  traits?: Traits,
): LoopRule {
  return { kind: "finisher", parameters, plan, fuse, ...traits };
}

/** The built-ins that `loop.count` names. */
export const COUNTING: readonly string[] = ["Math", "RangeError"];

/** New code that may stand anywhere. */
export function primary(code: Code): Value {
  return expression(code, Precedence.Primary);
}

/** An argument that has a default, which it also takes if it turns out to be undefined. */
export function orDefault(loop: Loop, node: Node, fallback: string): Value {
  const value = loop.sequence.valueOf(node);
  const { form } = value;
  if (form && (isPrimitiveLiteral(form) || isFunction(form))) return value;
  const given = operand(loop.sequence.named(node));
  return expression([given, ` === void 0 ? ${fallback} : `, given], Precedence.Assignment);
}

/** A new array of each turn's `item`. Growing an array takes as long as a light loop's own work. */
export function collect(loop: Loop, item: Code): Value {
  const expected = loop.expectedCount?.();
  const array = loop.fixed("result", expected ? ["new Array(", expected, ")"] : "[]");
  if (expected) {
    const length = loop.state("length", "0");
    loop.emit([`${array}[${length}++] = `, item, "; "]);
    // The source may have shrunk meanwhile.
    loop.afterwards(`${array}.length = ${length}; `);
  } else loop.emit([`${array}.push(`, item, "); "]);
  return temporaryValue(array);
}
