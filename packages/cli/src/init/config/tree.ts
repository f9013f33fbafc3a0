import { parse, parseExpression } from "@babel/parser";
import type * as t from "@babel/types";
import type { List, Range } from "./text";
import { Unsafe } from "./unsafe";

export const isData = (file: string): boolean => !/\.[cm]?[jt]s$/.test(file);

/** JSON, with comments or as JSON5, is an expression. */
export function parseConfig(file: string, text: string): t.Program | t.Expression {
  try {
    if (isData(file)) return parseExpression(text);
    const plugins = file.endsWith("ts") ? (["typescript"] as const) : [];
    return parse(text, { sourceType: "unambiguous", plugins: [...plugins] }).program;
  } catch (error) {
    throw new Unsafe(`it does not parse: ${(error as Error).message}`);
  }
}

export const rangeOf = (node: t.Node): Range => ({ start: node.start!, end: node.end! });

export function listOf(
  node: t.ArrayExpression | t.ObjectExpression | t.CallExpression,
  text: string,
): List {
  const items =
    node.type === "ArrayExpression"
      ? node.elements
      : node.type === "ObjectExpression"
        ? node.properties
        : node.arguments;
  const open = node.type === "CallExpression" ? text.indexOf("(", node.callee.end!) : node.start!;
  return {
    start: open + 1,
    end: node.end! - 1,
    items: items.flatMap((item) => (item ? rangeOf(item) : [])),
  };
}

/** `node` and all below it, but not what is inside a node that `enters` refuses. */
export function* nodesIn(
  node: t.Node,
  enters: (node: t.Node) => boolean = () => true,
): Generator<t.Node> {
  yield node;
  for (const [key, value] of Object.entries(node)) {
    if (key.endsWith("omments")) continue;
    for (const child of [value].flat() as (t.Node | null | undefined)[])
      if (typeof child?.type === "string" && enters(child)) yield* nodesIn(child, enters);
  }
}

export function keyOf(property: t.Node): string | undefined {
  if (!("key" in property) || ("computed" in property && property.computed)) return undefined;
  const { key } = property;
  return key.type === "Identifier" ? key.name : stringOf(key);
}

export function stringOf(node: t.Node | null | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  return node?.type === "TemplateLiteral" && node.quasis.length === 1
    ? node.quasis[0]!.value.raw
    : undefined;
}

/** `f` for both `f(…)` and `a.f(…)`. */
export function calleeName({ callee }: t.CallExpression): string | undefined {
  const name = callee.type === "MemberExpression" ? callee.property : callee;
  return name.type === "Identifier" ? name.name : undefined;
}
