import type { Code } from "../../plan/code";
import type { Loop } from "../loops/loop";
import { Precedence } from "../../plan/precedence";
import {
  expression,
  negated,
  operand,
  temporaryValue,
  UNDEFINED,
  type Value,
} from "../../plan/value";
import type { Parameter } from "../../plan/rule";
import { fuse, type LoopRule } from "../loops/loop";

function finisher(parameters: readonly Parameter[] | undefined, plan: LoopRule["plan"]): LoopRule {
  return { kind: "finisher", fuse, parameters, plan };
}

/** A result that starts as `initial`, and that each turn of the loop may change. */
function result(loop: Loop, initial: Code, turn: (name: string) => Code): Value {
  const name = loop.state("result", initial);
  loop.emit(turn(name));
  return temporaryValue(name);
}

function collect(loop: Loop, item: Code): Value {
  return result(loop, "[]", (array) => [`${array}.push(`, item, "); "]);
}

/** Gives `found` as soon as `test` holds, and otherwise `initial`. */
function search(loop: Loop, test: Code, found: Code, initial: Code): Value {
  return result(loop, initial, (name) => [
    "if (",
    test,
    `) { ${name} = `,
    found,
    "; ",
    loop.exit(),
    "} ",
  ]);
}

const BY_KEY =
  ".sort((a, b) => (a[0] < b[0] ? -1 : a[0] > b[0] ? 1 : (a[0] == null || a[0] !== a[0]) - (b[0] == null || b[0] !== b[0]))).map((entry) => entry[1])";

export const FINISHER_RULES: Readonly<Record<string, LoopRule>> = {
  toArray: finisher(undefined, (loop, _, item) => collect(loop, item.code)),

  sum: finisher(undefined, (loop, _, item) =>
    result(loop, "0", (total) => [`${total} += `, item.code, "; "]),
  ),

  count: finisher(undefined, (loop) => result(loop, "0", (total) => `${total}++; `)),

  first: finisher(undefined, (loop, _, item) =>
    result(loop, UNDEFINED.code, (name) => [`${name} = `, item.code, "; ", loop.exit()]),
  ),

  last: finisher(undefined, (loop, _, item) =>
    result(loop, UNDEFINED.code, (name) => [`${name} = `, item.code, "; "]),
  ),

  reduce: finisher(["callback", "value"], (loop, stage, item) => loop.accumulate(stage, item)),

  find: finisher(["callback"], (loop, stage, item) =>
    search(loop, loop.call(stage, item).code, item.code, UNDEFINED.code),
  ),

  some: finisher(["callback"], (loop, stage, item) =>
    search(loop, loop.call(stage, item).code, "true", "false"),
  ),

  every: finisher(["callback"], (loop, stage, item) =>
    search(loop, negated(loop.call(stage, item)), "false", "true"),
  ),

  forEach: finisher(["callback"], (loop, stage, item) => {
    loop.evaluate(loop.call(stage, item));
    return UNDEFINED;
  }),

  groupBy: {
    ...finisher(["callback"], (loop, stage, item) => {
      const key = loop.call(stage, item).code;
      return result(loop, "Object.create(null)", (groups) => [
        `(${groups}[`,
        key,
        "] ??= []).push(",
        item.code,
        "); ",
      ]);
    }),
    globals: ["Object"],
  },

  sortBy: finisher(["callback"], (loop, stage, item) => {
    const entries = collect(loop, ["[", operand(loop.call(stage, item)), ", ", item.code, "]"]);
    return expression([entries.code, BY_KEY], Precedence.Call);
  }),

  join: {
    ...finisher(["value"], (loop, { operands: [separator] }, item) => {
      const argument = separator ? operand(loop.operand(separator)) : "";
      return expression([collect(loop, item.code).code, ".join(", argument, ")"], Precedence.Call);
    }),
    required: 0,
  },
};
