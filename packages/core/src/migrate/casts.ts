import type { Pipeline } from "../find/pipeline";
import type { Unit } from "../find/unit";
import { startWithCast } from "../syntax/jsdoc";
import { insertion, type Edit } from "./edits";

/**
 * The compiler moves an operand and leaves the comments around it on their lines. Within parentheses
 * of its own, a JSDoc cast goes along.
 */
export function enclosedCasts(unit: Unit, pipelines: readonly Pipeline[]): Edit[] {
  const operands = pipelines.flatMap(({ inputs, stages }) => [
    ...inputs,
    ...stages.flatMap((stage) =>
      (stage.kind === "composed" ? stage.stages : [stage]).map(({ node }) => node),
    ),
  ]);
  return operands.flatMap((operand) => {
    const start = startWithCast(unit, operand);
    return start < operand.start ? [insertion(start, "("), insertion(operand.end, ")")] : [];
  });
}
