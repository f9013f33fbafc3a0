// `execType(f)(a)` takes `a` as data if `addRules` has run, and as a type if it has not.
import type { Unit } from "../../find/unit";
import {
  isField,
  isFunction,
  isListedStatement,
  isLoop,
  statementsOf,
  wrapped,
  type Node,
  type Range,
} from "../../syntax/nodes";
import { isInert, split } from "./effects";
import type { Instance, MethodCall } from "./instance";

const holds = (outer: Range, inner: Range) => outer.start <= inner.start && inner.end <= outer.end;

/** The statement in a list that is sure to evaluate `node`, which gives the instance. */
function statementRunning(instance: Instance, node: Node): Node | undefined {
  const end = instance.ends.find((each) => each.start <= node.start && isChainOf(each, node));
  const statement = end?.parent.type === "VariableDeclarator" ? end.parent.parent : end?.parent;
  return statement && isListedStatement(statement) ? statement : undefined;
}

/** Whether `chain` is `link`, or `link.a(…).b(…)`. */
function isChainOf(chain: Node, link: Node): boolean {
  for (let node = wrapped(link); node !== chain;) {
    const member = node.parent;
    if (member.type !== "MemberExpression" || member.object !== node) return false;
    node = wrapped(wrapped(member).parent);
  }
  return true;
}

/** The child of `block` that holds `node`. */
function childOf(block: Node, node: Node): Node {
  while (node.parent !== block) node = node.parent;
  return node;
}

/** Whether `statement` has run to its end whenever `place` is evaluated. */
function hasRun(unit: Unit, statement: Node, place: Node, asked = new Set<Node>()): boolean {
  if (!holds(statement.parent, place)) return false;
  const sibling = childOf(statement.parent, place);
  const declared = "declaration" in sibling ? sibling.declaration : sibling;
  if (declared?.type !== "FunctionDeclaration") return sibling.start >= statement.end;
  // A declared function may be called from above, and an exported one from anywhere.
  const binding = declared === sibling && declared.id && unit.scopes.bindingOf(declared.id);
  if (!binding) return false;
  if (asked.has(declared)) return true;
  asked.add(declared);
  return unit.scopes
    .referencesTo(binding)
    .every((use) => use.parent.type !== "ExportSpecifier" && hasRun(unit, statement, use, asked));
}

/** Whether no code at all runs between the instance's creation and the end of `statement`. */
function runsAtBirth(unit: Unit, instance: Instance, statement: Node): boolean {
  const birth = statementRunning(instance, instance.creation);
  if (birth?.parent !== statement.parent || birth.start > statement.start) return false;
  const stretch = { start: birth.start, end: statement.end };
  const calls = [...instance.addRules, ...instance.addTypes].map(({ call }) => call);
  const given = calls.flatMap((call) => (holds(stretch, call) ? call.arguments : []));
  const isQuiet = (node: Node): boolean =>
    instance.ends.some(({ parent }) => parent === node) ||
    (node.type === "VariableDeclaration" ? node.declarations.every(isQuiet) : isInert(unit, node));
  return (
    split(unit, given).kept.length === 0 &&
    statementsOf(statement.parent)!.every((each) => !holds(stretch, each) || isQuiet(each))
  );
}

/** Whether, for one instance, `early` can never be evaluated once `late` has been. */
function comesFirst(instance: Instance, early: Node, late: Node): boolean {
  let block = early;
  while (!holds(block, late)) block = block.parent;
  if (!statementsOf(block) || early.end > late.start) return false;
  const sibling = childOf(block, late);
  const declared = "declaration" in sibling ? sibling.declaration : sibling;
  if (declared?.type === "FunctionDeclaration") return false;
  let isBelowBlock = true;
  for (let node = early; isBelowBlock || !holds(node, instance.creation); node = node.parent) {
    isBelowBlock &&= node !== block;
    if (isFunction(node) || isField(node) || (isLoop(node) && !isBelowBlock)) return false;
    if (node.type === "Program") break;
  }
  return true;
}

/** Whether `addRules` has run when `execType` is called; `undefined` if that cannot be known. */
export function hasRules(unit: Unit, instance: Instance, use: MethodCall): boolean | undefined {
  const precedes = ({ call }: MethodCall): boolean => {
    if (isChainOf(use.receiver, call)) return true;
    const statement = statementRunning(instance, call);
    if (!statement) return false;
    return hasRun(unit, statement, use.call) || runsAtBirth(unit, instance, statement);
  };
  if (instance.addRules.some(precedes)) return true;
  return instance.addRules.every(({ call }) => comesFirst(instance, use.call, call))
    ? false
    : undefined;
}
