import type { Code } from "../../plan/code";
import { Precedence } from "../../plan/precedence";
import type { ErasedStage } from "../../plan/rule";
import { expression, negated, object, operand, temporaryValue, type Value } from "../../plan/value";
import type { LoopRule } from "../loops/fuse";
import type { Loop } from "../loops/loop";
import { mayIndex } from "../loops/reading";
import { COUNTING, lazy, primary } from "./loop-rule";

function countOf(loop: Loop, { name, operands }: ErasedStage, least: number): string {
  return loop.count(name, loop.sequence.valueOf(operands[0]!), least);
}

function each(loop: Loop, iterable: Value): Value {
  return loop.each(iterable, !loop.isAsync && mayIndex(loop.sequence, iterable));
}

function keepFirstOf(loop: Loop, item: Value, key: Value): Value {
  const seen = loop.fixed("seen", "new Set()");
  loop.only([`${seen}.size < ${seen}.add(`, operand(key), ").size"]);
  return item;
}

/** Gathers items. `turn` passes the batch on with `flush`, which also starts the next with `first`. */
function batches(loop: Loop, turn: (batch: string, flush: (first: Code) => Code) => Code): Value {
  const batch = loop.state("batch", "[]");
  const full = loop.plan.freshName("item");
  loop.twice(
    (rest) =>
      turn(batch, (first) => [
        `{ const ${full} = ${batch}; ${batch} = [`,
        first,
        "]; ",
        rest,
        "} ",
      ]),
    (rest) => [`if (${batch}.length > 0) { const ${full} = ${batch}; `, rest, "} "],
  );
  return temporaryValue(full);
}

function concat(loop: Loop, { operands }: ErasedStage, item: Value): Value {
  if (operands.length === 0) return item;
  const others = operands.map((node) => loop.operand(node, "other"));
  const next = loop.plan.freshName("item");
  loop.twice(
    (rest) => [`const ${next} = `, item.code, "; ", rest],
    (rest) => {
      if (others.length === 1) return loop.readAll(others[0]!, next, rest);
      const other = loop.plan.freshName("other");
      const list = others.map((value, index) => [index ? ", " : "", operand(value)]);
      const inner = loop.readAll(temporaryValue(other), next, rest);
      return [`for (const ${other} of [`, list, "]) ", inner];
    },
  );
  return temporaryValue(next);
}

function byMembership(isWanted: boolean): LoopRule {
  return lazy(
    ["value"],
    (loop, { operands }, item) => {
      const members = loop.state("members");
      const member = loop.plan.freshName("member");
      const other = loop.operand(operands[0]!, "other");
      const fill = loop.readAll(other, member, `${members}.add(${member}); `);
      loop.emit([`if (!${members}) { ${members} = new Set(); `, fill, "} "]);
      loop.only([isWanted ? "" : "!", `${members}.has(`, item.code, ")"]);
      return item;
    },
    { globals: ["Set"] },
  );
}

