import type { Code } from "../../plan/code";
import { Precedence } from "../../plan/precedence";
import { expression, operand, temporaryValue } from "../../plan/value";
import type { Node } from "../../syntax/nodes";
import type { LoopRule } from "../loops/fuse";
import type { Loop } from "../loops/loop";
import { lazy, primary } from "./loop-rule";

/** The statement that reads `other` into the Map `groups`, unless that has been done. */
function readGroups(loop: Loop, groups: string, other: Node, keyOf: Node): Code {
  const right = loop.plan.freshName("right");
  const turn = loop.written(() => {
    const key = loop.constant("key", loop.call(keyOf, temporaryValue(right))).code;
    loop.emit([`if (!${groups}.get(`, key, `)?.push(${right})) ${groups}.set(`, key]);
    loop.emit(`, [${right}]); `);
  });
  const fill = loop.readAll(loop.operand(other, "other"), right, turn);
  return [`if (!${groups}) { ${groups} = new Map(); `, fill, "} "];
}

function hashJoin(kind: "inner" | "left" | "full"): LoopRule {
  return lazy(
    ["value", "callback", "callback", "callback"],
    (loop, { operands: [other, keyOf, otherKeyOf, combine] }, item) => {
      if (kind === "full") loop.willRepeat();
      const groups = loop.state("groups");
      const read = readGroups(loop, groups, other!, otherKeyOf!);
      loop.emit(read);
      const key = operand(loop.call(keyOf!, item));
      const found = loop.constant("matches", primary([`${groups}.get(`, key, ")"])).code;
      const fallback = kind === "inner" ? "[]" : "[void 0]";
      const matches = expression([found, ` ?? ${fallback}`], Precedence.Binary);
      const right = loop.plan.freshName("right");
      const pairs = (rest: Code) => [`for (const ${right} of `, matches.code, ") { ", rest, "} "];
      let left = item;
      if (kind === "full") {
        const matched = loop.fixed("matched", "new Set()");
        const group = loop.plan.freshName("group");
        left = temporaryValue(loop.plan.freshName("left"));
        loop.twice(
          (rest) => [
            [`${matched}.add(`, found, "); const ", left.code, " = ", item.code, "; "],
            pairs(rest),
          ],
          (rest) => [
            [read, `for (const ${group} of ${groups}.values()) if (!${matched}.has(${group})) `],
            [`for (const ${right} of ${group}) { const `, left.code, " = void 0; ", rest, "} "],
          ],
        );
      } else loop.nest(pairs);
      loop.isInside = true;
      return loop.constant("item", loop.invoke(combine!, [left, temporaryValue(right)], false));
    },
    { globals: ["Map", "Set"], repeats: kind === "full" },
  );
}

export const JOIN_RULES: Readonly<Record<string, LoopRule>> = {
  innerJoin: hashJoin("inner"),
  leftJoin: hashJoin("left"),
  fullJoin: hashJoin("full"),
};
