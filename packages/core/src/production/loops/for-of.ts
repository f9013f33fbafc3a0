// `for (const x of items |> map(f)) body` is one loop, with `body` as its finisher.
import { between } from "../../find/pipeline";
import { gap, type Code } from "../../plan/code";
import { planStatements, type AnyPipeline } from "../../plan/pipeline";
import type { Plan } from "../../plan/plan";
import type { ErasedStage } from "../../plan/rule";
import { UNDEFINED, type Value } from "../../plan/value";
import { isInReactFunction } from "../../scope/react";
import { isFunction, isLoop, wrapped, type Node, type NodeOf } from "../../syntax/nodes";
import { walk } from "../../syntax/walk";
import { finisher } from "../stages/loop-rule";
import type { Loop } from "./loop";

type ForOf = NodeOf<"ForOfStatement">;
type Jump = NodeOf<"BreakStatement" | "ContinueStatement">;

export interface FusedForOf {
  readonly kind: "for…of";
  readonly node: ForOf;
  readonly pipeline: AnyPipeline;
}

/** The statement that loops over `items`, if its variable can be set like any other. */
export function forOfOver(items: Node, isAsync: boolean): ForOf | undefined {
  const { parent } = wrapped(items);
  if (parent.type !== "ForOfStatement" || parent.right !== wrapped(items)) return undefined;
  const { left } = parent;
  const isPlain = left.type === "VariableDeclaration" && /^(const|let)$/.test(left.kind);
  // In a component no loop of ours stands in place: see `frameFor`.
  return isPlain && parent.await === isAsync && !isInReactFunction(parent) ? parent : undefined;
}

function targets(jump: Jump, statement: ForOf): boolean {
  if (jump.label) {
    // A label outside still ends the block that takes the loop's place.
    if (jump.type === "BreakStatement") return false;
    for (let node = statement.parent; node.type === "LabeledStatement"; node = node.parent)
      if (node.label.name === jump.label.name) return true;
    return false;
  }
  let node = jump.parent;
  while (!isLoop(node) && !(node.type === "SwitchStatement" && jump.type === "BreakStatement"))
    node = node.parent;
  return node === statement;
}

function writeBody(loop: Loop, statement: ForOf, item: Value): Value {
  const { plan } = loop;
  const { left, right, body } = statement;
  let turn: string | undefined;
  walk(body, (node) => {
    const isJump = node.type === "BreakStatement" || node.type === "ContinueStatement";
    if (isJump && targets(node, statement)) {
      // A `continue` must not skip what `take` does after the body.
      const code: Code =
        node.type === "BreakStatement"
          ? loop.exit()
          : `break ${(turn ??= plan.freshName("turn"))}; `;
      plan.remove(node, node, code);
    }
    return !isFunction(node);
  });
  loop.include(left);
  loop.include(body);
  loop.emit(["{ ", left, " = ", item.code, "; ", gap(between(right, body))]);
  loop.emit([turn ? `${turn}: ` : "", body, " } "]);
  return UNDEFINED;
}

export function planForOf(plan: Plan, { node, pipeline }: FusedForOf): void {
  const rule = finisher(undefined, (loop, _, item) => writeBody(loop, node, item), {
    isSingle: true,
    isAsync: node.await,
  });
  const body: ErasedStage = {
    kind: "erased",
    name: "for…of",
    rule,
    node: node.left,
    gap: undefined,
    stages: [],
    operands: [],
  };
  const statements = planStatements(plan, { ...pipeline, stages: [...pipeline.stages, body] });
  const head = gap({ start: node.start, end: node.left.start });
  plan.remove(node, node, ["{ ", head, gap(between(node.left, node.right)), statements, "}"]);
}
