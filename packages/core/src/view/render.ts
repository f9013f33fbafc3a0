import type { Analysis } from "../analyse";
import type { Insertion } from "../parse/draft";
import { Plan } from "../plan/plan";
import { SpanMap, type Span } from "../print/spans";
import { printText, type Printed } from "../print/text";
import type { Range } from "../syntax/nodes";
import { withoutInsertions } from "./insertions";
import { viewPipeline } from "./pipeline";
import type { Rendering } from "./rendering";
import { findSuppressions, withoutSuppressions } from "./suppressions";
import { HOLE, Vocabulary } from "./vocabulary";

export function unchanged(source: string): Rendering {
  const spans = SpanMap.identity(source);
  return { code: source, spans, appendix: "", pipelines: [], suppressions: [] };
}

function append({ code, spans }: Printed, pieces: readonly [string, Range][]): Printed {
  const added: Span[] = [];
  for (const [text, { start, end }] of pieces) {
    if (text === "") continue;
    added.push({ generated: code.length, text, start, end, isCopied: false });
    code += text;
  }
  return { code, spans: new SpanMap(spans.spans.concat(added)) };
}

/** Prints the type view. `insertions` are those that the analysed text has and the source lacks. */
export function render(
  { unit, pipelines }: Analysis,
  insertions: readonly Insertion[],
  topicsTaken = 0,
): Rendering {
  const { source } = unit;
  const plan = new Plan(unit);
  const vocabulary = new Vocabulary(unit, topicsTaken);
  for (const { node } of pipelines) plan.claim(node);
  const outlines = pipelines.map((pipeline) => viewPipeline(plan, pipeline, vocabulary));
  const owned = outlines.flatMap(({ stages }) => stages.flatMap(({ topics }) => topics));
  const starts = new Set(owned.map(({ start }) => start));
  for (const topic of unit.scopes.nodesOf("TopicReference")) {
    if (!starts.has(topic.start)) plan.substitute(topic, HOLE);
  }
  const suppressions = findSuppressions(unit, outlines);
  const body = printText(plan, withoutSuppressions(source, suppressions));

  // TypeScript calls each of these unused, if it checks the file at all. The view drops those that are not.
  const expectations = suppressions
    .filter(({ expectsError }) => expectsError)
    .map(({ comment }): [string, Range] => ["\n// @ts-expect-error\n;", comment]);
  const end = { start: source.length, end: source.length };
  const { code, spans } = append(body, [[vocabulary.appendix, end], ...expectations]);
  const appendix = code.slice(body.code.length);
  const rendering = { code, spans, appendix, pipelines: outlines, suppressions };
  return insertions.length > 0 ? withoutInsertions(rendering, insertions) : rendering;
}
