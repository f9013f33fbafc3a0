import type { Code, Rewrite } from "../plan/code";
import type { Plan } from "../plan/plan";
import { bisect } from "../syntax/lines";
import type { Comment, Node, Range } from "../syntax/nodes";
import { guardComparisons } from "./comparisons";
import { CONTINUES_STATEMENT, neighboursOf } from "./neighbours";
import { SpanMap, type Span } from "./spans";
import { mayHoldTrivia, triviaIn, uncovered } from "./trivia";

export interface Printed {
  readonly code: string;
  readonly spans: SpanMap;
}

/** A span whose place in the output is not known yet, and whose text may still change. */
type Piece = { -readonly [Key in keyof Span]: Span[Key] };

const STARTS_LIKE_STATEMENT = /^(\{|(function|class|let|async\s+function)\b|@)/;
const WORD_CHARACTER = /[\p{ID_Continue}$#]/u;
const LAYERS: Record<Rewrite["role"], number> = { wrapper: 0, removal: 1, expression: 2, name: 3 };

/** `typeof%` must not become `typeofx`, nor `1/%` start a comment. */
function wouldMerge(before: string, after: string): boolean {
  const last = before[before.length - 1]!;
  if (last === "(" || last === ")" || last === " ") return false;
  if (last === "/") return after[0] === "/";
  return WORD_CHARACTER.test(last) && WORD_CHARACTER.test(after[0]!);
}

/** Splices a plan's rewrites into the original text, which keeps its comments and its number of lines. */
export function printText(plan: Plan, source: string = plan.unit.source): Printed {
  const print = (all: readonly Rewrite[]) => new Printer(source, plan.unit.comments, all).print();
  const rewrites = plan.finish();
  const printed = print(rewrites);
  const guards = guardComparisons(plan, rewrites, printed);
  return guards.length > 0 ? print([...rewrites, ...guards]) : printed;
}

class Printer {
  private readonly pieces: Piece[] = [];
  /** Outer first, so the rewrites inside one follow it directly. */
  private readonly rewrites: readonly Rewrite[];
  /** Apart from the rewrites, so that a search among many stays in the processor's cache. */
  private readonly starts: Int32Array;
  private readonly rewritten: ReadonlySet<Node>;
  /** The rewrites being printed. A wrapper's text holds its own range, but not itself again. */
  private readonly isOpen: Uint8Array;
  /** The source ranges that the current rewrite has printed so far. */
  private covered: Range[] = [];
  /** The ranges of a node that were printed before its statement. */
  private readonly hoisted = new Map<Node, Range[]>();

  constructor(
    private readonly source: string,
    private readonly comments: readonly Comment[],
    rewrites: readonly Rewrite[],
  ) {
    this.rewrites = rewrites.toSorted(
      (a, b) => a.start - b.start || b.end - a.end || LAYERS[a.role] - LAYERS[b.role],
    );
    this.starts = new Int32Array(this.rewrites.map(({ start }) => start));
    this.isOpen = new Uint8Array(rewrites.length);
    // A topic holds no other rewrite, so none asks about it.
    const replacing = rewrites.filter(
      ({ role, node, start }) =>
        role !== "wrapper" && start === node.start && node.type !== "TopicReference",
    );
    this.rewritten = new Set(replacing.map(({ node }) => node));
  }

  print(): Printed {
    this.copy({ start: 0, end: this.source.length });
    let length = 0;
    let last: Piece | undefined;
    const spans: Span[] = [];
    this.pieces.forEach((piece) => {
      if (piece.text === "") return;
      const touches = last && !(last.isCopied && piece.isCopied && last.end === piece.start);
      if (touches && wouldMerge(last!.text, piece.text)) {
        spans.push({ ...piece, generated: length++, text: " ", isCopied: false });
      }
      piece.generated = length;
      length += piece.text.length;
      spans.push((last = piece));
    });
    return { code: spans.map(({ text }) => text).join(""), spans: new SpanMap(spans) };
  }

  private add(text: string, { start, end }: Range): Piece {
    const piece = { generated: 0, text, start, end, isCopied: false };
    this.pieces.push(piece);
    return piece;
  }

  private addSource(start: number, end: number): void {
    const text = this.source.slice(start, end);
    if (text !== "") this.pieces.push({ generated: 0, text, start, end, isCopied: true });
  }

  private copy(range: Range): void {
    const { rewrites, starts, isOpen } = this;
    this.covered.push(range);
    let from = range.start;
    let index = bisect(starts.length, (at) => starts[at]! >= from);
    for (; index < starts.length && starts[index]! < range.end; index++) {
      const rewrite = rewrites[index]!;
      if (rewrite.start < from || rewrite.end > range.end || isOpen[index]) continue;
      this.addSource(from, rewrite.start);
      isOpen[index] = 1;
      this.printRewrite(rewrite);
      isOpen[index] = 0;
      from = rewrite.end;
    }
    this.addSource(from, range.end);
  }

  private emit(code: Code, anchor: Range): void {
    if (typeof code === "string") {
      if (code !== "") this.add(code, anchor);
    } else if (Array.isArray(code)) {
      for (const part of code as readonly Code[]) this.emit(part, anchor);
    } else {
      const part = code as Exclude<Code, string | readonly Code[]>;
      if (part.piece === undefined) this.copy(part);
      else if (part.piece === "anchor") this.emit(part.code, part);
      else if (part.piece === "gap") this.emitTrivia(part);
      else if (part.piece === "hoisted") {
        const count = this.covered.length;
        this.emit(part.code, anchor);
        this.hoisted.set(part.from, this.covered.slice(count));
      } else {
        const first = this.pieces.length;
        const opening = this.add("", anchor);
        this.emit(part.code, anchor);
        if (STARTS_LIKE_STATEMENT.test(this.textFrom(first))) this.parenthesize(opening);
      }
    }
  }

  private emitTrivia(range: Range): void {
    this.covered.push(range);
    if (!mayHoldTrivia(this.source, range)) return;
    const trivia = triviaIn(this.source, this.comments, range);
    const previous = this.pieces.at(-1);
    if (trivia.length > 0 && previous?.isCopied === false) previous.text = previous.text.trimEnd();
    for (let index = 0; index < trivia.length; index++) {
      const each = trivia[index]!;
      const isComment = "type" in each;
      if (isComment && (index === 0 || "type" in trivia[index - 1]!)) this.add(" ", each);
      this.addSource(each.start, each.end);
      if (isComment && index === trivia.length - 1) this.add(" ", each);
    }
  }

  private printRewrite(rewrite: Rewrite): void {
    const outerCovered = this.covered;
    this.covered = (rewrite.role === "expression" && this.hoisted.get(rewrite.node)?.slice()) || [];
    const first = this.pieces.length;
    const opening = this.add("", rewrite);
    this.emit(rewrite.code, rewrite);
    // A topic prints its input, which lies outside it but inside its pipeline.
    for (const range of this.covered) outerCovered.push(range);
    if (rewrite.role === "expression" || rewrite.role === "removal")
      this.keepTrivia(rewrite, opening);
    if (rewrite.role === "expression") this.guard(rewrite, opening, first);
    this.covered = outerCovered;
  }

  /** Adds the comments and line breaks that the rewrite left out, where a line may break. */
  private keepTrivia(rewrite: Rewrite, opening: Piece): void {
    if (!mayHoldTrivia(this.source, rewrite)) return;
    const left = uncovered(rewrite, this.covered).filter(
      (range) =>
        mayHoldTrivia(this.source, range) && triviaIn(this.source, this.comments, range).length > 0,
    );
    if (left.length === 0) return;
    const last = this.pieces.at(-1)!;
    const isExpression = rewrite.role === "expression";
    if (isExpression && !last.isCopied && last.text.endsWith(")"))
      last.text = last.text.slice(0, -1);
    else if (isExpression) opening.text = "(";
    for (const range of left) this.emitTrivia(range);
    if (isExpression) this.add(")", last.isCopied ? rewrite : last);
  }

  private guard({ node }: Rewrite, opening: Piece, first: number): void {
    const neighbours = neighboursOf(node, this.source, (each) => this.rewritten.has(each));
    const startsBadly = neighbours.leads && STARTS_LIKE_STATEMENT.test(this.textFrom(first));
    if (startsBadly || neighbours.mayExposeIn || neighbours.followsAt) this.parenthesize(opening);
    if (neighbours.followsOpenStatement && CONTINUES_STATEMENT.test(this.textFrom(first))) {
      const previous = this.pieces[first - 1]!;
      if (previous.isCopied || !previous.text.endsWith("; ")) opening.text = `;${opening.text}`;
    }
    if (neighbours.needsSemicolon) this.add(";", opening);
  }

  private parenthesize(opening: Piece): void {
    opening.text = `(${opening.text}`;
    this.add(")", opening);
  }

  /** Enough of the text from a piece on to tell how it starts. */
  private textFrom(first: number): string {
    let text = "";
    for (let index = first; index < this.pieces.length && text.length < 20; index++) {
      text += this.pieces[index]!.text.slice(0, 20);
    }
    return text;
  }
}
