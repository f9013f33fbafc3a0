import type { Analysis } from "../analyse";
import type { Unit } from "../find/unit";
import { CallReader, usesOuterTopic, type PipeCall } from "../migrate/calls";
import { applyEdits, hasLineBreak, indentAt, lineBreakOf, type Edit } from "../migrate/edits";
import { OperatorPrinter } from "../migrate/operators";
import { namesIn, sweepUnused } from "../migrate/unused";
import { commute, effectOf } from "../plan/effects";
import { effectBefore } from "../plan/evaluation-order";
import { Precedence, precedenceOf } from "../plan/precedence";
import { commentsIn } from "../syntax/comments";
import { isFunction, unparenthesized, unwrap, type Node, type Range } from "../syntax/nodes";
import { nodesAround } from "../syntax/walk";
import { analysed, fit, inSlot, isSame, type Document } from "./fit";
import type { Reading } from "./reading";

/** One of some nested calls, or an `await` between two. */
interface Link {
  readonly node: Node;
  /** The operand that becomes the piped value. */
  readonly input: Node;
  readonly stage: string;
}

const isLink = (node: Node) => /^(Call|New|Await)Expression$/.test(unparenthesized(node).type);

function inputOf(node: Node): Node | undefined {
  if (node.type === "AwaitExpression") return isLink(node.argument) ? node.argument : undefined;
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return undefined;
  const callee = unwrap(node.callee);
  // These are syntax, or are looked for by bundlers.
  if (/^(Super|Import)$/.test(callee.type)) return undefined;
  if (callee.type === "Identifier" && /^(eval|require)$/.test(callee.name)) return undefined;
  const input = node.arguments.find(isLink) ?? node.arguments[0];
  if (!input || input.type === "SpreadElement" || isFunction(unwrap(input))) return undefined;
  return [node.callee, ...node.arguments].some((each) => each !== input && usesOuterTopic(each))
    ? undefined
    : input;
}

function stageOf({ source, comments, options }: Unit, node: Node, input: Node): string | undefined {
  const { style, topicToken } = options;
  const [before, after] = [
    source.slice(node.start, input.start),
    source.slice(input.end, node.end),
  ];
  const gaps = [
    { start: node.start, end: input.start },
    { start: input.end, end: node.end },
  ];
  const hasComments = gaps.some((gap) => commentsIn(comments, gap).length > 0);
  if (style !== "hack" && !hasComments) {
    if (node.type === "AwaitExpression") return "await";
    if (
      node.type === "CallExpression" &&
      /^(Identifier|(Member|Call)Expression)$/.test(node.callee.type)
    ) {
      const rest = source.slice(node.callee.end, input.start) + after;
      if (/^\s*\([\s,]*\)$/.test(rest)) return source.slice(node.start, node.callee.end);
    }
  }
  if (style === "fsharp") return undefined;
  // The input's own line is not needed for the topic.
  const isFlat =
    !hasComments && (before + after).split("\n").every((line) => !/[`'"{[]/.test(line));
  const text = before + topicToken + after;
  return isFlat
    ? text
        .replace(/,?\s*\n\s*\)$/, ")")
        .replace(/\(\s*\n\s*/g, "(")
        .replace(/\s*\n\s*/g, " ")
    : text;
}

/** Outer first, as far in as the input may run before the rest of its call. */
function linksOf(unit: Unit, reader: CallReader, outer: Node): Link[] {
  const links: Link[] = [];
  for (let node = outer; ;) {
    const input = node.type === "CallExpression" && reader.read(node) ? undefined : inputOf(node);
    const before = input && effectBefore(unit, input, node);
    if (!input || before === undefined || !commute(before, effectOf(unit, input))) break;
    const stage = stageOf(unit, node, input);
    if (stage === undefined) break;
    links.push({ node, input, stage });
    const inner = unparenthesized(input);
    // Its parentheses may be a JSDoc cast, or hold a comment.
    if (inner !== input && commentsIn(unit.comments, node).length > 0) break;
    node = inner;
  }
  return links;
}

function ofNested(document: Document, links: readonly Link[]): Edit[] | undefined {
  const { source } = document;
  const { start, end } = links[0]!.node;
  const { input } = links.at(-1)!;
  const text = source.slice(input.start, input.end);
  const indent = indentAt(source, start);
  const isLong = hasLineBreak(source.slice(start, end));
  const gap = isLong ? lineBreakOf(source) + indent + (/^\t/m.test(source) ? "\t" : "  ") : " ";
  const first = precedenceOf(input) < Precedence.Binary ? `(${text})` : text;
  const stages = links.toReversed().map(({ stage }) => `${gap}|> ${stage}`);
  return fit(document, [{ start, end, parts: inSlot([first, ...stages], "pipeline") }]);
}

function ofPipe(document: Document, analysis: Analysis, call: PipeCall): Edit[] | undefined {
  const { start, end } = call.node;
  const edit = { start, end, text: new OperatorPrinter(analysis.unit, [call]).print(call.node) };
  const after = analysed({ ...document, source: applyEdits(document.source, [edit]) });
  const shapeOf = ({ unit, pipelines }: Analysis, added: number) =>
    [
      pipelines.reduce((count, { stages }) => count + stages.length, added),
      // TypeScript reads `a < b, c > (x |> f)` as a generic call.
      unit.scopes.nodesOf("BinaryExpression").filter(({ operator }) => operator === "<").length,
    ].join();
  if (!after || shapeOf(after, 0) !== shapeOf(analysis, call.stages.length)) return undefined;
  const growth = edit.text.length - (end - start);
  const swept = sweepUnused(after.unit, new Set(namesIn(call.callee))).edits.map((each) =>
    each.start > start ? { ...each, start: each.start - growth, end: each.end - growth } : each,
  );
  return swept.every((each) => each.end <= start || each.start >= end) ? [...swept, edit] : [edit];
}

/** Turns the nested calls or the `pipe(…)` around a selection into a pipeline, if that keeps their order. */
export function toPipeline(reading: Reading, selection: Range): Edit[] | undefined {
  const { document, unit, libraries, calls } = reading;
  const reader = new CallReader(unit, libraries);
  let nested: Link[] | undefined;
  for (const node of nodesAround(unit.program, selection).reverse()) {
    if (node.type.endsWith("Statement") || (nested && isSame(nested[0]!.node, selection))) break;
    const call = node.type === "CallExpression" && !nested && reader.read(node);
    if (call && !("reason" in call)) {
      // `pipe` builds every stage before it runs the first.
      const keepsOrder = call.stages.slice(1).every((stage) => calls.buildsQuietly(stage));
      return keepsOrder ? ofPipe(document, reading, call) : undefined;
    }
    const links = linksOf(unit, reader, node);
    const grows = !nested || links[1]?.node === nested[0]!.node;
    if (grows && links.filter((link) => link.node.type !== "AwaitExpression").length > 1)
      nested = links;
  }
  return nested && ofNested(document, nested);
}
