import { importOf } from "../scope/imports";
import type { Binding } from "../scope/scopes";
import { isFunction, isWrapper, statementsOf, type FunctionNode, type Node } from "../syntax/nodes";
import type { Evidence } from "./evident";
import type { Unit } from "./unit";

/** `const a = b, b = a` leads nowhere, and neither does `type A = A`. */
const DEEPEST = 8;

const CONTRACTS = /^@?pipewright\/contracts$/;

function declaresTypeParameter(node: Node, name: string): boolean {
  const list = "typeParameters" in node ? node.typeParameters : undefined;
  if (list?.type !== "TSTypeParameterDeclaration") return false;
  return list.params.some((each: { name: string }) => each.name === name);
}

/** The type that `name` is an alias of at `place`, if the file says so. */
function aliasedType(name: string, place: Node): Node | undefined {
  for (let node = place; !declaresTypeParameter(node, name); node = node.parent) {
    for (const statement of statementsOf(node) ?? []) {
      const own = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      if (own?.type === "TSTypeAliasDeclaration" && own.id.name === name) return own.typeAnnotation;
    }
    if (node.type === "Program") break;
  }
  return undefined;
}

function isFunctionType(type: Node | null | undefined, depth: number): boolean {
  if (!type || depth > DEEPEST) return false;
  switch (type.type) {
    case "TSFunctionType":
    case "FunctionTypeAnnotation":
      return true;
    case "TSTypeAnnotation":
    case "TypeAnnotation":
    case "TSParenthesizedType":
      return isFunctionType(type.typeAnnotation, depth);
    case "TSTypeReference": {
      if (type.typeName.type !== "Identifier") return false;
      const { name } = type.typeName;
      return name === "Function" || isFunctionType(aliasedType(name, type), depth + 1);
    }
    default:
      return false;
  }
}

/** Says what is surely a function, by following its types, its constants and what its maker returns. */
export class Callables {
  constructor(
    private readonly unit: Unit,
    private readonly evidence: Evidence,
  ) {}

  includes(node: Node, depth = 0): boolean {
    if (depth > DEEPEST) return false;
    if (isWrapper(node)) {
      const isTyped = "typeAnnotation" in node && isFunctionType(node.typeAnnotation, depth);
      return isTyped || this.includes(node.expression, depth);
    }
    if (this.evidence.isFunction(node)) return true;
    const { scopes } = this.unit;
    if (node.type === "ConditionalExpression") {
      return this.includes(node.consequent, depth + 1) && this.includes(node.alternate, depth + 1);
    }
    if (node.type === "CallExpression") {
      const imported = importOf(node.callee, scopes);
      if (imported) return CONTRACTS.test(imported.from) && imported.path.join() === "check";
      const maker = this.functionOf(scopes.bindingOf(node.callee));
      return maker !== undefined && this.returnsFunction(maker, depth + 1);
    }
    const binding = scopes.bindingOf(node);
    if (!binding) return false;
    const { identifier } = binding;
    if ("typeAnnotation" in identifier && isFunctionType(identifier.typeAnnotation, depth)) {
      return true;
    }
    const value = scopes.initializerOf(binding);
    return value !== undefined && this.includes(value, depth + 1);
  }

  private functionOf(binding: Binding | undefined): FunctionNode | undefined {
    const { scopes } = this.unit;
    if (!binding || scopes.isReassigned(binding)) return undefined;
    const value = binding.kind === "function" ? binding.node : scopes.initializerOf(binding);
    return value && isFunction(value) ? value : undefined;
  }

  /** `(a) => (b) => a + b`. */
  private returnsFunction({ returnType, body }: FunctionNode, depth: number): boolean {
    if (isFunctionType(returnType, depth)) return true;
    if (body.type !== "BlockStatement") return this.includes(body, depth);
    const [first] = body.body;
    const result = first?.type === "ReturnStatement" ? first.argument : undefined;
    return result ? this.includes(result, depth) : false;
  }
}
