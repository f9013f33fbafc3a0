import type * as ts from "typescript";
import type { ProgramFiles } from "./files";

/** The other methods rely on the kind of their node: `getResolvedSignature` needs a call. */
const ABOUT_A_VALUE = /AtLocation$|^getContextualType$/;

const isNode = (value: unknown): value is ts.Node =>
  typeof value === "object" && value !== null && "kind" in value && "pos" in value;

/**
 * Another transformer walks compiled code, in which the `r` of `map((r) => …)(rows)` has no type.
 * So the program's checker takes each question about such a node to the type view.
 */
export function answerFromViews(program: ts.Program, files: ProgramFiles): void {
  const { typescript } = files;

  function inView(value: unknown, takesAnyKind: boolean): unknown {
    const node = isNode(value) ? typescript.getParseTreeNode(value) : undefined;
    const file = node && typescript.findAncestor(node, typescript.isSourceFile);
    const counterparts = file && files.counterpartsOf(file);
    if (!counterparts) return value;
    const found = takesAnyKind ? counterparts.equivalent(node) : counterparts.same(node);
    // The checker knows nothing of a node that was made by a factory, and says so.
    return found ?? typescript.factory.createOmittedExpression();
  }

  function redirected(checker: ts.TypeChecker): ts.TypeChecker {
    const members = Object.entries(checker).map(([name, member]: [string, unknown]) => {
      if (typeof member !== "function") return [name, member];
      const move = (each: unknown) => inView(each, ABOUT_A_VALUE.test(name));
      return [name, (...given: unknown[]): unknown => member.apply(checker, given.map(move))];
    });
    return Object.fromEntries(members) as ts.TypeChecker;
  }

  const getTypeChecker = program.getTypeChecker.bind(program);
  let checker: ts.TypeChecker | undefined;
  program.getTypeChecker = () => (checker ??= redirected(getTypeChecker()));
}
