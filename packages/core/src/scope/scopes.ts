import { runsOutside, wrapped, type Node, type NodeOf } from "../syntax/nodes";
import { walk } from "../syntax/walk";
import { DECLARING, forEachDeclaration, type Declaration } from "./declarations";
import { isExported, mergedScopes } from "./merging";
import { isReference, isWritten } from "./references";

export type Name = NodeOf<"Identifier" | "JSXIdentifier">;

export interface Binding extends Declaration {
  readonly name: string;
  isVolatile: boolean;
  /** A framework changes it, even if it is declared as a constant. */
  isReactive?: boolean;
}

interface Uses {
  readonly references: Name[];
  isAssigned: boolean;
}

/** The nodes from which `find` starts. */
const INDEXED = new Set<Node["type"]>([
  "PipelineExpression",
  "TopicReference",
  "BinaryExpression",
  "CallExpression",
  "ImportDeclaration",
  "ExpressionStatement",
  "Directive",
  "WithStatement",
]);

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/**
 * One walk links parents, notes declarations and sorts identifiers by spelling. A name is resolved
 * only when a pipeline asks about it, which is what keeps large files cheap.
 */
export class Scopes {
  private readonly bindings = new Map<Node, Map<string, Binding>>();
  /** Names that something other than the program declares. */
  private readonly innerNames = new Set<string>();
  private readonly spellings = new Map<string, Name[]>();
  private readonly declared = new Set<Node>();
  private readonly indexed = new Map<string, Node[]>();
  private readonly uses = new Map<string, Map<Binding | undefined, Uses>>();
  /** The top of each run of binary operators, which is as deep as it is long. */
  private readonly operatorTops = new Map<Node, Node>();
  /** A direct `eval` or a `with` can change what any name means. */
  readonly isDynamic: boolean;

  constructor(private readonly program: NodeOf<"Program">) {
    const isScript = program.sourceType === "script" || !program.body.some(isModuleSyntax);
    const namespaces: Declaration[] = [];
    const declare = (declaration: Declaration): void => {
      if (declaration.kind === "namespace") namespaces.push(declaration);
      this.declare(declaration);
    };
    program.parent = program;
    walk(program, (node) => {
      const { type } = node;
      if (type === "Identifier" || type === "JSXIdentifier")
        append(this.spellings, node.name, node);
      else if (DECLARING.has(type)) forEachDeclaration(node, isScript, declare);
      else if (INDEXED.has(type)) {
        append(this.indexed, type, node);
        if (type === "BinaryExpression" && node.parent.type === type) {
          this.operatorTops.set(node, this.outsideOperators(node.parent));
        }
      }
    });
    for (const group of mergedScopes(namespaces)) this.merge(group);
    const isCallee = (node: Node) =>
      node.parent.type === "CallExpression" && node.parent.callee === node;
    this.isDynamic =
      this.indexed.has("WithStatement") ||
      this.globalReferences("eval").map(wrapped).some(isCallee);
  }

  /** Only for the types in `INDEXED`. */
  nodesOf<Type extends Node["type"]>(type: Type): readonly NodeOf<Type>[] {
    return (this.indexed.get(type) ?? []) as NodeOf<Type>[];
  }

  /** A short cut for climbing the tree: no scope or directive lies between `node` and the result. */
  outsideOperators(node: Node): Node {
    return (node.type === "BinaryExpression" && this.operatorTops.get(node)) || node;
  }

  isSpelled(name: string): boolean {
    return this.spellings.has(name);
  }

  /** As a variable, and not only as a key or a label. */
  isMentioned(name: string): boolean {
    return this.usesOf(name).size > 0;
  }

  /** What `name` means at `place`; `undefined` if the file does not declare it. */
  lookup(name: string, place: Node): Binding | undefined {
    if (!this.innerNames.has(name)) return this.bindings.get(this.program)?.get(name);
    for (let node = place; node.type !== "Program"; node = this.outsideOperators(node.parent)) {
      const { parent } = node;
      const binding = this.bindings.get(parent)?.get(name);
      if (!binding || runsOutside(node)) continue;
      if (parent.type !== "SwitchStatement" || parent.discriminant !== node) return binding;
    }
    return undefined;
  }

  bindingOf(node: Node): Binding | undefined {
    return node.type === "Identifier" ? this.lookup(node.name, node) : undefined;
  }

  *allBindings(): Iterable<Binding> {
    for (const bindings of this.bindings.values()) yield* bindings.values();
  }

  bindingsIn(scope: Node): Iterable<Binding> {
    return this.bindings.get(scope)?.values() ?? [];
  }

  /** Reads, writes, exports and mentions in types; not the declaration. */
  referencesTo(binding: Binding): readonly Name[] {
    return this.usesOf(binding.name).get(binding)?.references ?? [];
  }

  globalReferences(name: string): readonly Name[] {
    return this.usesOf(name).get(undefined)?.references ?? [];
  }

  isReassigned(binding: Binding): boolean {
    if (binding.isReactive) return true;
    if (binding.kind === "const" || binding.kind === "import") return false;
    return binding.isVolatile || (this.usesOf(binding.name).get(binding)?.isAssigned ?? false);
  }

  /** The value that a name always has once it is set: the `1` of `const a = 1`. */
  initializerOf(binding: Binding): Node | undefined {
    const { node } = binding;
    if (node.type !== "VariableDeclarator" || node.id !== binding.identifier) return undefined;
    return this.isReassigned(binding) ? undefined : (node.init ?? undefined);
  }

  private declare(declaration: Declaration): void {
    const { identifier, node, scope, kind } = declaration;
    const { name } = identifier as Name;
    this.declared.add(identifier);
    if (scope !== this.program) this.innerNames.add(name);
    let bindings = this.bindings.get(scope);
    if (!bindings) this.bindings.set(scope, (bindings = new Map()));
    const earlier = bindings.get(name);
    if (earlier) {
      // A parameter hides its function's own name, and TypeScript merges namespaces.
      earlier.isVolatile ||= earlier.kind !== "parameter" && kind !== "namespace";
      return;
    }
    // In `function f(a) { var a = 1; }`, `a` starts as the argument.
    const repeatsParameter =
      kind === "var" && this.bindings.get(scope.parent)?.get(name)?.kind === "parameter";
    const isVolatile = declaration.isVolatile === true || repeatsParameter;
    bindings.set(name, { kind, identifier, node, scope, name, isVolatile });
  }

  private merge(scopes: readonly Node[]): void {
    const exported = scopes.flatMap((scope) => [...this.bindingsIn(scope)]).filter(isExported);
    const shared = exported.map((binding) => [binding.name, binding] as const);
    for (const scope of scopes)
      this.bindings.set(scope, new Map([...shared, ...(this.bindings.get(scope) ?? [])]));
  }

  private usesOf(name: string): Map<Binding | undefined, Uses> {
    let byBinding = this.uses.get(name);
    if (byBinding) return byBinding;
    this.uses.set(name, (byBinding = new Map()));
    for (const node of this.spellings.get(name) ?? []) {
      if (this.declared.has(node) || !isReference(node)) continue;
      const binding = this.lookup(name, node);
      let uses = byBinding.get(binding);
      if (!uses) byBinding.set(binding, (uses = { references: [], isAssigned: false }));
      uses.references.push(node);
      uses.isAssigned ||= isWritten(node);
    }
    return byBinding;
  }
}

function isModuleSyntax(statement: Node): boolean {
  return /^(Import|Export\w+)Declaration$/.test(statement.type);
}
