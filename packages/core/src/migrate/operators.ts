import { outerFirst } from "../find/find";
import { between } from "../find/pipeline";
import type { Unit } from "../find/unit";
import { startsWithCall } from "../plan/pure-marks";
import { Precedence, precedenceOf, standsAlone } from "../plan/precedence";
import { CONTINUES_STATEMENT, neighboursOf } from "../print/neighbours";
import { commentsIn } from "../syntax/comments";
import { bisect } from "../syntax/lines";
import type { Node, Range } from "../syntax/nodes";
import { contains } from "../syntax/walk";
import { isMarked, markStart, type PipeCall } from "./calls";
import { hasLineBreak, indentAt, lineBreakOf, offsetOf, triviaOf } from "./edits";

/** Starts that mean something else at the head of a statement. A lone `async` may head a `for…of`. */
const STARTS_LIKE_STATEMENT = /^(\{|@|(function|class|let|async\s+function)\b)/;

/** In `x |> (v) => pipe(v, f) |> g`, a bare `|> f` would end the arrow. */
function isInBareStage(node: Node): boolean {
  for (; node.type !== "Program"; node = node.parent) {
    if (node.parent.type === "PipelineStage") return true;
    if (node.parent.end !== node.end) return false;
  }
  return false;
}

/** `for (let a = pipe("k" in o, f); ; )` needs brackets around its `in`. */
function hasBareIn(call: Node): boolean {
  let node = call;
  while (!/Statement$|^Program$/.test(node.parent.type)) node = node.parent;
  return (
    node.parent.type.startsWith("For") &&
    contains(call, (each) => each.type === "BinaryExpression" && each.operator === "in")
  );
}

/** Line breaks that are part of a value, so that their indentation must stay. */
function holdsLines({ source }: Unit, root: Node): boolean {
  return contains(
    root,
    ({ type, start, end }) =>
      /^(TemplateElement|StringLiteral)$/.test(type) && hasLineBreak(source.slice(start, end)),
  );
}

/** Prints a file with calls as `|>` chains, laid out as their arguments were. */
export class OperatorPrinter {
  private readonly calls: readonly PipeCall[];
  private readonly nodes: ReadonlySet<Node>;
  /** The inputs and stages of `calls`. Those see to their own parentheses. */
  private readonly parts: ReadonlySet<Node>;

  constructor(
    private readonly unit: Unit,
    calls: readonly PipeCall[],
    /** The comment above a call that is to stand above its last stage instead. */
    private readonly lowered: ReadonlyMap<Node, Range> = new Map(),
  ) {
    this.calls = calls.toSorted((a, b) => outerFirst(a.node, b.node));
    this.nodes = new Set(calls.map(({ node }) => node));
    this.parts = new Set(calls.flatMap(({ input, stages }) => [input, ...stages]));
  }

  /** The text of a range, with the calls in it rewritten. */
  print({ start, end }: Range): string {
    const { calls, unit } = this;
    let text = "";
    for (let from = start; ;) {
      const call = calls[bisect(calls.length, (index) => calls[index]!.node.start >= from)];
      if (!call || call.node.start >= end) return text + unit.source.slice(from, end);
      const comment = this.lowered.get(call.node);
      text += comment
        ? unit.source.slice(from, comment.start) +
          unit.source.slice(comment.end, call.node.start).trimStart()
        : unit.source.slice(from, call.node.start);
      text += this.printCall(call);
      from = call.node.end;
    }
  }

  private printCall(call: PipeCall): string {
    const { unit } = this;
    const { node, input, stages } = call;
    const first = stages[0]!;
    const last = stages.at(-1)!;
    // In `flow(f, g)(x)` the input comes last, and takes the place of `flow(`.
    const isApplied = input.start > first.start;
    const head = isApplied ? [] : [{ start: node.start, end: input.start }];
    const tail = isApplied
      ? [between(last, input), { start: input.end, end: node.end }]
      : [{ start: last.end, end: node.end }];
    const lead = isApplied ? { start: node.start, end: first.start } : between(input, first);
    const rest = stages
      .map((stage, index) => {
        const gap = index === 0 ? lead : between(stages[index - 1]!, stage);
        return (
          this.printOperator(gap, stage, stage === last ? this.lowered.get(node) : undefined) +
          this.printStage(stage)
        );
      })
      .join("");
    const { leads, followsOpenStatement } = neighboursOf(node, unit.source, () => false);

    let text: string;
    // The call's own parentheses keep comments at either end clear of `return` and of what follows.
    if ([...head, ...tail].some((gap) => commentsIn(unit.comments, gap).length > 0)) {
      const trivia = (gaps: Range[]) =>
        gaps.map((gap) => triviaOf(unit, gap).replace(/^ $/, "")).join("");
      text = `(${trivia(head).replace(/^ /, "")}${this.printInput(input)}${rest}${trivia(tail).replace(/\*\/ $/, "*/")})`;
    } else {
      let start = this.dedented(this.printInput(input), call);
      const needsParentheses =
        (!this.parts.has(node) && this.needsParentheses(node)) ||
        // In `/*#__PURE__*/ load() |> f` the mark is that of `load()`.
        (isMarked(unit, node) && (startsWithCall(input) || this.parts.has(node)));
      const isExposed = !needsParentheses && (leads || this.parts.has(node));
      if (isExposed && STARTS_LIKE_STATEMENT.test(start)) start = `(${start})`;
      text = needsParentheses ? `(${start}${rest})` : start + rest;
    }
    return followsOpenStatement && CONTINUES_STATEMENT.test(text) ? `;${text}` : text;
  }

  private needsParentheses(node: Node): boolean {
    return !standsAlone(node) || isInBareStage(node) || hasBareIn(node);
  }

  /** An input that moves up to the line of `pipe(` takes its further lines along. */
  private dedented(text: string, { node, input }: PipeCall): string {
    if (!hasLineBreak(text) || holdsLines(this.unit, input)) return text;
    const from = indentAt(this.unit.source, input.start);
    const to = indentAt(this.unit.source, node.start);
    return from.length > to.length ? text.replaceAll(`\n${from}`, `\n${to}`) : text;
  }

  private printInput(input: Node): string {
    const isLoose = precedenceOf(input) < Precedence.Binary || input.type === "PipelineExpression";
    return isLoose ? `(${this.print(input)})` : this.print(input);
  }

  private printStage(stage: Node): string {
    const { style, topicToken } = this.unit.options;
    const text = this.print(stage);
    const isLoose =
      precedenceOf(stage) < (style === "hack" ? Precedence.Call : Precedence.Binary) ||
      stage.type === "PipelineExpression" ||
      this.nodes.has(stage) ||
      /^await\b/.test(text);
    const mark = this.unit.source.slice(markStart(this.unit, stage) ?? stage.start, stage.start);
    // In `/*#__PURE__*/ make()(%)` the mark is that of the second call.
    const closed = isLoose || (mark && style === "hack") ? `(${mark}${text})` : mark + text;
    return style === "hack" ? `${closed}(${topicToken})` : closed;
  }

  /** `|>` takes the place of the comma, or starts the stage's line if that has one of its own. */
  private printOperator({ start }: Range, stage: Node, above: Range | undefined): string {
    const { unit } = this;
    const gap = { start, end: markStart(unit, stage) ?? stage.start };
    const comments = commentsIn(unit.comments, gap);
    // A comment on the stage's line may be about the stage, as a cast is.
    let split = gap.end;
    const comma = offsetOf(unit, gap, ",");
    for (const { start, end } of comments.toReversed()) {
      if (start < comma || !/^[ \t]*$/.test(unit.source.slice(end, split))) break;
      split = start;
    }
    let before = triviaOf(unit, { start: gap.start, end: split });
    if (above) {
      const lineEnd = lineBreakOf(unit.source) + indentAt(unit.source, stage.start);
      before += unit.source.slice(above.start, above.end) + lineEnd;
    }
    return `${before}${/\s$/.test(before) ? "" : " "}|> ${unit.source.slice(split, gap.end)}`;
  }
}
