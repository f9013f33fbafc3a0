// esbuild renames a function that shadows another name, and then restores every function's name by
// calling its helper. A function that is sent away as text, to a worker or a page, has no helper.
import { walk, type Node, type NodeOf } from "@pipewright/core/syntax";
import type { Draft } from "./draft";

export const NAME_HELPER: string = "__name";

/** The node that holds the name which JavaScript gives to a function written at `place`. */
function namerOf(place: Node): Node | undefined {
  const { parent } = place;
  switch (parent?.type) {
    case "VariableDeclarator":
      return parent.id as Node;
    case "AssignmentExpression":
    case "AssignmentPattern":
      return parent.left as Node;
    case "ObjectProperty":
    case "ClassProperty":
      return parent.computed ? undefined : (parent.key as Node);
    default:
      return undefined;
  }
}

/** The name that the helper's target has without it. */
function ownName(call: NodeOf<"CallExpression">): string | undefined {
  let target = call.arguments[0] as Node;
  let place: Node = call;
  if (target.type === "Identifier") return target.name;
  // class A { static { __name(this, "A"); } }
  if (target.type === "ThisExpression") place = target = call.parent!.parent!.parent!.parent!;
  const namer = (target as { id?: Node | null }).id ?? namerOf(place);
  return namer?.type === "Identifier" ? namer.name : undefined;
}

/** Removes the calls that change nothing, and spells out the others. */
export function inlineNames(draft: Draft): void {
  if (!draft.code.includes(NAME_HELPER)) return;
  walk(draft.program as Node, (call) => {
    if (call.type !== "CallExpression") return;
    const { callee, arguments: args } = call;
    if (callee.type !== "Identifier" || callee.name !== NAME_HELPER) return;
    const [target, name] = args as [Node, Node];
    if (name.type !== "StringLiteral" || name.value !== ownName(call)) {
      // `Object` may be shadowed.
      draft.replace(call.start, callee.end!, "({}).constructor.defineProperty");
      draft.replace(target.end, name.start, ', "name", { configurable: true, value: ');
      draft.replace(name.end, call.end, " })");
    } else if (target.type === "Identifier" || target.type === "ThisExpression") {
      const isStatement = call.parent!.type === "ExpressionStatement";
      if (isStatement) draft.replace(call.start, call.parent!.end, "");
      else draft.replace(call.start, call.end, draft.code.slice(target.start, target.end));
    } else {
      draft.replace(call.start, callee.end!, "");
      draft.replace(target.end, name.end, "");
    }
  });
}
