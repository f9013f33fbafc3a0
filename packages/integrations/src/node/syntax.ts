// What a file's tree says about the kind of module it is.
import { compileFunction } from "node:vm";
import { contains, isFunction, walk, type Node, type NodeOf } from "@pipewright/core/syntax";
import type { Draft } from "../lower/draft";

export type Import = NodeOf<
  "ImportDeclaration" | "ExportNamedDeclaration" | "ExportAllDeclaration"
> & {
  readonly source: NodeOf<"StringLiteral">;
};

function atTopLevel({ program }: Draft, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(program as Node, (node) => !isFunction(node) && !(found ||= test(node)));
  return found;
}

function isNamed(node: object, name: string): boolean {
  return (node as Node).type === "Identifier" && (node as NodeOf<"Identifier">).name === name;
}

export function compilesAsScript(code: string): boolean {
  try {
    compileFunction(code, ["exports", "require", "module", "__filename", "__dirname"]);
    return true;
  } catch {
    return false;
  }
}

function awaits(draft: Draft): boolean {
  return (
    draft.code.includes("await") && atTopLevel(draft, ({ type }) => type === "AwaitExpression")
  );
}

/** As in Node, but that a script would take the `await` of `await [x]` for a variable. */
export function isScript(draft: Draft): boolean {
  return compilesAsScript(draft.code) && !awaits(draft);
}

/** `module.exports = …`, or a write to a member of that or of `exports`, in a file that can be CommonJS. */
export function assignsExports(draft: Draft): boolean {
  function isExports(node: Node): boolean {
    if (node.type !== "MemberExpression") return false;
    const { object, property } = node;
    const isWhole = isNamed(object, "module") && isNamed(property, "exports");
    return isWhole || isNamed(object, "exports") || isExports(object as Node);
  }
  if (!draft.code.includes("exports") || awaits(draft)) return false;
  return atTopLevel(
    draft,
    (node) => node.type === "AssignmentExpression" && isExports(node.left as Node),
  );
}

export function mentions({ code, program }: Draft, names: readonly string[]): boolean {
  return names.some(
    (name) => code.includes(name) && contains(program as Node, (node) => isNamed(node, name)),
  );
}

export function importsOf({ program }: Draft): Import[] {
  return program.body.filter((node) => "source" in node && node.source) as Import[];
}
