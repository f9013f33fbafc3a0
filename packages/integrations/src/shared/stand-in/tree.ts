import type { SpanMap } from "@pipewright/core/compile";
import type { Chain } from "./chains";
import type { StandIn } from "./text";

/** A node, token or comment from a host's parser. Parsers give `range`, `start` and `end`, or both. */
export interface HostNode {
  type: string;
  range?: [number, number];
  start?: number;
  end?: number;
  [key: string]: unknown;
}

export const startOf = (node: HostNode): number => node.range?.[0] ?? node.start!;
export const endOf = (node: HostNode): number => node.range?.[1] ?? node.end!;

/** Every node below `root`, once, parents first. It goes by shape, as each parser has its own types. */
export function nodesIn(root: HostNode): HostNode[] {
  const nodes = new Set([root]);
  for (const node of nodes) {
    for (const key in node) {
      const value = node[key];
      if (typeof value !== "object" || key === "parent") continue;
      for (const child of (Array.isArray(value) ? value : [value]) as (HostNode | null)[]) {
        if (child?.type !== undefined && startOf(child) !== undefined) nodes.add(child);
      }
    }
  }
  return [...nodes];
}

export function place(node: HostNode, start: number, end: number): void {
  node.range = [start, end];
  if ("start" in node) Object.assign(node, { start, end });
}

export function moveToSource(node: HostNode, spans: SpanMap): void {
  const start = spans.sourceStart(startOf(node));
  place(node, start, startOf(node) === endOf(node) ? start : spans.sourceEnd(endOf(node)));
}

/** Turns a node into another where it stands, so that whatever refers to it still does. */
export function become(node: HostNode, shape: HostNode): void {
  for (const key of Object.keys(node)) if (!/^(range|start|end|loc)$/.test(key)) delete node[key];
  Object.assign(node, shape);
}

export interface Placeholders {
  /** Inner first. Each call's arguments are its chain's operands. */
  readonly calls: ReadonlyMap<HostNode, Chain>;
  readonly topics: readonly HostNode[];
}

/** Finds what stands in for our syntax, among nodes that still have the stand-in's offsets. */
export function placeholdersIn(nodes: readonly HostNode[], standIn: StandIn): Placeholders {
  const markOf = (node: HostNode) =>
    /^(Null)?Literal$/.test(node.type) ? standIn.markAt(startOf(node)) : undefined;
  const calls = new Map<HostNode, Chain>();
  for (const node of nodes.toReversed()) {
    const mark = node.type === "CallExpression" ? markOf(node.callee as HostNode) : undefined;
    if (mark?.role === "opening") calls.set(node, mark.chain);
  }
  return { calls, topics: nodes.filter((node) => markOf(node)?.role === "topic") };
}
