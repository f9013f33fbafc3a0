import type { Stage } from "../find/pipeline";
import type { Unit } from "../find/unit";
import { commentsIn } from "../syntax/comments";
import { jsDocBefore } from "../syntax/jsdoc";
import type { Range } from "../syntax/nodes";

/** A stage that is not a composition, and the operator that leads to it. */
export type Step = Exclude<Stage, { kind: "composed" }> & {
  /** Empty for the innermost stage of `(f << g)(x)`. */
  readonly operator: Range;
  /** The stage with the JSDoc before it, which may be a cast or give an arrow its types. */
  readonly text: Range;
};

const OPERATOR = /\|>|>>|<</g;

function operatorIn({ source, comments }: Unit, gap: Range): Range | undefined {
  const inside = commentsIn(comments, gap);
  OPERATOR.lastIndex = gap.start;
  while (OPERATOR.test(source) && OPERATOR.lastIndex <= gap.end) {
    const start = OPERATOR.lastIndex - 2;
    const isInComment = inside.some((comment) => comment.start <= start && start < comment.end);
    if (!isInComment) return { start, end: start + 2 };
  }
  return undefined;
}

/** To types, `x |> f >> g` is `x |> f |> g`. */
export function stepsOf(unit: Unit, stages: readonly Stage[], outerGap?: Range): Step[] {
  return stages.flatMap((stage) => {
    const gap = stage.gap ?? outerGap;
    if (stage.kind === "composed") return stepsOf(unit, stage.stages, gap);
    const { start, end } = stage.node;
    const operator = (gap && operatorIn(unit, gap)) ?? { start, end: start };
    const jsDoc = operator.end < start ? jsDocBefore(unit, stage.node) : undefined;
    // A key that follows a spread would give each step a shape of its own, in Node 20.
    return { operator, text: { start: jsDoc?.start ?? start, end }, ...stage };
  });
}
