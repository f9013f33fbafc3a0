import type { SpanMap } from "@pipewright/core/compile";
import type * as ts from "typescript";
import type { TypeScript } from "../internals";

/** A tree that was parsed from a rendering of the user's text. */
export interface Rendered {
  readonly file: ts.SourceFile;
  readonly spans: SpanMap;
  /** Where the spans start in the file's text. */
  readonly shift: number;
}

/** Finds, for a node of compiled code, the node of the type view that stands for the same source. */
export class Counterparts {
  private readonly byKey = new Map<string, ts.Node>();
  private readonly found = new Map<ts.Node, ts.Node | undefined>();

  constructor(
    private readonly typescript: TypeScript,
    private readonly compiled: Rendered,
    private readonly view: Rendered,
  ) {
    this.found.set(compiled.file, view.file);
    // Innermost last, so that a stage's own call wins over those that the view puts around it.
    const pending: ts.Node[] = [view.file];
    for (const node of pending) {
      const key = this.keyOf(node, view);
      if (key) this.byKey.set(key, node);
      for (const child of this.childrenOf(node)) pending.push(child);
    }
  }

  /** The same node, and so of the same kind. `undefined` for what only the compiler wrote. */
  same(node: ts.Node): ts.Node | undefined {
    if (!this.found.has(node)) {
      const key = this.keyOf(node, this.compiled) ?? "";
      // An input that stands in for two topics is in the view twice, and may be narrowed in one place.
      this.found.set(node, this.unwrapped(this.inPlaceOf(node), key) ?? this.byKey.get(key));
    }
    return this.found.get(node);
  }

  /** A node with the same value. For a temporary, that is the `%` or the parameter that it replaced. */
  equivalent(node: ts.Node): ts.Node | undefined {
    const twin = this.inPlaceOf(node);
    return this.unwrapped(twin, this.keyOf(node, this.compiled)) ?? twin ?? this.same(node);
  }

  private inPlaceOf(node: ts.Node): ts.Node | undefined {
    const { typescript } = this;
    const { parent } = node;
    const other = typescript.isExpression(node) ? this.same(parent) : undefined;
    if (!other) return undefined;
    if (typescript.isCallExpression(parent)) {
      const { expression, arguments: given } = other as ts.CallExpression;
      if (node !== parent.expression)
        return given[parent.arguments.findIndex((each) => each === node)];
      // A computed stage is the last argument of the view's own `pipe`.
      return given.length === parent.arguments.length ? expression : given.at(-1);
    }
    const [ours, theirs] = [this.childrenOf(parent), this.childrenOf(other)];
    return ours.length === theirs.length ? theirs[ours.indexOf(node)] : undefined;
  }

  /** The view puts an input in parentheses, after a comma or before a `!`. */
  private unwrapped(node: ts.Node | undefined, key: string | undefined): ts.Node | undefined {
    if (!node || !key) return undefined;
    return this.keyOf(node, this.view) === key ? node : this.unwrapped(this.wrappedBy(node), key);
  }

  private wrappedBy(node: ts.Node): ts.Node | undefined {
    const { typescript } = this;
    if (typescript.isParenthesizedExpression(node) || typescript.isNonNullExpression(node))
      return node.expression;
    return typescript.isBinaryExpression(node) ? node.right : undefined;
  }

  /**
   * A node's kind, and the place in the source of a token of its own. Its range would not do:
   * `% + 1` starts wherever each rendering got the topic's value from.
   */
  private keyOf(node: ts.Node, rendered: Rendered): string | undefined {
    const { typescript } = this;
    const { spans, shift } = rendered;
    const ends = this.ownTokenEnds(node).map((end) => end - 1 - shift);
    const copied = ends.find((offset) => spans.spanAt(offset)?.isCopied);
    if (copied !== undefined) return `${node.kind} ${spans.sourceStart(copied)}`;
    const span = ends.length > 0 ? spans.spanAt(ends.at(-1)!) : undefined;
    // The call that a stage becomes stands for that stage.
    if (span) return typescript.isCallExpression(node) ? `${span.start}-${span.end}` : undefined;
    const children = this.childrenOf(node);
    const first = typescript.isBinaryExpression(node) ? node.operatorToken : children[0];
    const mark = typescript.isConditionalExpression(node) ? node.questionToken : first;
    const key = mark && this.keyOf(mark, rendered);
    return key && `${node.kind} ${key}`;
  }

  /** A child starts where the token before it ends. */
  private ownTokenEnds(node: ts.Node): number[] {
    const ends: number[] = [];
    let reached = node.pos;
    for (const { pos, end } of this.childrenOf(node)) {
      if (pos > reached) ends.push(pos);
      reached = end;
    }
    return node.end > reached ? [...ends, node.end] : ends;
  }

  private childrenOf(node: ts.Node): ts.Node[] {
    const children: ts.Node[] = [];
    this.typescript.forEachChild(node, (child) => void children.push(child));
    return children;
  }
}
