import { BUILTIN_NAMESPACES, GLOBAL_OBJECTS, isBuiltin } from "../syntax/builtins";
import {
  isFunction,
  isMember,
  memberName,
  unwrap,
  wrapped,
  type MemberNode,
  type Node,
  type NodeOf,
} from "../syntax/nodes";
import { isWritten, onlyReadsMember } from "./references";
import type { Binding, Scopes } from "./scopes";

/** Says which names mean the same, and cannot fail, whenever in a pipeline they are read. */
export class Stability {
  private readonly touchedGlobals = new Map<string, boolean>();
  private readonly firstEarlyCalls = new Map<Node, number>();

  /** With `isPart`, an undeclared name may be a variable of the component that the code is part of. */
  constructor(
    private readonly scopes: Scopes,
    private readonly isPart = false,
  ) {}

  ofName(node: NodeOf<"Identifier">): "stable" | "undeclared" | "changing" {
    if (this.scopes.isDynamic || node.name === "eval") return "changing";
    const binding = this.scopes.bindingOf(node);
    if (binding) return this.isStableBinding(binding, node) ? "stable" : "changing";
    if (node.name === "arguments" || this.isTouched(node.name)) return "changing";
    if (isBuiltin(node.name)) return "stable";
    return this.isPart || this.isGlobalObjectTouched() ? "changing" : "undeclared";
  }

  /** `A.map` after `import * as A`, or `JSON.stringify`. */
  isStableMember(node: MemberNode): boolean {
    const object = unwrap(node.object);
    if (object.type !== "Identifier" || memberName(node) === undefined) return false;
    if (this.ofName(object) !== "stable") return false;
    const binding = this.scopes.bindingOf(object);
    if (binding) return binding.node.type === "ImportNamespaceSpecifier";
    return BUILTIN_NAMESPACES.has(object.name);
  }

  private isStableBinding(binding: Binding, use: Node): boolean {
    if (this.scopes.isReassigned(binding)) return false;
    switch (binding.kind) {
      case "import":
      case "function":
        return true;
      case "parameter":
        // `arguments[0] = 1` assigns a parameter outside strict mode.
        return binding.identifier.start < use.start && !this.usesArguments(binding.scope);
      default:
        return this.isSetBefore(binding, use);
    }
  }

  private usesArguments(owner: Node): boolean {
    const isInside = ({ start }: Node) => owner.start <= start && start < owner.end;
    return this.scopes.globalReferences("arguments").some(isInside);
  }

  /** Read too early, a constant throws or is undefined, and then it matters when it is read. */
  private isSetBefore({ node: declaration, scope, kind }: Binding, use: Node): boolean {
    let outermost: Node | undefined;
    let suspends = false;
    for (let node = use; node !== scope && node.type !== "Program"; node = node.parent) {
      if (!isFunction(node)) continue;
      outermost = node;
      suspends ||= node.async === true || node.generator === true;
    }
    const comesFirst = declaration.end <= use.start || declaration.type === "CatchClause";
    if (!outermost) return comesFirst;
    // With no pause, what is unset stays so. But an early `var` gives undefined, for a closure to keep.
    const failsIfEarly = !suspends && kind !== "var" && kind !== "namespace";
    if (failsIfEarly && outermost.type === "FunctionDeclaration" && comesFirst) return true;
    if (outermost.type !== "FunctionDeclaration" && comesFirst) return true;
    // `main(); const f = …; async function main() { await x |> f }` sets `f` during the await.
    if (outermost.type === "FunctionDeclaration")
      return this.firstEarlyCall(scope) >= declaration.end;
    return failsIfEarly && wrapped(outermost).parent.type === "VariableDeclarator";
  }

  /** Where the scope's own code first mentions one of its hoisted functions. */
  private firstEarlyCall(scope: Node): number {
    let first = this.firstEarlyCalls.get(scope);
    if (first !== undefined) return first;
    first = Infinity;
    for (const binding of this.scopes.bindingsIn(scope)) {
      if (binding.kind !== "function") continue;
      for (const reference of this.scopes.referencesTo(binding)) {
        let node: Node = reference;
        while (node !== scope && !/^(FunctionDeclaration|Program)$/.test(node.type))
          node = node.parent;
        if (node.type !== "FunctionDeclaration" || node === scope)
          first = Math.min(first, reference.start);
      }
    }
    this.firstEarlyCalls.set(scope, first);
    return first;
  }

  /** Whether the file assigns a global, or may change its members: `spyOn(console, "log")`. */
  private isTouched(name: string): boolean {
    let isTouched = this.touchedGlobals.get(name);
    if (isTouched === undefined) {
      isTouched =
        this.scopes.globalReferences(name).some((use) => touches(use, name)) ||
        (isBuiltin(name) && this.isReachedThroughGlobalObject(name));
      this.touchedGlobals.set(name, isTouched);
    }
    return isTouched;
  }

  private globalObjectUses(): Node[] {
    return [...GLOBAL_OBJECTS].flatMap((name) => this.scopes.globalReferences(name));
  }

  private isReachedThroughGlobalObject(name: string): boolean {
    return this.globalObjectUses().some((use) => {
      const { parent } = wrapped(use);
      return isMember(parent) && memberName(parent) === name && touches(parent, name);
    });
  }

  private isGlobalObjectTouched(): boolean {
    let isTouched = this.touchedGlobals.get("");
    isTouched ??= !this.globalObjectUses().every(onlyReadsMember);
    this.touchedGlobals.set("", isTouched);
    return isTouched;
  }
}

function touches(use: Node, name: string): boolean {
  if (isWritten(use)) return true;
  const node = wrapped(use);
  const { parent } = node;
  if (isMember(parent)) return parent.object === node && isWritten(parent);
  // Functions such as `String` are passed around to be called; `console` and `JSON` are not.
  const isOnlyNamespace = /^(console|JSON|Math|Reflect)$/.test(name);
  if (parent.type !== "CallExpression" || parent.arguments[0] !== node) {
    return isOnlyNamespace && !parent.type.startsWith("TS");
  }
  return isOnlyNamespace || (BUILTIN_NAMESPACES.has(name) && parent.arguments.length > 1);
}
