import type { CallStage, TopicStage } from "../find/pipeline";
import { boundNames } from "../scope/references";
import type { Binding } from "../scope/scopes";
import { isClass, isFunction, isWrapper, unwrap, type Node, type NodeOf } from "../syntax/nodes";
import { contains } from "../syntax/walk";
import type { Code } from "./code";
import type { Plan } from "./plan";

/** An arrow that means the same when its body is written in place of a call to it. */
export interface SimpleArrow {
  readonly node: NodeOf<"ArrowFunctionExpression">;
  readonly body: Node;
  readonly bindings: readonly Binding[];
}

function bodyOf({ body }: SimpleArrow["node"]): Node | undefined {
  if (body.type !== "BlockStatement") return body;
  const [only] = body.body;
  const isLoneReturn =
    body.body.length === 1 && body.directives.length === 0 && only?.type === "ReturnStatement";
  return isLoneReturn ? (only.argument ?? undefined) : undefined;
}

function isPlainParameter(parameter: Node): boolean {
  if (parameter.type === "Identifier") return true;
  if (parameter.type !== "ObjectPattern" && parameter.type !== "ArrayPattern") return false;
  const runsCode = (node: Node) =>
    node.type === "AssignmentPattern" || ("computed" in node && node.computed === true);
  return !parameter.optional && !contains(parameter, runsCode);
}

/** `expression` as a simple arrow, if it is one and `count` arguments are enough for it. */
export function simpleArrow(plan: Plan, expression: Node, count: number): SimpleArrow | undefined {
  return plan.stored.has(expression) ? undefined : writtenArrow(plan, expression, count);
}

/** The same, even for the operand of a stored stage, whose text must stay as it is. */
export function writtenArrow(plan: Plan, expression: Node, count: number): SimpleArrow | undefined {
  const { scopes } = plan.unit;
  const node = unwrap(expression);
  if (node.type !== "ArrowFunctionExpression" || node.async || node.typeParameters)
    return undefined;
  const body = bodyOf(node);
  if (
    !body ||
    scopes.isDynamic ||
    node.params.length > count ||
    !node.params.every(isPlainParameter)
  )
    return undefined;
  const bindings = node.params.flatMap(boundNames).map((name) => scopes.bindingOf(name)!);
  const canRename = (binding: Binding) =>
    !scopes.isReassigned(binding) &&
    scopes.referencesTo(binding).every((use) => use.type === "Identifier");
  return bindings.every(canRename) ? { node, body, bindings } : undefined;
}

/** A call that is erased may become a function too: `flow(f, g)`. */
export function mayHoldClosure(plan: Plan, body: Node): boolean {
  return contains(body, (node) => isFunction(node) || isClass(node) || plan.isClaimed(node));
}

/** Puts `code` in place of a name. `{ a }` keeps its key. */
export function replaceName(plan: Plan, name: Node, code: Code): void {
  const { parent } = name;
  const isShorthand =
    parent.type === "ObjectProperty" && parent.shorthand && name.type === "Identifier";
  // `{ __proto__: a }` would set the prototype.
  const key = isShorthand && (name.name === "__proto__" ? '["__proto__"]: ' : `${name.name}: `);
  plan.substitute(name, key ? [key, code] : code);
}

/** The body of `() => 0`, or of any simple arrow that ignores its input. */
export function asConstantStage(plan: Plan, { node }: CallStage): Node | undefined {
  const arrow = simpleArrow(plan, node, 1);
  const isUnused = (binding: Binding) => plan.unit.scopes.referencesTo(binding).length === 0;
  const takesApart = arrow?.node.params.some(({ type }) => type !== "Identifier");
  if (!arrow || takesApart || !arrow.bindings.every(isUnused)) return undefined;
  plan.claimInlined(arrow);
  return arrow.body;
}

/** `v => v + 1` as the stage `% + 1`, if its parameter is used as plainly as a topic that is not captured. */
export function asTopicStage(plan: Plan, { node, gap }: CallStage): TopicStage | undefined {
  const arrow = simpleArrow(plan, node, 1);
  if (arrow?.node.params[0]?.type !== "Identifier") return undefined;
  const uses = plan.unit.scopes
    .referencesTo(arrow.bindings[0]!)
    .toSorted((a, b) => a.start - b.start);
  const isPlain = (use: Node): boolean => {
    for (let node = use; node !== arrow.body;) {
      node = node.parent;
      const isType = /^TS|TypeAnnotation$/.test(node.type) && !isWrapper(node);
      if (
        isType ||
        node === arrow.node ||
        isFunction(node) ||
        isClass(node) ||
        plan.isClaimed(node)
      )
        return false;
    }
    return true;
  };
  if (uses.length === 0 || !uses.every(isPlain)) return undefined;
  plan.claimInlined(arrow);
  return {
    kind: "topic",
    node: arrow.body,
    gap,
    uses: uses.map((use) => ({ node: use, closure: undefined })),
  };
}
