import type { Reporter } from "../diagnostics/reporter";
import type { Scopes } from "../scope/scopes";
import { statementsOf, type Node } from "../syntax/nodes";

export type PipeDirective = "use pipe" | "no pipe";

function isString(statement: Node): boolean {
  return statement.type === "ExpressionStatement" && statement.expression.type === "StringLiteral";
}

/** JavaScript knows directives only in files and functions; ours head any block. */
function headsBlock(statement: Node): boolean {
  if (statement.type === "Directive") return true;
  for (const sibling of statementsOf(statement.parent) ?? []) {
    if (sibling === statement) return true;
    if (!isString(sibling)) return false;
  }
  return false;
}

/** Where `"use pipe"` and `"no pipe"` hold. */
export class Directives {
  private readonly byBlock = new Map<Node, PipeDirective>();
  readonly statements: { readonly node: Node; readonly directive: PipeDirective }[] = [];

  constructor(
    source: string,
    private readonly scopes: Scopes,
    reporter: Reporter,
  ) {
    if (!/use pipe|no pipe|use asm/.test(source)) return;
    const strings = scopes.nodesOf("ExpressionStatement").filter(isString);
    for (const node of [...scopes.nodesOf("Directive"), ...strings].sort(
      (a, b) => a.start - b.start,
    )) {
      const literal = node.type === "Directive" ? node.value : node.expression;
      const directive = source.slice(literal.start + 1, literal.end - 1);
      // An engine refuses asm.js in which a shift has become anything else.
      if (directive === "use asm" && node.type === "Directive")
        this.byBlock.set(node.parent, "no pipe");
      if (directive !== "use pipe" && directive !== "no pipe") continue;
      if (headsBlock(node)) {
        this.byBlock.set(node.parent, directive);
        this.statements.push({ node, directive });
      } else reporter.report("misplacedDirective", literal, { directive: `"${directive}"` });
    }
  }

  /** The innermost directive around a node. */
  at(node: Node): PipeDirective | undefined {
    if (this.byBlock.size === 0) return undefined;
    for (; node.type !== "Program"; node = this.scopes.outsideOperators(node.parent)) {
      const directive = this.byBlock.get(node.parent);
      if (directive) return directive;
    }
    return undefined;
  }
}
