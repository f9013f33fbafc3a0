import { Reporter } from "@pipewright/core/diagnostics";
import { analyse, type Range } from "@pipewright/core/syntax";
import { chainsOf } from "@pipewright/integrations/shared/stand-in/chains";
import { filenameOf, type Sketch } from "./sketch";

/** Each pipe operator and topic. */
export function pipeTokensIn(sketch: Sketch): Range[] {
  const { source, options } = sketch;
  const analysis = analyse(source, options, new Reporter(filenameOf(sketch), source));
  if (!analysis) return [];
  const operators = chainsOf(analysis).flatMap(({ links }) =>
    links.map(({ start }) => ({ start, end: start + 2 })),
  );
  return [...operators, ...analysis.unit.scopes.nodesOf("TopicReference")];
}
