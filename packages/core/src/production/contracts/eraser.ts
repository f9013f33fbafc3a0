import type { Erasure } from "../erasure";
import type { Unit } from "../../find/unit";
import { unwrap, type Node } from "../../syntax/nodes";
import type { Split } from "./effects";
import { nothing, type Build, type Replacement } from "./replacement";

/** Keeps account of the contracts that go, and of those that stay. */
export class Eraser {
  readonly replacements: Replacement[] = [];
  /** The parts whose text is gone. */
  readonly dropped: Node[] = [];
  /** The parts of types that are still evaluated, as they may have effects. */
  readonly kept: Node[] = [];
  readonly left: { readonly node: Node; readonly name: string; readonly reason: string }[] = [];
  readonly unit: Unit;

  constructor(readonly erasure: Erasure) {
    this.unit = erasure.plan.unit;
  }

  /** Why nothing may be erased at `node`. */
  barrierAt(node: Node): string | undefined {
    if (!this.erasure.isAllowedAt(node)) return 'it is under "no pipe"';
    return this.unit.scopes.isDynamic
      ? "the file has a direct eval or a with statement"
      : undefined;
  }

  leave(node: Node, name: string, reason: string): void {
    this.left.push({ node, name, reason });
  }

  replace(node: Node, { kept, dropped }: Split, build: Build): void {
    const { plan } = this.erasure;
    // Each call of `a(…)(…)(…)` has arguments that will move.
    for (let call = node; call.type === "CallExpression"; call = unwrap(call.callee)) {
      plan.claim(call);
      if (call.typeParameters) this.drop([call.typeParameters]);
    }
    plan.claim(node);
    this.drop(dropped);
    this.kept.push(...kept);
    this.replacements.push({ kind: "replacement", node, effects: kept, build });
  }

  /** Erases an expression that only sets contracts up, with its statement or its variable if it can. */
  discard(node: Node, parts: Split): void {
    const { parent } = node;
    const isVariable =
      parent.type === "VariableDeclarator" && !parent.parent.parent.type.startsWith("For");
    if (parts.kept.length > 0 || !(parent.type === "ExpressionStatement" || isVariable)) {
      return this.replace(node, parts, nothing);
    }
    this.dropped.push(parent);
    this.erasure.deadCode.remove(parent);
  }

  private drop(nodes: readonly Node[]): void {
    for (const node of nodes) {
      this.dropped.push(node);
      this.erasure.deadCode.drop(node);
    }
  }
}
