import { FILE_START } from "../diagnostics/reporter";
import { LIMITS } from "../limits";
import type { Range } from "../syntax/nodes";
import { readOperator } from "./operator";
import type { Pipeline } from "./pipeline";
import { Shifts } from "./shifts";
import { findTopics } from "./topics";
import type { Unit } from "./unit";

/** Source order, with a range before those inside it. */
export function outerFirst(a: Range, b: Range): number {
  return a.start - b.start || b.end - a.end;
}

/** Whether a file can take `count` stages beside its topics. If not, that is reported. */
export function hasRoomFor({ scopes, reporter }: Unit, count: number): boolean {
  const limit = LIMITS.stagesInFile;
  if (count + scopes.nodesOf("TopicReference").length <= limit) return true;
  reporter.report("fileTooLarge", FILE_START, { limit, things: "stages and topics" });
  return false;
}

const countOf = (pipelines: readonly { stages: readonly unknown[] }[]): number =>
  pipelines.reduce((sum, { stages }) => sum + stages.length, 0);

function checkLimits({ reporter }: Unit, pipelines: readonly Pipeline[]): void {
  const openEnds: number[] = [];
  for (const { node, stages } of pipelines) {
    if (stages.length > LIMITS.stages) {
      reporter.report("tooManyStages", stages[LIMITS.stages]!.node, { limit: LIMITS.stages });
    }
    while ((openEnds.at(-1) ?? Infinity) <= node.start) openEnds.pop();
    if (openEnds.push(node.end) > LIMITS.nestedPipelines) {
      const limit = `${LIMITS.nestedPipelines} pipelines`;
      return reporter.report("nestedTooDeeply", node, { limit });
    }
  }
}

/** Every pipeline written with an operator, outer ones first. Misuse goes to the unit's reporter. */
export function findPipelines(unit: Unit): Pipeline[] {
  const operators = unit.scopes.nodesOf("PipelineExpression");
  if (!hasRoomFor(unit, countOf(operators))) return [];
  const topics = findTopics(unit);
  const shifts = new Shifts(unit);
  const pipelines = operators
    .map((node) => readOperator(unit, node, topics, shifts))
    .concat(shifts.pipelines())
    .sort((a, b) => outerFirst(a.node, b.node));
  if (!hasRoomFor(unit, countOf(pipelines))) return [];
  checkLimits(unit, pipelines);
  return pipelines;
}
