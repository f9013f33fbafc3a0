import type * as t from "@babel/types";
import { calleeName, nodesIn } from "./tree";
import { Unsafe } from "./unsafe";

/** Calls that give their last argument, or what holds it. */
const PASSES_ON = /^(define(\w*Config|Project)|merge(Config)?|freeze)$/;

const isFunction = (node: t.Node) => /Function|Method/.test(node.type);

/** What a name is given, if the file declares it once and never assigns to it. */
function valueNamed(name: string, root: t.Node): t.Node | undefined {
  const isIt = (node: t.Node | null | undefined) =>
    node?.type === "Identifier" && node.name === name;
  const values = [...nodesIn(root)].flatMap((node): (t.Node | null | undefined)[] => {
    if (node.type === "VariableDeclarator" && isIt(node.id)) return [node.init];
    if (node.type === "FunctionDeclaration" && isIt(node.id)) return [node];
    const isRebound =
      (node.type === "AssignmentExpression" && isIt(node.left)) ||
      ("params" in node && (node.params as t.Node[]).some(isIt));
    return isRebound ? [undefined] : [];
  });
  return (values.length === 1 && values[0]) || undefined;
}

function sourcesOf(node: t.Node, root: t.Node): (t.Node | null | undefined)[] | undefined {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return [node.expression];
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "Identifier":
      return [valueNamed(node.name, root) ?? []].flat();
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
      if (node.body.type !== "BlockStatement") return [node.body];
      return [...nodesIn(node.body, (each) => !isFunction(each))].flatMap((each) =>
        each.type === "ReturnStatement" ? [each.argument] : [],
      );
    case "CallExpression": {
      const name = calleeName(node) ?? "";
      if (name === "filter" && node.callee.type === "MemberExpression") return [node.callee.object];
      return PASSES_ON.test(name) ? [node.arguments.at(-1)] : undefined;
    }
  }
}

/**
 * The expressions that `node` may come to: past constants, conditions, a function's returns and
 * helpers such as `defineConfig`. It does not look inside one that `isWanted`.
 */
export function valuesOf(
  node: t.Node,
  root: t.Node,
  isWanted: (node: t.Node) => boolean = () => false,
  way: readonly t.Node[] = [],
): t.Node[] {
  const sources = isWanted(node) || way.includes(node) ? undefined : sourcesOf(node, root);
  if (!sources?.length) return [node];
  const values = sources.flatMap((each) => {
    if (!each) throw new Unsafe("one of its branches gives nothing");
    return valuesOf(each, root, isWanted, [...way, node]);
  });
  return [...new Set(values)];
}

/** What a module exports as its default, in either format. */
export function exportedBy(program: t.Program, text: string): t.Node {
  const exported = [...nodesIn(program)].flatMap((node): t.Node[] => {
    if (node.type === "ExportDefaultDeclaration") return [node.declaration];
    if (node.type === "TSExportAssignment") return [node.expression];
    const isAssigned =
      node.type === "AssignmentExpression" &&
      text.slice(node.left.start!, node.left.end!) === "module.exports";
    return isAssigned ? [node.right] : [];
  });
  if (exported.length !== 1) throw new Unsafe("it does not export exactly one config");
  return exported[0]!;
}
