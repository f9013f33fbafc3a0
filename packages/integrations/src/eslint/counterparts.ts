import type { TypeView } from "@pipewright/core/type-view";
import { endOf, nodesIn, startOf, type HostNode } from "../shared/stand-in/tree";
import type { Parsed, TypeScriptNode } from "./host-parser";

export interface Pair {
  readonly node: HostNode;
  /** The node of the type view that has the type of `node`. */
  readonly counterpart: HostNode;
  /** It is the same syntax, and not only the same value. */
  readonly isExact: boolean;
}

const isOurs = ({ type }: HostNode) => /^(Pipeline(Expression|Stage)|TopicReference)$/.test(type);

/** `(f << g)(x)` is one pipeline. */
const callsComposition = ({ type, callee }: HostNode) =>
  type === "CallExpression" &&
  (callee as HostNode).type === "PipelineExpression" &&
  (callee as HostNode).operator === "<<";

/** Finds a node's counterpart by where it stands in the source. */
function createFinder(
  root: HostNode,
  view: TypeView,
  toTypeScript: (node: HostNode) => TypeScriptNode | undefined,
) {
  const byPlace = new Map<string, HostNode>();
  const byParenthesis = new Map<number | undefined, HostNode>();
  // Inner nodes come later and win, as the view wraps a stage in calls that stand for the same range.
  for (const node of nodesIn(root)) {
    const [start, end] = [view.spans.sourceStart(startOf(node)), view.spans.sourceEnd(endOf(node))];
    const place = `${node.type} ${start} ${end}`;
    const isGenerated = !view.isCopied(startOf(node)) && !view.isCopied(endOf(node) - 1);
    if (!isGenerated || !byPlace.has(place)) byPlace.set(place, node);

    let inner = toTypeScript(node);
    for (let outer = inner?.parent; outer?.expression === inner && outer; outer = outer.parent) {
      const opening = outer.getStart();
      if (view.code[opening] !== "(" || opening === inner!.getStart()) break;
      if (!byParenthesis.has(opening)) byParenthesis.set(opening, node);
      inner = outer;
    }
  }
  return {
    same: (node: HostNode) => byPlace.get(`${node.type} ${startOf(node)} ${endOf(node)}`),
    valueAt: (start: number, end: number) => byParenthesis.get(view.valueOffset({ start, end })),
  };
}

/** The two trees match node for node, but for the inside of a pipeline, whose operands have moved. */
export function counterpartsOf(
  { ast, visitorKeys }: Parsed,
  viewRoot: HostNode,
  view: TypeView,
  toTypeScript: (node: HostNode) => TypeScriptNode | undefined,
): Pair[] {
  const { same, valueAt } = createFinder(viewRoot, view, toTypeScript);
  const find = (node: HostNode) =>
    (isOurs(node) || callsComposition(node) ? undefined : same(node)) ??
    valueAt(startOf(node), endOf(node));
  // The view may add a statement, such as a `;` to keep two lines apart.
  const isWritten = (node: HostNode | null) =>
    !node ||
    !/^(EmptyStatement|VariableDeclaration)$/.test(node.type) ||
    view.isCopied(startOf(node));

  const pairs: Pair[] = [{ node: ast, counterpart: viewRoot, isExact: true }];
  const awaitedInputs = new Map<unknown, HostNode | undefined>();
  const add = (node: HostNode, found: HostNode | undefined, otherwise: HostNode): void => {
    const isExact = found?.type === node.type && !callsComposition(node);
    pairs.push({ node, counterpart: found ?? otherwise, isExact });
  };
  for (const { node, counterpart, isExact } of pairs) {
    if (node.type === "PipelineStage" && node.kind === "await") {
      const input = valueAt(startOf(node), startOf(node) + "|>".length);
      awaitedInputs.set((node.body as HostNode).argument, input);
    }
    for (const key of visitorKeys![node.type] ?? []) {
      const children = [node[key]].flat() as (HostNode | null | undefined)[];
      const others = isExact ? ([counterpart[key]].flat() as HostNode[]).filter(isWritten) : [];
      for (const [index, child] of children.entries()) {
        if (!child) continue;
        const other = others[index];
        const isSame = other?.type === child.type && !callsComposition(child);
        add(
          child,
          isSame ? other : (awaitedInputs.get(child) ?? find(child) ?? other),
          counterpart,
        );
      }
    }
  }
  return pairs;
}
