// Jest writes an inline snapshot by parsing the test file with the project's plugins, and printing
// the matcher's call back into it. From our tree, that would put compiled code in the user's source.
// So until a transform starts, what such a call is made on is one "name" that spells the user's text.
import type { Printed } from "@pipewright/core/compile";
import type { BabelApi, Tree, TreeNode } from "./babel";

interface SnapshotCall extends TreeNode {
  callee: { object: TreeNode; property: TreeNode & { name: string } };
  extra?: { pipewright?: { object: TreeNode; start: number | null } };
}

function snapshotCallsIn({ types }: BabelApi, tree: Tree | TreeNode): SnapshotCall[] {
  const calls: SnapshotCall[] = [];
  types.traverseFast(tree, (node) => {
    const name = node.type === "CallExpression" && (node as SnapshotCall).callee.property?.name;
    if (name && name.endsWith("InlineSnapshot")) calls.push(node as SnapshotCall);
  });
  return calls;
}

export function hideFromSnapshots(
  api: BabelApi,
  tree: Tree,
  source: string,
  output: Printed,
): void {
  for (const call of snapshotCallsIn(api, tree)) {
    const { object, property } = call.callee;
    const name = source.slice(call.start!, source.lastIndexOf(".", property.start!));
    call.extra = { ...call.extra, pipewright: { object, start: call.start } };
    call.callee.object = { ...property, name } as TreeNode;
    // With a pipeline among the arguments, Jest must refuse. It does for a call that has no place.
    const offset = output.spans.generatedOffset(property.start!);
    if (!output.code.startsWith(source.slice(property.start!, call.end), offset)) call.start = null;
  }
}

export function restoreSnapshotCalls(api: BabelApi, tree: Tree | TreeNode): void {
  for (const call of snapshotCallsIn(api, tree)) {
    const hidden = call.extra?.pipewright;
    if (!hidden) continue;
    call.callee.object = hidden.object;
    call.start = hidden.start;
    delete call.extra!.pipewright;
    // The object may hold such a call too.
    restoreSnapshotCalls(api, hidden.object);
  }
}
