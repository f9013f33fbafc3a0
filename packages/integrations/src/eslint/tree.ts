import { Lines, type Unit } from "@pipewright/core/syntax";
import type { StandIn } from "../shared/stand-in/text";
import * as tree from "../shared/stand-in/tree";
import type { HostNode } from "../shared/stand-in/tree";

/** Rules pass over types that they do not know, and their fixes put such a node in parentheses. */
export const VISITOR_KEYS: Record<string, string[]> = {
  PipelineExpression: ["head", "stages"],
  PipelineStage: ["body"],
  TopicReference: [],
};

const topicsOf = new WeakMap<HostNode, HostNode[]>();

/** To rules a topic is a name, which may hold anything. It becomes one after names are resolved. */
export function nameTopics(program: HostNode): void {
  for (const topic of topicsOf.get(program) ?? []) topic.type = "Identifier";
}

/** A component's tree is put together from those of its pieces. */
export function adoptTopics(program: HostNode, pieces: readonly HostNode[]): void {
  topicsOf.set(
    program,
    pieces.flatMap((piece) => topicsOf.get(piece) ?? []),
  );
}

/** Parsers mark directives only in files and functions. */
export function markDirectives(program: HostNode, directives: ReadonlySet<number>): void {
  if (directives.size === 0) return;
  for (const node of tree.nodesIn(program)) {
    if (node.type === "ExpressionStatement" && directives.has(tree.startOf(node))) {
      node.directive ??= (node.expression as HostNode).value;
    }
  }
}

/**
 * The rules of jsx-a11y and React work out an attribute's value with jsx-ast-utils, which takes an
 * unknown node for no value and prints an error. It looks through a `ChainExpression`, as rules do,
 * and below the top prefers a node's `expression` to the node. So it finds a name, which may be anything.
 */
function explainToJsxRules(attribute: HostNode): void {
  for (const node of tree.nodesIn(attribute)) {
    const { range, loc } = node;
    if (node.type === "PipelineExpression" && !("expression" in node)) {
      const value = { type: "Identifier", name: "pipeline", range, loc };
      Object.defineProperty(node, "expression", { value });
    }
  }
  const container = attribute.value as HostNode | null;
  const expression = container?.expression as HostNode | undefined;
  if (expression?.type !== "PipelineExpression") return;
  const { range, loc } = expression;
  container!.expression = { type: "ChainExpression", expression, range: [...range!], loc };
}

/** Turns the stand-in's tree and tokens into those of the source. */
export function restore(program: HostNode, standIn: StandIn, { source, options }: Unit): void {
  const lines = new Lines(source);
  const position = (offset: number) => {
    const { line, column } = lines.at(offset);
    return { line: line + 1, column };
  };
  const locate = (node: HostNode) => {
    node.loc = { start: position(tree.startOf(node)), end: position(tree.endOf(node)) };
    return node;
  };
  const create = (shape: HostNode, start: number, end: number) =>
    locate({ ...shape, range: [start, end] });

  const nodes = tree.nodesIn(program);
  const { calls, topics } = tree.placeholdersIn(nodes, standIn);
  const name = options.topicToken;

  // Rules count on an operand after `await`, so the last letter of a lone one serves as that.
  program.tokens = (program.tokens as HostNode[]).flatMap((token) => {
    const role = standIn.markAt(tree.startOf(token))?.role;
    if (role === undefined) return token;
    if (role === "opening" || role === "closing") return [];
    const { start, end } = standIn.spans.spanAt(tree.startOf(token))!;
    const value = source.slice(start, end);
    const type = role === "operator" ? "Punctuator" : "Identifier";
    if (role !== "await") return create({ type, value }, start, end);
    return [create({ type, value }, start, end - 1), create({ type, value: name }, end - 1, end)];
  });
  for (const node of nodes) {
    tree.moveToSource(node, standIn.spans);
    locate(node);
  }

  const topic = { type: "TopicReference", name };
  const awaited: HostNode[] = [];
  for (const node of topics) tree.become(node, topic);
  for (const [node, { operator, links }] of calls) {
    const [head, ...bodies] = node.arguments as HostNode[];
    const stages = links.map(({ start, end, kind }, index) => {
      const body = bodies[index]!;
      if (kind === "await") {
        awaited.push(create(topic, end - 1, end));
        tree.become(body, { type: "AwaitExpression", argument: awaited.at(-1) });
      }
      return create({ type: "PipelineStage", kind, body }, start, end);
    });
    tree.become(node, { type: "PipelineExpression", operator, head, stages });
  }
  for (const node of nodes) if (node.type === "JSXAttribute") explainToJsxRules(node);
  topicsOf.set(program, [...topics, ...awaited]);
}
