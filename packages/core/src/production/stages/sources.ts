import { Precedence } from "../../plan/precedence";
import { atLeast, operand, temporaryValue, type Value } from "../../plan/value";
import { unwrap, type Node } from "../../syntax/nodes";
import type { LoopRule } from "../loops/fuse";
import { COUNTING, lazy, orDefault, primary } from "./loop-rule";

/** The value of `3` or `-3`. */
function wholeLiteral(written: Node): number | undefined {
  const node = unwrap(written);
  if (node.type === "UnaryExpression" && node.operator === "-")
    return -(wholeLiteral(node.argument) ?? NaN) || undefined;
  return node.type === "NumericLiteral" && node.value === (node.value | 0) ? node.value : undefined;
}

export const SOURCE_RULES: Readonly<Record<string, LoopRule>> = {
  range: lazy(
    ["value", "value", "value"],
    (loop, { operands: [startNode, endNode, stepNode] }) => {
      const { sequence, plan } = loop;
      const [from, by] = [wholeLiteral(startNode!), stepNode ? wholeLiteral(stepNode) : 1];
      const start = from === undefined ? sequence.named(startNode!) : primary(String(from));
      const step = by === undefined ? orDefault(loop, stepNode!, "1") : primary(String(by));
      const isCounted = from !== undefined && Boolean(by);
      const to = isCounted ? wholeLiteral(endNode!) : undefined;
      const given = () => [start, sequence.valueOf(endNode!), step].map(operand);
      const end =
        to === undefined ? loop.once(loop.shared("rangeEnd", ...given()), "end").code : String(to);
      const index = plan.freshName("i");
      const item = plan.freshName("item");
      const isBefore = (value: string) => [value, by! > 0 ? " < " : " > ", end];
      if (isCounted) {
        const advance = by === 1 ? `${index}++` : `${index} += ${by}`;
        const head = [`for (let ${index} = ${from}; `, isBefore(index), `; ${advance}) { `];
        loop.nest((rest) => [head, `const ${item} = ${index}; `, rest, "} "]);
        return temporaryValue(item);
      }
      // Multiplied, as adding 0.1 ten times would not reach 1.
      const inside = (value: Value, stem: string) =>
        atLeast(Precedence.Unary, loop.once(value, stem));
      const [first, stride] = [inside(start, "start"), inside(step, "step")];
      const value = [first, ` + ${index} * `, stride];
      const test = [stride, " > 0 ? ", value, " < ", end, " : ", value, " > ", end];
      const head = [`for (let ${index} = 0; `, test, `; ${index}++) { `];
      loop.nest((rest) => [head, `const ${item} = `, value, "; ", rest, "} "]);
      return temporaryValue(item);
    },
    { required: 2, isSource: true, globals: ["Number", "RangeError"] },
  ),

  repeat: lazy(
    ["value", "count"],
    (loop, { operands: [valueNode, countNode] }) => {
      const value = loop.operand(valueNode!, "value");
      const count = countNode && loop.count("repeat", orDefault(loop, countNode, "1 / 0"), 0, 2);
      const index = loop.plan.freshName("i");
      const head = count
        ? `for (let ${index} = 0; ${index} < ${count}; ${index}++)`
        : "while (true)";
      loop.nest((rest) => [head, " { ", rest, "} "]);
      return loop.constant("item", loop.settled(value));
    },
    { required: 1, isSource: true, globals: COUNTING },
  ),
};
