import { runtimeExportOf } from "../../scope/imports";
import type { Binding } from "../../scope/scopes";
import { isListedStatement, memberName, unwrap, wrapped, type Node } from "../../syntax/nodes";
import { chainRefusal, isBuiltInStep, readLinks, type Link, type WrittenChain } from "./links";
import type { Erasure } from "../erasure";

/** The keys of `{ add: …, scale() {} }`, if they are all written out. */
function stepNamesOf(makers: Node): string[] | undefined {
  if (makers.type !== "ObjectExpression") return undefined;
  const names = makers.properties.map((each) =>
    each.type !== "SpreadElement" && !each.computed && each.key.type === "Identifier"
      ? each.key.name
      : undefined,
  );
  return names.every((name): name is string => name !== undefined && !isBuiltInStep(name))
    ? names
    : undefined;
}

/** The `.run()` or `.runAsync()` call that a use of a builder leads up to, if any. */
function lastCallOf(root: Node): Node {
  for (let node = wrapped(root); ; node = wrapped(node.parent)) {
    const { parent } = node;
    const isCalled = parent.type === "CallExpression" && parent.callee === node;
    if (!isCalled && !(parent.type === "MemberExpression" && parent.object === node)) return node;
    const callee = unwrap(node);
    if (
      isCalled &&
      callee.type === "MemberExpression" &&
      /^run(Async)?$/.test(memberName(callee) ?? "")
    )
      return parent;
  }
}

/**
 * Erases `const calc = chain.extend(makers)` when every use of `calc` is an unbroken chain. `calc` then
 * holds the makers themselves, and the step `.add(2)` becomes the stage `calc.add(2)`.
 */
export class ChainExtensions {
  private readonly stepNames = new Map<Binding, readonly string[] | undefined>();

  constructor(private readonly erasure: Erasure) {}

  /** The chain that ends in `last`, if it starts from an erased builder. That erases it: the caller must use it. */
  chainAt(last: Node): WrittenChain | undefined {
    const { plan } = this.erasure;
    const { scopes } = plan.unit;
    const chain = readLinks(last, (root) => this.namesOf(scopes.bindingOf(root)) !== undefined);
    if (!chain) return undefined;
    const names = this.namesOf(scopes.bindingOf(chain.root))!;
    plan.claim(last);
    for (const { method, node, name } of chain.steps) {
      if (!names.includes(method)) continue;
      plan.claim(node);
      plan.wrap(name!, `${plan.textOf(chain.root)}.`, "");
    }
    return withNamedSteps(chain, names);
  }

  /** Erases a builder that no chain uses, which `chainAt` would never come to. */
  visit(call: Node): void {
    const { parent } = wrapped(call);
    if (parent.type === "VariableDeclarator")
      this.namesOf(this.erasure.plan.unit.scopes.bindingOf(parent.id));
  }

  private namesOf(binding: Binding | undefined): readonly string[] | undefined {
    if (!binding) return undefined;
    if (!this.stepNames.has(binding)) this.stepNames.set(binding, this.erase(binding));
    return this.stepNames.get(binding);
  }

  private erase(binding: Binding): readonly string[] | undefined {
    const { erasure } = this;
    const { unit } = erasure.plan;
    const initializer = unit.scopes.initializerOf(binding);
    const call = initializer && unwrap(initializer);
    if (call?.type !== "CallExpression" || call.arguments.length !== 1) return undefined;
    const callee = unwrap(call.callee);
    if (callee.type !== "MemberExpression" || memberName(callee) !== "extend") return undefined;
    if (runtimeExportOf(callee.object, unit.scopes) !== "chain" || !erasure.isAllowedAt(call))
      return undefined;

    const names = stepNamesOf(unwrap(call.arguments[0]!));
    const isErasable = (use: Node): boolean => {
      const chain = readLinks(lastCallOf(use), (root) => root === use);
      return (
        chain !== undefined &&
        erasure.isAllowedAt(use) &&
        !chainRefusal(unit, withNamedSteps(chain, names!))
      );
    };
    const refusal = !names
      ? "its steps are not written out as an object"
      : !isListedStatement(binding.node.parent) ||
          !unit.scopes.referencesTo(binding).every(isErasable)
        ? `${binding.name} is exported, or not every use of it is a chain that can be erased`
        : undefined;
    if (!erasure.take(call, unwrap(callee.object), "chain", refusal)) return undefined;
    erasure.plan.replace(call, call.arguments[0]!);
    return names;
  }
}

/** Reads `.add(2)` as `.pipe(add(2))`. */
function withNamedSteps(chain: WrittenChain, names: readonly string[]): WrittenChain {
  const asPipe = (link: Link): Link =>
    names.includes(link.method) && link.name?.type === "Identifier"
      ? { ...link, method: "pipe", given: [{ ...link.node, start: link.name.start }] }
      : link;
  return { ...chain, steps: chain.steps.map(asPipe) };
}
