import type { Binding } from "../../scope/scopes";
import { isMember, wrapped, type Node } from "../../syntax/nodes";
import type { Erasure } from "../erasure";
import { exportOf } from "../stages/rules";

const NEVER_ERASED: Readonly<Record<string, string>> = {
  dual: "the function that it makes is used later",
  stage: "the maker that it gives is stored, not applied in place",
  range: "it does not stand at the head of a loop",
  repeat: "it does not stand at the head of a loop",
  desc: "it does not stand in a sortBy that is erased",
  chain: "the chain is not built and run in one expression",
};

function reasonFor(name: string, use: Node, erasure: Erasure): string {
  if (!erasure.isAllowedAt(use)) return 'it is under "no pipe"';
  const { parent } = wrapped(use);
  const isCalled = parent.type === "CallExpression" && parent.callee === wrapped(use);
  const general = isCalled
    ? "the stage is stored or passed on, not applied in place"
    : "it is used as a value";
  return Object.hasOwn(NEVER_ERASED, name) ? NEVER_ERASED[name]! : general;
}

/** Gives a reason for each use of the runtime that is left and has none yet. */
export function reportLeftUses(erasure: Erasure, imported: readonly Binding[]): void {
  const { scopes } = erasure.plan.unit;
  const visit = (reference: Node): void => {
    if (erasure.deadCode.isDropped(reference)) return;
    const { parent } = wrapped(reference);
    if (parent.type === "VariableDeclarator") return;
    const name = exportOf(reference, scopes);
    const isType = /^TS(TypeReference|TypeQuery|QualifiedName|ExpressionWithTypeArguments)$/.test(
      parent.type,
    );
    if (name === undefined) {
      if (isMember(parent) && exportOf(parent, scopes)) visit(parent);
    } else if (!isType) erasure.refuse(reference, name, reasonFor(name, reference, erasure));
  };
  for (const binding of imported) scopes.referencesTo(binding).forEach(visit);
}
