import type { Unit } from "../find/unit";
import type { Plan } from "../plan/plan";
import type { ErasedStage } from "../plan/rule";
import { isInReactFunction } from "../scope/react";
import type { Node } from "../syntax/nodes";
import type { DeadCode } from "./dead-code";

/** Why a script's code cannot move into a new async function. */
export function asyncRefusal({ scopes }: Unit): string | undefined {
  return scopes.isMentioned("await") ? "the file has a variable named await" : undefined;
}

/** Why code at `node` cannot have a `try` written around it. */
export function tryRefusal(node: Node): string | undefined {
  return isInReactFunction(node)
    ? "React Compiler would skip the component or hook if it held this try"
    : undefined;
}

/** Keeps account of which calls go and which stay. */
export class Erasure {
  /** Stages that the contracts pass has erased. A pipeline that uses one takes it out. */
  readonly offeredStages: Map<Node, ErasedStage> = new Map();
  private readonly refused = new Set<Node>();

  constructor(
    readonly plan: Plan,
    readonly deadCode: DeadCode,
  ) {}

  isAllowedAt(node: Node): boolean {
    return this.plan.unit.directives.at(node) !== "no pipe";
  }

  /** Erases `node`, whose text holds the imported name `maker`, unless there is a `refusal`. */
  take(node: Node, maker: Node, name: string, refusal: string | undefined): boolean {
    const reason =
      refusal ??
      (this.plan.unit.scopes.isDynamic
        ? "the file has a direct eval or a with statement"
        : undefined);
    if (reason) this.refuse(maker, name, reason);
    else {
      this.plan.claim(node);
      this.deadCode.drop(maker);
    }
    return !reason;
  }

  /** Records why the call of `maker` stays. The first reason is the one reported. */
  refuse(maker: Node, name: string, reason: string): void {
    if (this.refused.has(maker)) return;
    this.refused.add(maker);
    this.plan.leave(maker, name, reason);
  }
}
