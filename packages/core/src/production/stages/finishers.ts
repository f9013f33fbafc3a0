import type { Code } from "../../plan/code";
import { Precedence } from "../../plan/precedence";
import {
  expression,
  negated,
  operand,
  temporaryValue,
  UNDEFINED,
  type Value,
} from "../../plan/value";
import type { LoopRule } from "../loops/fuse";
import type { Loop } from "../loops/loop";
import { collect, finisher, orDefault, primary } from "./loop-rule";
import { SORT_BY } from "./sort";

/** A result that starts as `initial`, and that each turn of the loop may replace. */
function result(loop: Loop, initial: Code | undefined, turn: (name: string) => Code): Value {
  const name = loop.state("result", initial);
  loop.emit(turn(name));
  return temporaryValue(name);
}

/** An object that each turn of the loop adds to. */
function container(loop: Loop, empty: Code, turn: (name: string) => Code): Value {
  const name = loop.fixed("result", empty);
  loop.emit(turn(name));
  return temporaryValue(name);
}

/** Gives `found` as soon as `test` holds, and otherwise `initial`. */
function search(loop: Loop, test: Code, found: Code, initial?: Code): Value {
  return result(loop, initial, (name) => [
    ["if (", test, `) { ${name} = `, found, "; "],
    [loop.exit(), "} "],
  ]);
}

/** The first item whose key beats all others by `operator`. Missing keys are passed over. */
function extreme(operator: "<" | ">", hasKey: boolean): LoopRule {
  return finisher(hasKey ? ["callback"] : undefined, (loop, { operands }, item) => {
    const key = (hasKey ? loop.constant("key", loop.call(operands[0]!, item)) : item).code;
    return result(loop, undefined, (name) => {
      const best = hasKey ? loop.state("best") : name;
      const beats = [`${best} === void 0 ? `, key, " >= ", key, " : ", key, ` ${operator} ${best}`];
      const keep = [hasKey ? [`${best} = `, key, "; "] : "", `${name} = `, item.code, "; "];
      return ["if (", key, " != null && (", beats, ")) { ", keep, "} "];
    });
  });
}

export const FINISHER_RULES: Readonly<Record<string, LoopRule>> = {
  toArray: finisher(undefined, (loop, _, item) => collect(loop, item.code), { givesArray: true }),

  reverse: finisher(
    undefined,
    (loop, _, item) => expression([collect(loop, item.code).code, ".reverse()"], Precedence.Call),
    { givesArray: true },
  ),

  toSet: finisher(
    undefined,
    (loop, _, item) => container(loop, "new Set()", (set) => [`${set}.add(`, item.code, "); "]),
    { globals: ["Set"] },
  ),

  sum: finisher(undefined, (loop, _, item) =>
    result(loop, "0", (total) => [`${total} += `, item.code, "; "]),
  ),

  count: finisher(undefined, (loop) => result(loop, "0", (total) => `${total}++; `)),

  average: finisher(undefined, (loop, _, item) => {
    const [total, count] = ["total", "count"].map((stem) => loop.state(stem, "0"));
    loop.emit([`${total} += `, item.code, `; ${count}++; `]);
    return expression(`${count} ? ${total} / ${count} : void 0`, Precedence.Assignment);
  }),

  min: extreme("<", false),
  max: extreme(">", false),
  minBy: extreme("<", true),
  maxBy: extreme(">", true),

  first: finisher(undefined, (loop, _, item) =>
    result(loop, undefined, (name) => [`${name} = `, item.code, "; ", loop.exit()]),
  ),

  last: finisher(undefined, (loop, _, item) =>
    result(loop, undefined, (name) => [`${name} = `, item.code, "; "]),
  ),

  at: finisher(
    ["value"],
    (loop, { operands }, item) => {
      const given = loop.sequence.valueOf(operands[0]!);
      const count = loop.state("count", "0");
      if (given.form?.type === "NumericLiteral" && Number.isSafeInteger(given.form.value))
        return search(loop, `${count}++ === ${given.form.value}`, item.code);
      const whole = expression(["Math.trunc(", operand(given), ") || 0"], Precedence.Binary);
      const index = loop.once(whole, "index").code;
      const ring = loop.fixed("ring", "[]");
      loop.emit([
        "if (",
        index,
        ` < 0) ${ring}[${count}++ % -`,
        index,
        "] = ",
        item.code,
        "; else ",
      ]);
      const found = search(loop, [`${count}++ === `, index], item.code).code;
      const fromEnd = [`${ring}[(${count} + `, index, ") % -", index, "]"];
      return expression([index, " < 0 ? ", fromEnd, " : ", found], Precedence.Assignment);
    },
    { globals: ["Math"] },
  ),

  reduce: finisher(["callback", "value"], (loop, stage, item) => loop.accumulate(stage, item)),

  find: finisher(["callback"], (loop, { operands }, item) =>
    search(loop, loop.call(operands[0]!, item).code, item.code),
  ),

  some: finisher(["callback"], (loop, { operands }, item) =>
    search(loop, loop.call(operands[0]!, item).code, "true", "false"),
  ),

  every: finisher(["callback"], (loop, { operands }, item) =>
    search(loop, negated(loop.call(operands[0]!, item)), "false", "true"),
  ),

  forEach: finisher(["callback"], (loop, { operands }, item) => {
    const value = loop.call(operands[0]!, item);
    if (!value.isRepeatable) loop.evaluate(value);
    return UNDEFINED;
  }),

  groupBy: finisher(
    ["callback"],
    (loop, { operands }, item) => {
      const key = loop.call(operands[0]!, item).code;
      return container(loop, "Object.create(null)", (groups) => [
        [`(${groups}[`, key, "] ??= [])"],
        [".push(", item.code, "); "],
      ]);
    },
    { globals: ["Object"] },
  ),

  countBy: finisher(
    ["callback"],
    (loop, { operands }, item) => {
      const key = loop.constant("key", loop.call(operands[0]!, item)).code;
      return container(loop, "Object.create(null)", (counts) => [
        [`${counts}[`, key, "] = "],
        [`(${counts}[`, key, "] ?? 0) + 1; "],
      ]);
    },
    { globals: ["Object"] },
  ),

  toMap: finisher(
    ["callback", "callback"],
    (loop, { operands: [keyOf, valueOf] }, item) => {
      const key = loop.constant("key", loop.call(keyOf!, item)).code;
      const given = valueOf && orDefault(loop, valueOf, "(item) => item");
      const callback = given && (given.form ? valueOf : loop.once(given, "callback"));
      const value = operand(callback ? loop.call(callback, item) : item);
      return container(loop, "new Map()", (map) => [`${map}.set(`, key, ", ", value, "); "]);
    },
    { required: 1, globals: ["Map"] },
  ),

  partition: finisher(["callback"], (loop, { operands }, item) => {
    const [passed, failed] = ["passed", "failed"].map((stem) => loop.fixed(stem, "[]"));
    const test = loop.call(operands[0]!, item).code;
    loop.emit(["if (", test, `) ${passed}.push(`, item.code, `); else ${failed}.push(`, item.code]);
    loop.emit("); ");
    return primary(`[${passed}, ${failed}]`);
  }),

  sortBy: SORT_BY,

  join: finisher(
    ["value"],
    (loop, { operands: [separator] }, item) => {
      const argument = separator ? operand(loop.operand(separator, "separator")) : "";
      return expression([collect(loop, item.code).code, ".join(", argument, ")"], Precedence.Call);
    },
    { required: 0 },
  ),
};
