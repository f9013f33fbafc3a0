import { globalPath } from "../scope/globals";
import { runtimeExportOf } from "../scope/imports";
import { isWritten } from "../scope/references";
import type { Binding } from "../scope/scopes";
import { BUILTIN_CONSTANTS, BUILTIN_FUNCTIONS, BUILTIN_NAMESPACES } from "../syntax/builtins";
import {
  isMember,
  isPrimitiveLiteral,
  isWrapper,
  memberName,
  unwrap,
  wrapped,
  type MemberNode,
  type Node,
} from "../syntax/nodes";
import type { Unit } from "./unit";

const NUMERIC_TYPE =
  /^(TSNumberKeyword|TSBigIntKeyword|NumberTypeAnnotation|BigIntTypeAnnotation)$/;
const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;

function isNumericType(type: Node | null | undefined): boolean {
  if (type?.type === "TSTypeAnnotation" || type?.type === "TypeAnnotation") {
    return isNumericType(type.typeAnnotation);
  }
  if (type?.type === "TSUnionType") return type.types.every(isNumericType);
  return type?.type === "TSLiteralType" || NUMERIC_TYPE.test(type?.type ?? "");
}

/** Answers, without running anything, whether an expression is a number or a function. */
export class Evidence {
  private readonly bindings = new Map<Binding, boolean>();

  constructor(
    private readonly unit: Unit,
    private readonly isRealShift: (shift: Node) => boolean,
  ) {}

  /** A number, or another primitive: something that can be shifted and cannot be called. */
  isNumber(node: Node): boolean {
    if (isWrapper(node)) {
      const isCast = node.type !== "TSSatisfiesExpression" && "typeAnnotation" in node;
      return (isCast && isNumericType(node.typeAnnotation)) || this.isNumber(node.expression);
    }
    if (isMember(node)) return this.isNumericMember(node);
    switch (node.type) {
      case "UnaryExpression":
      case "UpdateExpression":
      case "TemplateLiteral":
        return true;
      case "BinaryExpression":
        return (node.operator !== ">>" && node.operator !== "<<") || this.isRealShift(node);
      case "AssignmentExpression":
        if (node.operator === "=") return this.isNumber(node.right);
        return !/^(&&|\|\||\?\?)=$/.test(node.operator);
      case "ConditionalExpression":
        return this.isNumber(node.consequent) && this.isNumber(node.alternate);
      case "LogicalExpression":
        // In `bits || 1` the fallback shows what the left side is.
        return node.operator !== "&&" && this.isNumber(node.right) && !this.isFunction(node.left);
      case "SequenceExpression":
        return this.isNumber(node.expressions.at(-1)!);
      case "CallExpression":
        return /^(Math\.\w+|Number|BigInt|parseInt|parseFloat|Number\.parse\w+)$/.test(
          globalPath(node.callee, this.unit.scopes),
        );
      case "Identifier": {
        const binding = this.unit.scopes.bindingOf(node);
        return binding ? this.holdsNumber(binding) : BUILTIN_CONSTANTS.has(node.name);
      }
      default:
        return isPrimitiveLiteral(node);
    }
  }

  isFunction(expression: Node): boolean {
    const { scopes } = this.unit;
    const node = unwrap(expression);
    if (isFunctionValue(node)) return true;
    if (runtimeExportOf(node.type === "CallExpression" ? node.callee : node, scopes)) {
      return node.type !== "CallExpression" || !returnsValue(runtimeExportOf(node.callee, scopes)!);
    }
    const binding = scopes.bindingOf(node);
    if (binding) {
      if (scopes.isReassigned(binding)) return false;
      const value = scopes.initializerOf(binding);
      return value ? isFunctionValue(unwrap(value)) : /^(function|class)$/.test(binding.kind);
    }
    const [root = "", member] = globalPath(node, this.unit.scopes).split(".");
    if (member === undefined) return BUILTIN_FUNCTIONS.has(root);
    return (
      BUILTIN_NAMESPACES.has(root) &&
      root !== "Symbol" &&
      /^(?!length$|poolSize$)[a-z]/.test(member)
    );
  }

  /** An imported `BITS` is probably a number, but only its own module knows. */
  isNamedLikeNumber(expression: Node): boolean {
    const node = unwrap(expression);
    const name = isMember(node) ? memberName(node) : node.type === "Identifier" ? node.name : "";
    return CONSTANT_NAME.test(name ?? "") && !this.isFunction(node);
  }

  private isNumericMember(node: MemberNode): boolean {
    if (/^(Math|Number|\w+Array)\.[A-Z][A-Z\d_]*$/.test(globalPath(node, this.unit.scopes)))
      return true;
    const { scopes } = this.unit;
    const binding = scopes.bindingOf(unwrap(node.object));
    if (binding?.node.type === "TSEnumDeclaration") return true;
    const value = binding && scopes.initializerOf(binding);
    const table = value && unwrap(value);
    const name = memberName(node);
    if (table?.type === "ArrayExpression") {
      const isNumeric = (item: Node | null) => item !== null && isPrimitiveLiteral(item);
      const isIndexed = name === undefined && table.elements.length > 0;
      return name === "length" || (isIndexed && table.elements.every(isNumeric));
    }
    if (table?.type !== "ObjectExpression") return false;
    return table.properties.some(
      (property) =>
        property.type === "ObjectProperty" &&
        property.key.type === "Identifier" &&
        !property.computed &&
        property.key.name === name &&
        property.value.type === "NumericLiteral",
    );
  }

  /** Declared a number, or only ever given numbers: `let i = 0; i++`. */
  private holdsNumber(binding: Binding): boolean {
    const known = this.bindings.get(binding);
    if (known !== undefined) return known;
    const { identifier, node } = binding;
    const { parent } = identifier;
    const declaresNumber =
      node.type === "TSEnumMember" ||
      (identifier.type === "Identifier" && isNumericType(identifier.typeAnnotation)) ||
      (parent.type === "AssignmentPattern" && isNumericLiteral(parent.right));
    // While its own initializer is examined, nothing is known of it.
    this.bindings.set(binding, declaresNumber);
    if (declaresNumber || node.type !== "VariableDeclarator" || node.id !== identifier) {
      return declaresNumber;
    }
    const writes = this.unit.scopes.referencesTo(binding).filter(isWritten);
    const values = [...(node.init ? [node.init] : []), ...writes.map((use) => wrapped(use).parent)];
    const holds = values.length > 0 && values.every((value) => this.isNumber(value));
    this.bindings.set(binding, holds);
    return holds;
  }
}

function isNumericLiteral(node: Node): boolean {
  return node.type === "NumericLiteral" || node.type === "BigIntLiteral";
}

function isFunctionValue(node: Node): boolean {
  return /^(ArrowFunction|Function|Class)Expression$/.test(node.type);
}

/** The runtime's exports whose calls give a result, not a stage. */
function returnsValue(name: string): boolean {
  return /^(pipe|pipeAsync|chain|toArray|sum|count|first|last|min|max|average|dbg)$/.test(name);
}
