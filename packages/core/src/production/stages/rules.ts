import type { Rule } from "../../plan/rule";
import { asyncExportOf, runtimeExportOf } from "../../scope/imports";
import type { Scopes } from "../../scope/scopes";
import type { Node } from "../../syntax/nodes";
import type { LoopRule } from "../loops/fuse";
import { FINISHER_RULES } from "./finishers";
import { JOIN_RULES } from "./joins";
import { LAZY_RULES } from "./lazy";
import { SCALAR_RULES } from "./scalar";
import { SOURCE_RULES } from "./sources";

const LOOP_RULES = { ...LAZY_RULES, ...JOIN_RULES, ...FINISHER_RULES };

export const SYNC_RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries({ ...SCALAR_RULES, ...LOOP_RULES }),
);

export const ASYNC_RULES: ReadonlyMap<string, LoopRule> = new Map(
  Object.entries(LOOP_RULES).map(([name, rule]) => [
    name,
    { ...rule, isAsync: true, globals: [...(rule.globals ?? []), "Symbol"] },
  ]),
);

export interface NamedRule {
  readonly name: string;
  readonly rule: Rule;
}

/** The stage of either entry of the runtime that an expression names. */
export function ruleOf(expression: Node, scopes: Scopes): NamedRule | undefined {
  const sync = runtimeExportOf(expression, scopes);
  const name = sync ?? asyncExportOf(expression, scopes) ?? "";
  const rule = (sync ? SYNC_RULES : ASYNC_RULES).get(name);
  return rule && { name, rule };
}

/** The name of an export of either entry. */
export function exportOf(expression: Node, scopes: Scopes): string | undefined {
  return runtimeExportOf(expression, scopes) ?? asyncExportOf(expression, scopes);
}

export function sourceRuleOf(expression: Node, scopes: Scopes): NamedRule | undefined {
  const name = exportOf(expression, scopes) ?? "";
  return Object.hasOwn(SOURCE_RULES, name) ? { name, rule: SOURCE_RULES[name]! } : undefined;
}

export function isLoopRule(rule: Rule): rule is LoopRule {
  return rule.kind !== "scalar";
}
