import type { Unit } from "../../find/unit";
import { importOf, runtimeExportOf, type Imported } from "../../scope/imports";
import { isWritten, onlyReadsMember } from "../../scope/references";
import type { Binding } from "../../scope/scopes";
import { BUILTIN_FUNCTIONS } from "../../syntax/builtins";
import {
  isFunction,
  isMember,
  isPrimitiveLiteral,
  memberName,
  unwrap,
  wrapped,
  type FunctionNode,
  type MemberNode,
  type Node,
} from "../../syntax/nodes";
import { contains } from "../../syntax/walk";
import { addressOf, rowAt, type Address } from "../../options/libraries/address";

/** What the file itself shows of the value of a stage's expression. */
export type Origin =
  | { readonly kind: "written"; readonly node: FunctionNode }
  /** A built-in function, or a stage of our runtime. */
  | { readonly kind: "plain" }
  /** A library's export, or what that gives for `count` arguments. */
  | { readonly kind: "library"; readonly address: Address; readonly count?: number }
  /** What a library's `flow` or `compose` makes of these. */
  | { readonly kind: "composed"; readonly parts: readonly Origin[] }
  /** A member of an object, which may expect that object as `this`. */
  | { readonly kind: "method" }
  | { readonly kind: "data" | "unknown" };

export type Export = Pick<Imported, "from" | "path">;

/** Turns an import into the export of a package that it comes to. */
export type Resolve = (imported: Export) => Export;

const UNKNOWN: Origin = { kind: "unknown" };
const DEEPEST = 8;

/** The runtime's exports whose calls give a result, which may be anything. */
const RUNTIME_RESULTS = /^(pipe|pipeAsync|chain|toArray|sum|count|first|last|dual)$/;

/** The `lib.pipe` of `(0, lib.pipe)(…)`, which is how compilers call an import. */
export function calledName(callee: Node): Node {
  const node = unwrap(callee);
  if (node.type !== "SequenceExpression" || node.expressions.length > 2) return node;
  return isPrimitiveLiteral(node.expressions[0]!) ? unwrap(node.expressions[1]!) : node;
}

function holdsThis(node: Node): boolean {
  return contains(node, ({ type }) => type === "ThisExpression" || type === "Super");
}

export function isExported({ node }: Binding): boolean {
  return node.parent.parent.type === "ExportNamedDeclaration";
}

/** `f.lazy = …`, `Object.assign(f, …)` or `_.mixin(…)`. */
function addsMembers(reference: Node): boolean {
  const { parent } = wrapped(reference);
  if (isMember(parent)) return isWritten(parent) || memberName(parent) === "mixin";
  if (parent.type !== "CallExpression" || !isMember(parent.callee)) return false;
  return /^(assign|definePropert(y|ies)|setPrototypeOf)$/.test(memberName(parent.callee) ?? "");
}

/** The function that `(a) => (b) => a + b` always returns. */
function returnedFunction({ async, generator, body }: FunctionNode): FunctionNode | undefined {
  const statements = body.type === "BlockStatement" ? body.body : undefined;
  const last = statements?.at(-1);
  const returnsEarly = statements
    ?.slice(0, -1)
    .some((statement) => contains(statement, ({ type }) => type === "ReturnStatement"));
  const result = last?.type === "ReturnStatement" ? last.argument : body;
  const node = result && !async && !generator && !returnsEarly ? unwrap(result) : undefined;
  return node && isFunction(node) ? node : undefined;
}

/** Follows names and calls as far as one file allows. */
export class Origins {
  private readonly extended = new Map<Binding, boolean>();

  constructor(
    private readonly unit: Unit,
    private readonly resolve: Resolve = (imported) => imported,
  ) {}

  exportOf(expression: Node): Export | undefined {
    const imported = importOf(calledName(expression), this.unit.scopes);
    return imported && this.resolve(imported);
  }

  /** The place in a library that an expression names. */
  addressOf(expression: Node): Address | undefined {
    const found = this.exportOf(expression);
    return found && addressOf(found.from, found.path);
  }

  /** Whether the file may give the value of a name other members than it came with. */
  isExtended(binding: Binding): boolean {
    let isExtended = this.extended.get(binding);
    isExtended ??= this.unit.scopes.referencesTo(binding).some(addsMembers);
    this.extended.set(binding, isExtended);
    return isExtended;
  }

