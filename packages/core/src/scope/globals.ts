import { isMember, memberName, unwrap, type Node } from "../syntax/nodes";
import type { Scopes } from "./scopes";

/**
 * `"Date"` for the real `Date`, `"Math.PI"` for the real `Math.PI`, and `"Math.?"` if the key is
 * computed. `""` for anything that is not a global or its member.
 */
export function globalPath(expression: Node, scopes: Scopes): string {
  const node = unwrap(expression);
  const root = isMember(node) ? unwrap(node.object) : node;
  if (root.type !== "Identifier" || scopes.bindingOf(root)) return "";
  return isMember(node) ? `${root.name}.${memberName(node) ?? "?"}` : root.name;
}
