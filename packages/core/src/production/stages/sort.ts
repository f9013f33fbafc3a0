import { join, type Code } from "../../plan/code";
import { Effect } from "../../plan/effects";
import { Precedence } from "../../plan/precedence";
import type { ErasedStage } from "../../plan/rule";
import { expression, object, operand, temporaryValue, type Value } from "../../plan/value";
import { runtimeExportOf } from "../../scope/imports";
import { isFunction, type Node } from "../../syntax/nodes";
import type { LoopRule } from "../loops/fuse";
import type { Loop } from "../loops/loop";
import { collect, finisher, primary } from "./loop-rule";

/** A `sortBy` of whose result only the first items are read: as many as `take` is given, or one. */
export interface PartialSort extends ErasedStage {
  readonly wanted?: Node | 1;
}

function isEvidentFunction({ plan }: Loop, { form }: Value): boolean {
  if (!form) return false;
  const { scopes } = plan.unit;
  const maker = form.type === "CallExpression" ? runtimeExportOf(form.callee, scopes) : undefined;
  return isFunction(form) || maker === "prop" || scopes.bindingOf(form)?.kind === "function";
}

/** A key's callback, and 1 or -1. */
function readKey(loop: Loop, stage: ErasedStage, node: Node): [Node | Value, Code] {
  // The operand of a `desc(…)` written in place is that call's argument.
  if (node.parent !== stage.node) return [node, "-1"];
  const value = loop.sequence.valueOf(node);
  if (value.effect === Effect.None && isEvidentFunction(loop, value)) return [node, "1"];
  const key = loop.operand(node, "key");
  const isPlain = ["typeof ", object(key), ' === "function" ? '];
  const callback = loop.fixed("keyOf", [isPlain, key.code, " : ", object(key), ".descending"]);
  return [temporaryValue(callback), loop.fixed("direction", [isPlain, "1 : -1"])];
}

function wantedCount(loop: Loop, { wanted }: PartialSort): Code | undefined {
  if (wanted === undefined || wanted === 1) return wanted && "1";
  // Anything else must not be evaluated before its time.
  const count = loop.sequence.valueOf(wanted);
  return count.isRepeatable ? loop.once(count, "count").code : undefined;
}

export const SORT_BY: LoopRule = finisher(
  ["key"],
  (loop, stage, item) => {
    const keys = stage.operands.map((node) => readKey(loop, stage, node));
    const values = keys.map(([callback]) => {
      const key = loop.shared("sortKey", operand(loop.call(callback, item)));
      return loop.constant("key", key).code;
    });
    const entries = collect(loop, ["[", item.code, ", ", join(values, ", "), "]"]).code;
    const orders = keys.map(
      ([, direction], index) =>
        loop.shared("order", `a[${index + 1}]`, `b[${index + 1}]`, direction).code,
    );
    const compare = ["(a, b) => ", join(orders, " || ")];
    const count = wantedCount(loop, stage);
    const sorted = count
      ? loop.shared("sortFirst", entries, count, compare)
      : primary([entries, ".sort(", compare, ")"]);
    return expression([sorted.code, ".map((entry) => entry[0])"], Precedence.Call);
  },
  { rest: "key", globals: ["Date", "Object"], givesArray: true },
);
