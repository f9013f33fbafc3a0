// Removes the rules, schemas, predicates and classes that only erased contracts used.
import type { Erasure } from "../erasure";
import { importOf } from "../../scope/imports";
import { isReference } from "../../scope/references";
import type { Binding } from "../../scope/scopes";
import { isFunction, isListedStatement, type Node } from "../../syntax/nodes";
import { contains, walk } from "../../syntax/walk";
import { isInert, splitVariable, type Split } from "./effects";
import type { Eraser } from "./eraser";
import { nothing } from "./replacement";
import { isInType } from "./uses";

/** What can go of a declaration: all of it, or all of its value but the side effects. */
function partsOf({ plan, deadCode }: Erasure, binding: Binding): Split | undefined {
  const { node, identifier, kind } = binding;
  const { unit } = plan;
  const isPrivate =
    kind !== "parameter" &&
    // What is exported stands inside its `export`, not in a list.
    isListedStatement(node.type === "VariableDeclarator" ? node.parent : node) &&
    !importOf(identifier, unit.scopes) &&
    !unit.scopes.isReassigned(binding) &&
    unit.directives.at(node) !== "no pipe" &&
    !deadCode.isDropped(node);
  if (!isPrivate) return undefined;
  const whole = { kept: [], dropped: [node] };
  if (node.type !== "VariableDeclarator") return isInert(unit, node) ? whole : undefined;
  const parts = splitVariable(unit, node);
  if (parts?.kept.length === 0) return whole;
  return parts;
}

interface Reached {
  readonly parts: Split;
  /** What the parts that can go mention. */
  readonly mentions: readonly Binding[];
}

/** Each removable declaration that `roots` lead to. */
function reachedFrom(erasure: Erasure, roots: readonly Node[]): Map<Binding, Reached> {
  const { scopes } = erasure.plan.unit;
  const mentionedIn = (root: Node): Binding[] => {
    const found: Binding[] = [];
    walk(root, (node) => {
      const isName = node.type === "Identifier" || node.type === "JSXIdentifier";
      const binding = isName && isReference(node) && scopes.lookup(node.name, node);
      if (binding) found.push(binding);
    });
    return found;
  };
  const reached = new Map<Binding, Reached>();
  const pending = new Set(roots.flatMap(mentionedIn));
  for (const binding of pending) {
    const parts = partsOf(erasure, binding);
    if (!parts) continue;
    const mentions = parts.dropped.flatMap(mentionedIn);
    reached.set(binding, { parts, mentions });
    for (const next of mentions) pending.add(next);
  }
  return reached;
}

export function removeDeclarations(eraser: Eraser): void {
  const { erasure, dropped } = eraser;
  const { plan, deadCode } = erasure;
  const reached = reachedFrom(erasure, dropped);
  const nodes = new Set([...reached.values()].flatMap(({ parts }) => parts.dropped));
  const isElsewhere = (use: Node): boolean => {
    for (let node = use; node.type !== "Program"; node = node.parent) {
      if (nodes.has(node)) return false;
    }
    return !deadCode.isDropped(use);
  };
  // Marking from the outside lets schemas that mention each other go together.
  const neededBy = (counts: (use: Node) => boolean): Set<Binding> => {
    const isUsed = (binding: Binding) =>
      plan.unit.scopes.referencesTo(binding).some((use) => counts(use) && isElsewhere(use));
    const needed = new Set([...reached.keys()].filter(isUsed));
    for (const binding of needed)
      for (const next of reached.get(binding)?.mentions ?? []) needed.add(next);
    return needed;
  };
  const neededToRun = neededBy((use) => !isInType(use));
  const needed = neededBy(() => true);
  for (const [binding, { parts }] of reached) {
    const value = plan.unit.scopes.initializerOf(binding);
    if (parts.kept.length > 0) {
      if (needed.has(binding)) continue;
      if (parts.dropped.length > 0) eraser.replace(value!, parts, nothing);
      else eraser.kept.push(...parts.kept);
    } else if (!needed.has(binding)) deadCode.remove(binding.node);
    else if (!neededToRun.has(binding) && value && !isFunction(value) && contains(value, isCall)) {
      // `z.infer<typeof User>` needs the declaration. In this form, a bundler drops it.
      plan.wrap(value, "/* @__PURE__ */ (() => (", "))()");
    }
  }
}

const isCall = ({ type }: Node): boolean => type === "CallExpression";
