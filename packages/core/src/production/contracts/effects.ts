// Splits the expression of a type into the parts that can go and the side effects that must stay.
import type { Unit } from "../../find/unit";
import { Effect, effectOf } from "../../plan/effects";
import { globalPath } from "../../scope/globals";
import { importOf } from "../../scope/imports";
import { isMember, memberName, unwrap, type Node, type NodeOf } from "../../syntax/nodes";
import {
  helperResult,
  isPrimitive,
  isSchemaPart,
  makesSchema,
  plainDataOf,
  usesTopic,
} from "./known-values";
import { contractExportOf } from "./uses";

export interface Split {
  /** To be evaluated, in this order. One may be a spread. */
  readonly kept: Node[];
  readonly dropped: Node[];
}

/** `new Date(0)`, `Object.keys(table)`: built-ins that only make a value from what they are given. */
function isHarmlessBuiltIn(unit: Unit, callee: Node, given: Node[]): boolean {
  const { scopes } = unit;
  const name = globalPath(callee, scopes);
  if (!name || effectOf(unit, callee) !== Effect.None) return false;
  if (/^(Date(\.now|\.UTC)?|RegExp|BigInt)$/.test(name)) {
    return given.every((each) => isPrimitive(each, scopes));
  }
  // Freezing an object that has a name could be noticed.
  if (name === "Object.freeze") return given.every((each) => isLiteral(unwrap(each)));
  return (
    /^(Object\.(keys|values)|Set)$/.test(name) && given.every((each) => plainDataOf(each, scopes))
  );
}

const isLiteral = ({ type }: Node) => type === "ObjectExpression" || type === "ArrayExpression";

/** `Kind.options.map(callback)` calls it now, unlike `z.map(…)` or `schema.refine(callback)`. */
function runsUnknownCallback(unit: Unit, callee: Node, given: readonly Node[]): boolean {
  if (!isMember(callee) || importOf(callee, unit.scopes)) return false;
  const isQuiet = (callback: Node) =>
    callback.type === "ArrowFunctionExpression" && split(unit, [callback.body]).kept.length === 0;
  const callsAtOnce = /^(map|flatMap|filter|reduce\w*|find\w*|some|every|sort|toSorted)$/;
  return callsAtOnce.test(memberName(callee) ?? "") && !given.every(isQuiet);
}

const helpers = new WeakMap<Node, boolean>();

/** Whether a helper's result can go whole. One that leads back to itself cannot. */
function onlyBuilds(unit: Unit, result: Node): boolean {
  if (!helpers.has(result)) {
    helpers.set(result, false);
    helpers.set(result, split(unit, [result]).kept.length === 0);
  }
  return helpers.get(result)!;
}

/** The operands of a node that itself does nothing but build a value, and evaluates them all in order. */
function operandsOf(unit: Unit, node: Node): readonly (Node | null)[] | undefined {
  const { scopes } = unit;
  const ifReadable = (parts: readonly (Node | null)[]) =>
    parts.every((part) => part?.type !== "SpreadElement" || operandsOf(unit, part))
      ? parts
      : undefined;
  switch (node.type) {
    case "ArrayExpression":
      return ifReadable(node.elements);
    case "ObjectExpression": {
      const hasPlainKey = (each: Node) =>
        !("computed" in each && "key" in each && each.computed) || isPrimitive(each.key, scopes);
      return node.properties.every(hasPlainKey) ? ifReadable(node.properties) : undefined;
    }
    case "ObjectProperty":
      return node.computed ? [node.key, node.value] : [node.value];
    case "SequenceExpression":
      return node.expressions;
    case "SpreadElement": {
      const { argument } = node;
      const isReadable = plainDataOf(argument, scopes) || isSchemaPart(argument, scopes);
      return isReadable ? [argument] : undefined;
    }
    case "MemberExpression":
      if (node.computed && !isPrimitive(node.property, scopes)) return undefined;
      return plainDataOf(node.object, scopes) || isSchemaPart(node, scopes)
        ? [node.object, node.computed ? node.property : null]
        : undefined;
    case "CallExpression":
    case "NewExpression": {
      const { callee, arguments: given } = node;
      if (isHarmlessBuiltIn(unit, unwrap(callee), given)) return given;
      const result = node.type === "CallExpression" && helperResult(node, scopes);
      if (result) return onlyBuilds(unit, result) ? ifReadable([callee, ...given]) : undefined;
      if (runsUnknownCallback(unit, unwrap(callee), given)) return undefined;
      const isModifier = /^(optional|oneOf|rest)$/.test(contractExportOf(callee, scopes) ?? "");
      return isModifier || isSchemaPart(node, scopes) ? ifReadable([callee, ...given]) : undefined;
    }
    default:
      return undefined;
  }
}

