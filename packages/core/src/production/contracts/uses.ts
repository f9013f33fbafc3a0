// Finds where a file uses the exports of pipewright/contracts or of closet-type.
import { outerFirst } from "../../find/find";
import { importOf } from "../../scope/imports";
import { boundNames } from "../../scope/references";
import type { Binding, Scopes } from "../../scope/scopes";
import { isMember, wrapped, type Node, type NodeOf } from "../../syntax/nodes";

export type Call = NodeOf<"CallExpression">;

export interface Use {
  /** The export's name, or `*` for the whole module. */
  readonly name: string;
  readonly node: Node;
}

/** The name of the export that an expression stands for, or `*` for the whole module. */
export function contractExportOf(expression: Node, scopes: Scopes): string | undefined {
  const imported = importOf(expression, scopes);
  if (!imported) return undefined;
  const { from, path } = imported;
  const isCloset = from === "closet-type";
  if (!isCloset && from !== "pipewright/contracts" && from !== "@pipewright/runtime/contracts") {
    return undefined;
  }
  // closet-type is CommonJS, so its default export is the module.
  const [name = "*", ...members] = isCloset && path[0] === "default" ? path.slice(1) : path;
  const exists = !isCloset || /^(\*|Closet|typed|addNewTypes)$/.test(name);
  return exists && members.length === 0 ? name : undefined;
}

/** The call that has `callee` as its callee. */
export function callOf(callee: Node): Call | undefined {
  const node = wrapped(callee);
  const { parent } = node;
  return parent.type === "CallExpression" && parent.callee === node ? parent : undefined;
}

/** `typeof schema` in a type, and the like. */
export function isInType(reference: Node): boolean {
  let { parent } = reference;
  while (/^(TSQualifiedName|QualifiedTypeIdentifier)$/.test(parent.type)) parent = parent.parent;
  return (
    /^TS(Type(Query|Reference|AliasDeclaration)|Interface\w+|ExpressionWithTypeArguments)$/.test(
      parent.type,
    ) || parent.type.endsWith("TypeAnnotation")
  );
}

export const isExported = (declarator: Node): boolean =>
  declarator.parent.parent.type === "ExportNamedDeclaration";

/** Whether the expression only gives its value other names, whose own uses will be found. */
function isAliased(node: Node, scopes: Scopes): boolean {
  const { parent } = wrapped(node);
  if (parent.type !== "VariableDeclarator" || isExported(parent)) return false;
  return boundNames(parent.id).every((name) => contractExportOf(name, scopes) !== undefined);
}

/** The names that stand for those modules, or for anything in them. */
export function findBindings(scopes: Scopes): Binding[] {
  return [...scopes.allBindings()].filter(({ identifier }) => contractExportOf(identifier, scopes));
}

/** Outer first. */
export function findUses(bindings: readonly Binding[], scopes: Scopes): Use[] {
  const starts: Node[] = [
    ...scopes.globalReferences("require").flatMap((name) => callOf(name) ?? []),
    ...bindings.flatMap((binding) => scopes.referencesTo(binding)),
  ];
  const uses = starts.flatMap((start) => {
    let node = start;
    while (isMember(wrapped(node).parent) && contractExportOf(wrapped(node).parent, scopes)) {
      node = wrapped(node).parent;
    }
    const name = contractExportOf(node, scopes);
    return name && !isInType(node) && !isAliased(node, scopes) ? [{ name, node }] : [];
  });
  return uses.sort((a, b) => outerFirst(a.node, b.node));
}