export const LAZY_RULES: Readonly<Record<string, LoopRule>> = {
  map: lazy(
    ["callback"],
    (loop, { operands }, item) => loop.constant("item", loop.call(operands[0]!, item)),
    { keepsCount: true },
  ),

  filter: lazy(["callback"], (loop, { operands }, item) => {
    loop.only(loop.call(operands[0]!, item).code);
    return item;
  }),

  flatMap: lazy(["callback"], (loop, { operands }, item) =>
    each(loop, loop.call(operands[0]!, item)),
  ),

  flatten: lazy(undefined, (loop, _, item) => each(loop, item)),

  take: lazy(
    ["count"],
    (loop, stage, item) => {
      const count = countOf(loop, stage, 0);
      if (!(Number(count) > 0)) loop.exits.skipWhenZero(count);
      const taken = loop.state("taken", "0");
      // After the later stages and not before the next pull, which must not happen.
      const stop = [`if (++${taken} >= ${count}) `, loop.exit()];
      loop.nest((rest) => [rest, stop]);
      return item;
    },
    { globals: COUNTING },
  ),

  drop: lazy(
    ["count"],
    (loop, stage, item) => {
      loop.only(`${loop.state("index", "0")}++ >= ${countOf(loop, stage, 0)}`);
      return item;
    },
    { globals: COUNTING },
  ),

  takeWhile: lazy(["callback"], (loop, { operands }, item) => {
    loop.emit(["if (", negated(loop.call(operands[0]!, item)), ") ", loop.exit()]);
    return item;
  }),

  dropWhile: lazy(["callback"], (loop, { operands }, item) => {
    const started = loop.state("started", "false");
    const test = loop.written(() =>
      loop.emit([`${started} = `, negated(loop.call(operands[0]!, item)), "; "]),
    );
    loop.emit([`if (!${started}) { `, test, "} "]);
    loop.only(started);
    return item;
  }),

  scan: lazy(
    ["callback", "value"],
    (loop, stage, item) => loop.constant("item", loop.accumulate(stage, item)),
    { keepsCount: true },
  ),

  unique: lazy(undefined, (loop, _, item) => keepFirstOf(loop, item, item), { globals: ["Set"] }),

  uniqueBy: lazy(
    ["callback"],
    (loop, { operands }, item) => keepFirstOf(loop, item, loop.call(operands[0]!, item)),
    { globals: ["Set"] },
  ),

  chunk: lazy(
    ["size"],
    (loop, stage, item) => {
      const size = countOf(loop, stage, 1);
      return batches(loop, (batch, flush) => [
        [`if (${batch}.push(`, item.code, `) >= ${size}) `],
        flush(""),
      ]);
    },
    { globals: COUNTING, repeats: true },
  ),

  chunkBy: lazy(
    ["callback"],
    (loop, { operands }, item) => {
      const latest = loop.state("latest");
      const key = loop.constant("key", loop.call(operands[0]!, item)).code;
      const isSame = loop.constant(
        "same",
        expression([key, ` === ${latest} || Object.is(`, key, `, ${latest})`], Precedence.Binary),
      );
      loop.emit([`${latest} = `, key, "; "]);
      return batches(loop, (batch, flush) => [
        ["if (", isSame.code, ` || ${batch}.length === 0) ${batch}.push(`, item.code, "); else "],
        flush(item.code),
      ]);
    },
    { globals: ["Object"], repeats: true },
  ),

  window: lazy(
    ["size"],
    (loop, stage, item) => {
      const size = countOf(loop, stage, 1);
      const recent = loop.fixed("recent", "[]");
      loop.emit([`if (${recent}.push(`, item.code, `) > ${size}) ${recent}.shift(); `]);
      loop.only(`${recent}.length === ${size}`);
      return loop.constant("item", primary(`${recent}.slice()`));
    },
    { globals: COUNTING },
  ),

  concat: lazy([], concat, { rest: "value", repeats: true }),

  union: lazy(
    ["value"],
    (loop, stage, item) => {
      const next = concat(loop, stage, item);
      return keepFirstOf(loop, next, next);
    },
    { globals: ["Set"], repeats: true },
  ),

  intersect: byMembership(true),

  except: byMembership(false),

  zip: lazy(
    ["value"],
    (loop, { operands }, item) => {
      const other = loop.operand(operands[0]!, "other");
      const wait = loop.isAsync ? "await " : "";
      const open = loop.isAsync
        ? loop.shared("iterateAsync", operand(other)).code
        : [object(other), "[Symbol.iterator]()"];
      const [iterator, next] = ["iterator", "next"].map((stem) => loop.state(stem));
      // An iterator that has ended or thrown is not closed, and the first error wins.
      const isOpen = loop.state("open", "true");
      const failed = loop.state("failed", "false");
      loop.around((upstream) => [
        ["try { ", upstream, `} catch (error) { ${failed} = true; throw error; } `],
        [`finally { try { if (${isOpen}) ${wait}(${iterator} ?? `, open, ").return?.(); } "],
        `catch (error) { if (!${failed}) throw error; } } `,
      ]);
      loop.emit(`${isOpen} = false; `);
      const pull = [`${wait}(${next} ??= (${iterator} = `, open, `).next).call(${iterator})`];
      const step = loop.constant("step", expression(pull, Precedence.Unary));
      loop.emit(["if (", step.code, ".done) ", loop.exit()]);
      const result = loop.constant("item", primary(["[", item.code, ", ", step.code, ".value]"]));
      loop.emit(`${isOpen} = true; `);
      return result;
    },
    { globals: ["Symbol"] },
  ),
};
