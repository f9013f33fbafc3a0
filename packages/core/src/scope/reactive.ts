// A framework's compiler reads our output, and gives some plain-looking code another meaning.
import { isMember, wrapped, type Node, type NodeOf } from "../syntax/nodes";
import { needsOwnFunction, walk } from "../syntax/walk";
import type { Scopes } from "./scopes";

/** A component, or a module such as `cart.svelte.ts`. */
export function isReactiveFile(file: string): boolean {
  return /\.(?:vue|svelte|astro)(?:\.[jt]sx?)?$|\.svelte\.[^\\/]+\.[jt]s$/i.test(file);
}

/** A call of one of Svelte's runes, or of Vue's macros for props. */
function isMacroCall(node: Node): boolean {
  if (node.type !== "CallExpression") return false;
  const callee = isMember(node.callee) ? node.callee.object : node.callee;
  return callee.type === "Identifier" && /^(\$\w+|defineProps|withDefaults)$/.test(callee.name);
}

/** A template may assign any top-level `let`, and `const total = $derived(…)` is no constant. */
export function markReactiveBindings(scopes: Scopes, program: NodeOf<"Program">): void {
  for (const binding of scopes.bindingsIn(program)) {
    const { parent } = binding.node;
    if (parent.type === "VariableDeclaration" && parent.kind !== "const") binding.isReactive = true;
  }
  for (const call of scopes.nodesOf("CallExpression").filter(isMacroCall)) {
    const { parent } = wrapped(call);
    if (parent.type !== "VariableDeclarator") continue;
    walk(parent.id, (node) => {
      const binding = node.type === "Identifier" ? scopes.bindingOf(node) : undefined;
      if (binding?.node === parent) binding.isReactive = true;
    });
  }
}

/**
 * Whether the framework may run `node` again or move it, apart from the code around it. A loop
 * placed before `$: total = xs |> sum` would run only once. A statement that awaits stays put.
 */
export function runsApart(node: Node): boolean {
  return isMacroCall(node.parent) || (node.parent.type === "Program" && !needsOwnFunction(node));
}
