import { SpanMap, type Span } from "@pipewright/core/compile";
import { bisect, neighboursOf, type Range, type Unit } from "@pipewright/core/syntax";
import type { Chain } from "./chains";

/** What a piece of the stand-in's own text stands for. */
export type Mark =
  | { readonly role: "opening"; readonly chain: Chain }
  | { readonly role: "operator" | "topic" | "await" | "closing" };

/**
 * The source as standard code that any parser reads: `x |> f(%) |> await` is
 * `null(x , f(null) , null)`. It keeps every line, and all the user's text in order, and it adds no
 * name and no scope. It is never run or shown.
 */
export interface StandIn {
  readonly code: string;
  readonly spans: SpanMap;
  markAt(offset: number): Mark | undefined;
}

interface Edit {
  readonly replaces: Range;
  readonly text: string;
  readonly standsFor: Range;
  readonly mark: Mark;
}

/** A type cast such as `/** @type {T} *\/ (x)` must stay next to its parenthesis. */
function openingOffset({ source, comments }: Unit, start: number): number {
  const comment = comments[bisect(comments.length, (at) => comments[at]!.start >= start) - 1];
  const isCast = source[start] === "(" && comment?.type === "CommentBlock";
  return isCast && source.slice(comment.end, start).trim() === "" ? comment.start : start;
}

function editsOf(unit: Unit, chains: readonly Chain[], topics: readonly Range[]): Edit[] {
  const chainNodes = new Set(chains.map(({ node }) => node));
  const insert = (offset: number, text: string, standsFor: Range, mark: Mark): Edit => ({
    replaces: { start: offset, end: offset },
    text,
    standsFor,
    mark,
  });
  const replace = (range: Range, text: string, role: "operator" | "topic" | "await"): Edit => ({
    replaces: range,
    text,
    standsFor: range,
    mark: { role },
  });
  const links = chains.flatMap((chain) => chain.links);
  // Edits at one offset keep this order: inner closings first, then outer openings first.
  const edits = [
    ...chains.toReversed().map(({ node }) => {
      const { needsSemicolon } = neighboursOf(node, unit.source, (each) => chainNodes.has(each));
      return insert(node.end, needsSemicolon ? ");" : ")", node, { role: "closing" });
    }),
    ...chains.map((chain) =>
      insert(openingOffset(unit, chain.node.start), " null(", chain.node, {
        role: "opening",
        chain,
      }),
    ),
    ...links.map(({ start }) => replace({ start, end: start + 2 }, ",", "operator")),
    ...topics.map((node) => replace(node, " null ", "topic")),
    ...links
      .filter(({ kind }) => kind === "await")
      .map(({ operand }) => replace(operand, " null ", "await")),
  ];
  return edits.sort((a, b) => a.replaces.start - b.replaces.start);
}

/** `source` is the unit's, or that with blanks for all but a part, which has these `chains` and `topics`. */
export function standInFor(
  unit: Unit,
  chains: readonly Chain[],
  topics: readonly Range[] = unit.scopes.nodesOf("TopicReference"),
  source: string = unit.source,
): StandIn {
  const list: Span[] = [];
  const marks = new Map<Span | undefined, Mark>();
  let code = "";
  const add = (text: string, { start, end }: Range, isCopied: boolean): void => {
    if (text !== "") list.push({ generated: code.length, text, start, end, isCopied });
    code += text;
  };
  let from = 0;
  const copyUpTo = (end: number) => add(source.slice(from, end), { start: from, end }, true);
  for (const { replaces, text, standsFor, mark } of editsOf(unit, chains, topics)) {
    copyUpTo(replaces.start);
    add(text, standsFor, false);
    marks.set(list.at(-1), mark);
    from = replaces.end;
  }
  copyUpTo(source.length);
  const spans = new SpanMap(list);
  return { code, spans, markAt: (offset) => marks.get(spans.spanAt(offset)) };
}