/** The same for a node whose operands depend on one another, so that it goes whole or not at all. */
function inseparableOperandsOf({ scopes }: Unit, node: Node): readonly Node[] | undefined {
  if (node.type === "LogicalExpression") return [node.left, node.right];
  if (node.type === "ConditionalExpression") return [node.test, node.consequent, node.alternate];
  if (node.type !== "PipelineExpression") return undefined;
  const { input, stages } = node;
  const allBuild = stages.every((stage) => usesTopic(stage) || makesSchema(stage.body, scopes));
  return allBuild ? [input, ...stages.map(({ body }) => body)] : undefined;
}

function splitOne(unit: Unit, written: Node): Split {
  const whole = { kept: [], dropped: [written] };
  const node = unwrap(written);
  if (effectOf(unit, node) <= Effect.Reads || isPrimitive(node, unit.scopes)) return whole;
  // A name for something in a module: `Closet`, `z.string`.
  const isExport = contractExportOf(node, unit.scopes) !== undefined;
  if (isExport || (node.type === "CallExpression" && isRequiredLibrary(unit, node))) return whole;
  const operands = operandsOf(unit, node);
  const all = operands ?? inseparableOperandsOf(unit, node);
  const parts = all && split(unit, all);
  if (parts?.kept.length === 0) return whole;
  return parts && operands ? parts : { kept: [written], dropped: [] };
}

function isRequiredLibrary({ scopes }: Unit, call: Node & { callee: Node }): boolean {
  const { callee } = call;
  return callee.type === "Identifier" && callee.name === "require" && isSchemaPart(call, scopes);
}

/** A failure to build a type, such as reading a name too early, is a check too, and goes with the rest. */
export function split(unit: Unit, types: readonly (Node | null | undefined)[]): Split {
  const parts = types.flatMap((type) => (type ? [splitOne(unit, type)] : []));
  return {
    kept: parts.flatMap(({ kept }) => kept),
    dropped: parts.flatMap(({ dropped }) => dropped),
  };
}

/** The parts of a variable's value. `undefined` for a pattern or a `using`, which do more than keep it. */
export function splitVariable(
  unit: Unit,
  { id, init, parent }: NodeOf<"VariableDeclarator">,
): Split | undefined {
  const isUsing = "kind" in parent && String(parent.kind).endsWith("using");
  return id.type === "Identifier" && !isUsing ? split(unit, [init]) : undefined;
}

/** Whether nobody could tell if the declaration, or the statement, were not run. */
export function isInert(unit: Unit, node: Node): boolean {
  switch (node.type) {
    case "ExportNamedDeclaration":
      return !node.declaration || isInert(unit, node.declaration);
    case "VariableDeclaration":
      return node.declarations.every((each) => isInert(unit, each));
    case "VariableDeclarator":
      return splitVariable(unit, node)?.kept.length === 0;
    case "ClassDeclaration": {
      const isQuiet = (member: Node) =>
        member.type !== "StaticBlock" &&
        !("computed" in member && member.computed) &&
        !("static" in member && member.static && "value" in member);
      const isDecorated = unit.source.slice(node.start, node.end).includes("@");
      const extendsQuietly = split(unit, [node.superClass]).kept.length === 0;
      return !isDecorated && extendsQuietly && node.body.body.every(isQuiet);
    }
    default:
      return /^(Function|Import|TSInterface|TSTypeAlias)Declaration$/.test(node.type);
  }
}
