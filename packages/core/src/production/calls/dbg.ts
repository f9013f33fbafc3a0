import type { Composer } from "../../plan/composer";
import { runtimeExportOf } from "../../scope/imports";
import type { Binding } from "../../scope/scopes";
import { isMember, wrapped, type Node } from "../../syntax/nodes";
import type { Erasure } from "../erasure";
import type { StageReader } from "./stage-reader";

/** Whether nothing but its value can be wanted of a name: not so in `{ dbg }` or `export { dbg }`. */
function isPassedOn(use: Node): boolean {
  const node = wrapped(use);
  const { parent } = node;
  // `if ([dbg]);` is how a component's script is told that its markup needs the name.
  if (parent.type === "ArrayExpression") return parent.parent.type !== "IfStatement";
  if (parent.type === "ObjectProperty") return !parent.shorthand;
  return /^((Call|OptionalCall|Conditional|Logical|Assignment)Expression|AssignmentPattern|ReturnStatement|JSXExpressionContainer)$/.test(
    parent.type,
  );
}

/** A `dbg` that is no stage of ours, as in `promise.then(dbg)`, becomes a function that gives its input. */
export function eraseLooseDbg(
  erasure: Erasure,
  reader: StageReader,
  imported: readonly Binding[],
): Composer[] {
  const { scopes } = erasure.plan.unit;
  if (!scopes.isSpelled("dbg")) return [];
  return imported
    .flatMap((binding) => scopes.referencesTo(binding))
    .flatMap((reference): Composer[] => {
      const { parent } = wrapped(reference);
      const node = isMember(parent) ? parent : reference;
      const isLeft = runtimeExportOf(node, scopes) === "dbg" && !erasure.deadCode.isDropped(node);
      const stage = isLeft && isPassedOn(node) && reader.erased(node, undefined);
      return stage ? [{ kind: "composer", node, stages: [stage], isAsync: false, arity: 1 }] : [];
    });
}
