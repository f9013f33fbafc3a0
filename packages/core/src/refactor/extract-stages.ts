import type { Pipeline } from "../find/pipeline";
import { usesOuterTopic } from "../migrate/calls";
import { indentAt, lineBreakOf, type Edit } from "../migrate/edits";
import { Effect } from "../plan/effects";
import { effectBefore } from "../plan/evaluation-order";
import { homeOf } from "../plan/home";
import { jsDocBefore, startWithCast } from "../syntax/jsdoc";
import { fit, inSlot, type Draft } from "./fit";
import type { Reading } from "./reading";

/** Moves the input and the first `count` stages to a constant, if nothing else was to run before them. */
export function extractStages(
  { document, unit }: Reading,
  { node, stages }: Pipeline,
  count: number,
): { edits: Edit[]; name: string } | undefined {
  const { source, scopes } = unit;
  const home = homeOf({ unit, isClaimed: () => false }, node);
  if (!home || home.kind === "branch" || usesOuterTopic(node)) return undefined;
  if (effectBefore(unit, node, home.node) !== Effect.None) return undefined;
  let name = "newLocal";
  for (let number = 1; scopes.isSpelled(name); number++) name = `newLocal_${number}`;

  const start = startWithCast(unit, node);
  const { end } = stages[count - 1]!.node;
  const moved = { text: source.slice(start, end), indent: indentAt(source, start) };
  const declaration = [`const ${name} = `, ...inSlot([moved], "pipeline"), ";"];
  const line = lineBreakOf(source) + indentAt(source, home.node.start);
  const at = (offset: number, parts: Draft["parts"]) => ({ start: offset, end: offset, parts });
  const inner = line + (/^\t/m.test(source) ? "\t" : "  ");
  const first = Math.min(start, jsDocBefore(unit, home.node)?.start ?? home.node.start);
  const around =
    home.kind === "listed"
      ? [at(first, [...declaration, line])]
      : [
          at(first, ["{", inner, ...declaration, inner, "return "]),
          at(home.node.end, [";", line, "}"]),
        ];
  const edits = fit(document, [...around, { start, end, parts: [name] }]);
  return edits && { edits, name };
}
