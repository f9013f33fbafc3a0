import { isMember, unwrap, wrapped, type Node } from "../syntax/nodes";
import type { Scopes } from "./scopes";

/** Our own modules export only constants. */
const OURS = /^@?pipewright\//;

/** Whether a name, or a member of `import * as`, may be another module's `export let`. */
export function isLiveImport(expression: Node, scopes: Scopes): boolean {
  const node = unwrap(expression);
  const specifier = scopes.bindingOf(isMember(node) ? unwrap(node.object) : node)?.node;
  if (specifier?.parent.type !== "ImportDeclaration") return false;
  const isNamespace = specifier.type === "ImportNamespaceSpecifier";
  return isNamespace === isMember(node) && !OURS.test(specifier.parent.source.value);
}

/** Whether an expression is called where it stands. */
export function isCalled(expression: Node): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  return "callee" in parent ? parent.callee === node : "tag" in parent && parent.tag === node;
}
