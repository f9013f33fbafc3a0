import type { Code } from "../../plan/code";
import { mayHoldClosure, replaceName, writtenArrow, type SimpleArrow } from "../../plan/inline";
import type { Plan } from "../../plan/plan";
import { operand, valueOf, type Value } from "../../plan/value";
import { globalPath } from "../../scope/globals";
import { boundNames, isReference } from "../../scope/references";
import { isPrimitiveLiteral, type Node, type Range } from "../../syntax/nodes";
import { contains } from "../../syntax/walk";
import { costOfCopy } from "./copies";

type Inlinable = SimpleArrow & { readonly isCopied?: boolean };

/** The part of a loop that an inlined callback writes to. */
interface Turn {
  emit(code: Code): void;
  constant(stem: string, value: Value): Value;
}

/** Whether code would mean something else inside a `function*`. */
export function usesOwnContext(body: Node): boolean {
  return contains(body, (node) => {
    if (node.type === "Identifier") return node.name === "arguments" || node.name === "yield";
    return (
      /^(ThisExpression|Super|MetaProperty)$/.test(node.type) ||
      (node.type === "JSXIdentifier" && node.name === "this")
    );
  });
}

/** Whether code calls anything but `Math`, or lets other code run. */
export function callsOut(plan: Plan, body: Node): boolean {
  return contains(body, (node) =>
    node.type === "CallExpression"
      ? !globalPath(node.callee, plan.unit.scopes).startsWith("Math.")
      : /^(OptionalCall|New|TaggedTemplate|Await|Yield)Expression$/.test(node.type) ||
        plan.isClaimed(node),
  );
}

export function mayBeThenable(plan: Plan, { form }: Value): boolean {
  if (!form || plan.isClaimed(form)) return true;
  const isOperator = /^((Binary|Unary|Update|Array)Expression|TemplateLiteral)$/.test(form.type);
  return !isOperator && !isPrimitiveLiteral(form);
}

/**
 * The arrow that a callback is, if its body can stand at `place`. A stored stage's arrow is copied
 * there, so each name in it must mean the same at both places.
 */
export function arrowFor(
  plan: Plan,
  callback: Node,
  count: number,
  place: Node,
): Inlinable | undefined {
  const { scopes } = plan.unit;
  const arrow = writtenArrow(plan, callback, count);
  if (!arrow || !plan.stored.has(callback)) return arrow;
  const isBound = (node: Node) => {
    if (/^(TopicReference|PrivateName)$/.test(node.type)) return true;
    if (node.type === "ObjectProperty") return node.shorthand;
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return false;
    const isFree = isReference(node) && !isInside(scopes.bindingOf(node)?.identifier, arrow.node);
    const isShadowed = scopes.lookup(node.name, callback) !== scopes.lookup(node.name, place);
    return node.name === "await" || (isFree && isShadowed);
  };
  const canMove =
    costOfCopy(plan, arrow.node) < Infinity &&
    arrow.node.params.every(({ type }) => type === "Identifier") &&
    !usesOwnContext(arrow.body) &&
    !contains(arrow.body, isBound);
  return canMove ? { ...arrow, isCopied: true } : undefined;
}

function isInside(node: Node | undefined, { start, end }: Node): boolean {
  return node !== undefined && start <= node.start && node.end <= end;
}

/** The text of `body`, with other code for some of its names. */
function spliced(body: Range, names: ReadonlyMap<Node, Code>): Code {
  const parts: Code[] = [];
  let start = body.start;
  for (const [name, code] of [...names].sort(([a], [b]) => a.start - b.start)) {
    if (name.start < body.start) continue;
    parts.push({ start, end: name.start }, code);
    start = name.end;
  }
  return [parts, { start, end: body.end }];
}

/** An arrow's body, with `values` for its parameters. Only the one at `constantAt` stays as it is all turn. */
export function inlined(
  plan: Plan,
  turn: Turn,
  arrow: Inlinable,
  values: readonly Value[],
  constantAt: number,
): Value {
  const { scopes } = plan.unit;
  const names = new Map<Node, Code>();
  const rename = (declared: Node, name: Code) => {
    for (const use of scopes.referencesTo(scopes.bindingOf(declared)!)) names.set(use, name);
  };
  if (!arrow.isCopied) plan.claimInlined(arrow);
  for (const [position, parameter] of arrow.node.params.entries()) {
    const value = values[position]!;
    if (parameter.type === "Identifier") {
      // A closure must keep this turn's accumulator, not the variable.
      const isSettled =
        position === constantAt || (value.isRepeatable && !mayHoldClosure(plan, arrow.body));
      rename(parameter, (isSettled ? value : turn.constant(parameter.name, value)).code);
      continue;
    }
    for (const name of boundNames(parameter)) {
      const fresh = plan.freshName(scopes.bindingOf(name)!.name);
      names.set(name, fresh);
      rename(name, fresh);
    }
    turn.emit(["const ", parameter, " = ", operand(value), "; "]);
  }
  const body = valueOf(plan, arrow.body);
  if (arrow.isCopied) return { ...body, code: spliced(body.code as Node, names) };
  for (const [name, code] of names) replaceName(plan, name, code);
  return body;
}