  of(expression: Node, depth = 0): Origin {
    const node = unwrap(expression);
    if (depth > DEEPEST) return UNKNOWN;
    if (isFunction(node)) return { kind: "written", node };
    if (isPrimitiveLiteral(node) || /^(Array|Object)Expression$/.test(node.type)) {
      return { kind: "data" };
    }
    if (runtimeExportOf(node, this.unit.scopes)) return { kind: "plain" };
    if (node.type === "CallExpression") return this.ofCall(node.callee, node.arguments, depth);
    if (isMember(node)) return this.ofMember(node, depth);
    if (node.type !== "Identifier") return UNKNOWN;

    const { scopes } = this.unit;
    const binding = scopes.bindingOf(node);
    if (!binding) {
      if (node.name === "undefined") return { kind: "data" };
      const isBuiltin =
        BUILTIN_FUNCTIONS.has(node.name) && !scopes.globalReferences(node.name).some(isWritten);
      return isBuiltin ? { kind: "plain" } : UNKNOWN;
    }
    const address = this.addressOf(node);
    if (address) return { kind: "library", address };
    const isDeclared = binding.kind === "function" && !scopes.isReassigned(binding);
    const value = isDeclared ? binding.node : scopes.initializerOf(binding);
    const origin = value ? this.of(value, depth + 1) : UNKNOWN;
    return this.isExtended(binding) && !readsThis(origin) ? UNKNOWN : origin;
  }

  private ofCall(callee: Node, given: readonly Node[], depth: number): Origin {
    const name = runtimeExportOf(callee, this.unit.scopes);
    if (name) return RUNTIME_RESULTS.test(name) ? UNKNOWN : { kind: "plain" };
    const address = this.addressOf(callee);
    if (!address) {
      const maker = this.of(callee, depth + 1);
      const node = maker.kind === "written" ? returnedFunction(maker.node) : undefined;
      return node ? { kind: "written", node } : UNKNOWN;
    }
    if (given.some(({ type }) => type === "SpreadElement")) return UNKNOWN;
    const row = rowAt(address);
    if (!row) return { kind: "library", address, count: given.length };
    if (row.shape === "value" || row.shape === "list") return UNKNOWN;
    const parts = given.map((stage) => this.of(stage, depth + 1));
    return row.returnsLoneStage && parts.length === 1 ? parts[0]! : { kind: "composed", parts };
  }

  private ofMember(node: MemberNode, depth: number): Origin {
    const { scopes, stability } = this.unit;
    const address = this.addressOf(node);
    // `Effect.runSync` is an export; `Schema.String.make` is a method of one.
    if (address && address.path.split("/").length <= 2) return { kind: "library", address };
    const object = unwrap(node.object);
    const binding = scopes.bindingOf(object);
    const name = memberName(node);
    if (stability.isStableMember(node)) {
      if (binding) return UNKNOWN;
      const isPromise = object.type === "Identifier" && object.name === "Promise";
      return isPromise ? { kind: "method" } : { kind: "plain" };
    }
    const value = binding && !isExported(binding) && scopes.initializerOf(binding);
    const table = value && unwrap(value);
    const isFixed =
      table &&
      table.type === "ObjectExpression" &&
      table.properties.every((each) => each.type !== "SpreadElement" && !each.computed) &&
      !holdsThis(table) &&
      scopes.referencesTo(binding).every(onlyReadsMember);
    const property =
      isFixed &&
      table.properties.findLast(
        (each) => "key" in each && "name" in each.key && each.key.name === name,
      );
    const isValue = property && (!("kind" in property) || property.kind === "method");
    const origin = isValue && this.of("value" in property ? property.value : property, depth + 1);
    return origin && origin.kind !== "unknown" ? origin : { kind: "method" };
  }
}

/** Whether the file gives a reason to think that a stage looks at its `this`. */
export function readsThis(origin: Origin): boolean {
  if (origin.kind === "composed") return origin.parts.some(readsThis);
  if (origin.kind !== "written") return origin.kind === "method";
  return origin.node.type !== "ArrowFunctionExpression" && holdsThis(origin.node);
}
