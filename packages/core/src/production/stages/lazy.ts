import type { Loop } from "../loops/loop";
import { Precedence } from "../../plan/precedence";
import { atLeast, expression, negated, operand, UNDEFINED, type Value } from "../../plan/value";
import type { Parameter } from "../../plan/rule";
import { fuse, type LoopRule } from "../loops/loop";

function lazy(
  parameters: readonly Parameter[] | undefined,
  plan: LoopRule["plan"],
  ...globals: string[]
): LoopRule {
  return { kind: "lazy", fuse, parameters, plan, globals };
}

function keepFirstOf(loop: Loop, key: Value): void {
  const seen = loop.state("seen", "new Set()");
  loop.only([`${seen}.size < ${seen}.add(`, operand(key), ").size"]);
}

export const LAZY_RULES: Readonly<Record<string, LoopRule>> = {
  map: lazy(["callback"], (loop, stage, item) => loop.constant("item", loop.call(stage, item))),

  filter: lazy(["callback"], (loop, stage, item) => {
    loop.only(loop.call(stage, item).code);
    return item;
  }),

  flatMap: lazy(["callback"], (loop, stage, item) => loop.each(loop.call(stage, item))),

  take: lazy(
    ["count"],
    (loop, stage, item) => {
      const count = loop.count(stage, 0);
      loop.skipWhenZero(count);
      // After the later stages and not before the next pull, which must not happen.
      const stop = [`if (++${loop.state("taken", "0")} >= ${count}) `, loop.exit()];
      loop.nest((rest) => [rest, stop]);
      return item;
    },
    "Math",
    "RangeError",
  ),

  drop: lazy(
    ["count"],
    (loop, stage, item) => {
      loop.only(`${loop.state("index", "0")}++ >= ${loop.count(stage, 0)}`);
      return item;
    },
    "Math",
    "RangeError",
  ),

  takeWhile: lazy(["callback"], (loop, stage, item) => {
    loop.emit(["if (", negated(loop.call(stage, item)), ") ", loop.exit()]);
    return item;
  }),

  dropWhile: lazy(["callback"], (loop, stage, item) => {
    const started = loop.state("started", "false");
    loop.within(`if (!${started})`, () =>
      loop.emit([`${started} = `, negated(loop.call(stage, item)), "; "]),
    );
    loop.only(started);
    return item;
  }),

  scan: lazy(["callback", "value"], (loop, stage, item) =>
    loop.constant("item", loop.accumulate(stage, item)),
  ),

  unique: lazy(
    undefined,
    (loop, _, item) => {
      keepFirstOf(loop, item);
      return item;
    },
    "Set",
  ),

  uniqueBy: lazy(
    ["callback"],
    (loop, stage, item) => {
      keepFirstOf(loop, loop.call(stage, item));
      return item;
    },
    "Set",
  ),

  chunk: lazy(
    ["size"],
    (loop, stage, item) => {
      const size = loop.count(stage, 1);
      const batch = loop.state("batch", "[]");
      loop.nest((rest) => {
        loop.around((upstream) => [upstream, `if (${batch}.length > 0) { `, rest, "} "]);
        return [`if (${batch}.push(`, item.code, `) >= ${size}) { `, rest, "} "];
      });
      loop.repeatsRest();
      const full = loop.constant("item", expression(batch, Precedence.Primary));
      loop.emit(`${batch} = []; `);
      return full;
    },
    "Math",
    "RangeError",
  ),

  zip: lazy(
    ["value"],
    (loop, { operands }, item) => {
      const open = [atLeast(Precedence.Call, loop.operand(operands[0]!)), "[Symbol.iterator]()"];
      const [iterator, next] = ["iterator", "next"].map((stem) => loop.state(stem, UNDEFINED.code));
      // An iterator that has ended or thrown is not closed, and the first error wins.
      const isOpen = loop.state("open", "true");
      const failed = loop.state("failed", "false");
      loop.around((upstream) => [
        ["try { ", upstream, `} catch (error) { ${failed} = true; throw error; } `],
        [`finally { try { if (${isOpen}) (${iterator} ?? `, open, ").return?.(); } "],
        `catch (error) { if (!${failed}) throw error; } } `,
      ]);
      loop.emit(`${isOpen} = false; `);
      const pull = [`(${next} ??= (${iterator} = `, open, `).next).call(${iterator})`];
      const step = loop.constant("step", expression(pull, Precedence.Call));
      loop.emit(["if (", step.code, ".done) ", loop.exit()]);
      const pair = ["[", item.code, ", ", step.code, ".value]"];
      const result = loop.constant("item", expression(pair, Precedence.Primary));
      loop.emit(`${isOpen} = true; `);
      return result;
    },
    "Symbol",
  ),
};
