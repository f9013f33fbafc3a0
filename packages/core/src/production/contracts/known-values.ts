// What can be known of a value from the text of the file.
import { globalPath } from "../../scope/globals";
import { importOf } from "../../scope/imports";
import { onlyReadsMember } from "../../scope/references";
import type { Scopes } from "../../scope/scopes";
import { BUILTIN_CONSTANTS } from "../../syntax/builtins";
import {
  isFunction,
  isMember,
  isPrimitiveLiteral,
  memberName,
  unwrap,
  type Node,
  type NodeOf,
  type PipelineExpression,
} from "../../syntax/nodes";
import { contains } from "../../syntax/walk";

/** `const a = b, b = a` leads nowhere. */
const MAX_DEPTH = 100;

const SCHEMA_LIBRARY = /^(zod(\/(mini|v3|v4|v4-mini|v4\/mini|v4\/core))?|valibot|arktype)$/;

/** The members of those libraries that do something other than build: they run user code or keep state. */
const NOT_BUILDING = new RegExp(
  "^_?((safe)?(parse|encode|decode)(Async)?|spa|is|assert|allows|from|traverse|validate\\w*|" +
    "~?run|apply|call|distribute|get(Default|Fallback)\\w*|to(Json)?(Schema|String)|config(ure)?|" +
    "register|add|remove|clear|forEach|push|pop|(un)?shift|splice|reverse|(set|delete)\\w+)$",
  "i",
);

/** The expression that a constant was given, or the expression itself. */
export function resolved(expression: Node, scopes: Scopes, depth = 0): Node {
  const node = unwrap(expression);
  const binding = depth < MAX_DEPTH ? scopes.bindingOf(node) : undefined;
  if (!binding || scopes.isReassigned(binding)) return node;
  if (binding.kind === "function") return binding.node;
  const value = scopes.initializerOf(binding);
  return value ? resolved(value, scopes, depth + 1) : node;
}

/** A schema of Zod, Valibot or ArkType, or a part of the library with which one is built. */
export function isSchemaPart(expression: Node, scopes: Scopes, depth = 0): boolean {
  const imported = importOf(expression, scopes);
  if (imported) {
    const isBuilding = (name: string) => !NOT_BUILDING.test(name);
    return SCHEMA_LIBRARY.test(imported.from) && imported.path.every(isBuilding);
  }
  if (depth > MAX_DEPTH) return false;
  const node = resolved(expression, scopes);
  if (isMember(node)) {
    const name = memberName(node);
    const isBuilding = name !== undefined && !NOT_BUILDING.test(name);
    return isBuilding && isSchemaPart(node.object, scopes, depth + 1);
  }
  if (node.type === "PipelineExpression" || node.type === "TopicReference") {
    const source = node.type === "TopicReference" ? stageBefore(node) : node.stages.at(-1)!;
    if (source.type !== "PipelineStage") return isSchemaPart(source, scopes, depth + 1);
    return (usesTopic(source) ? isSchemaPart : makesSchema)(source.body, scopes, depth + 1);
  }
  if (node.type !== "CallExpression") return false;
  const result = helperResult(node, scopes);
  return result
    ? isSchemaPart(result, scopes, depth + 1)
    : makesSchema(node.callee, scopes, depth + 1);
}

/** What a call gives, if it calls a function of this file that does nothing but return an expression. */
export function helperResult(call: NodeOf<"CallExpression">, scopes: Scopes): Node | undefined {
  const fn = resolved(call.callee, scopes);
  if (!isFunction(fn) || fn.async || fn.generator) return undefined;
  const isPlain = (parameter: Node) =>
    parameter.type === "Identifier" ||
    (parameter.type === "AssignmentPattern" &&
      parameter.left.type === "Identifier" &&
      isPrimitiveLiteral(parameter.right));
  if (!fn.params.every(isPlain)) return undefined;
  if (fn.body.type !== "BlockStatement") return fn.body;
  const [first] = fn.body.body;
  return first?.type === "ReturnStatement" ? (first.argument ?? undefined) : undefined;
}

export function makesSchema(callee: Node, scopes: Scopes, depth = 0): boolean {
  // To call an ArkType schema is to run it.
  const isMaker = isMember(resolved(callee, scopes)) || importOf(callee, scopes);
  return Boolean(isMaker) && isSchemaPart(callee, scopes, depth);
}

function stageOf(topic: Node): Node {
  while (topic.type !== "PipelineStage") topic = topic.parent;
  return topic;
}

/** The stage, or the input, that gives a topic its value. */
function stageBefore(topic: Node): Node {
  const stage = stageOf(topic);
  const { input, stages } = stage.parent as PipelineExpression;
  return stages.findLast(({ end }) => end <= stage.start) ?? input;
}

export function usesTopic(stage: Node): boolean {
  return contains(stage, (node) => node.type === "TopicReference" && stageOf(node) === stage);
}

/** A primitive, which an operator can use without running any `valueOf`. */
export function isPrimitive(expression: Node, scopes: Scopes, depth = 0): boolean {
  const node = resolved(expression, scopes);
  if (isPrimitiveLiteral(node)) return true;
  const all = (parts: readonly Node[]) =>
    depth < 12 && parts.every((part) => isPrimitive(part, scopes, depth + 1));
  if (node.type === "Identifier")
    return BUILTIN_CONSTANTS.has(node.name) && !scopes.bindingOf(node);
  if (node.type === "CallExpression")
    return /^Math\.\w+$/.test(globalPath(node.callee, scopes)) && all(node.arguments);
  if (isMember(node)) {
    const name = memberName(node);
    if (scopes.bindingOf(unwrap(node.object))?.node.type === "TSEnumDeclaration")
      return name !== undefined;
    return /^(Math|Number)\.[A-Z][A-Z\d_]*$/.test(globalPath(node, scopes));
  }
  if (node.type === "UnaryExpression") return node.operator !== "delete" && all([node.argument]);
  if (node.type === "TemplateLiteral") return all(node.expressions);
  return (
    node.type === "BinaryExpression" &&
    /^(\*\*|[-+*/%])$/.test(node.operator) &&
    all([node.left, node.right])
  );
}

/** An array or an object, written out in this file, whose members can be read without running code. */
export function plainDataOf(expression: Node, scopes: Scopes, depth = 0): Node | undefined {
  if (depth > MAX_DEPTH) return undefined;
  let node: Node | undefined = resolved(expression, scopes);
  if (isMember(node)) node = memberOf(node, scopes, depth + 1);
  if (node?.type === "ArrayExpression") return node;
  if (node?.type !== "ObjectExpression") return undefined;
  const isPlain = (property: Node) =>
    property.type === "ObjectMethod" ? property.kind === "method" : keyOf(property) !== "__proto__";
  return node.properties.every(isPlain) ? node : undefined;
}

function keyOf(property: Node): string | undefined {
  if (property.type !== "ObjectProperty" || property.computed) return undefined;
  const { key } = property;
  return key.type === "Identifier" ? key.name : "value" in key ? String(key.value) : undefined;
}

/** The `{…}` of `rules.user`, after `const rules = { user: {…} }` that nothing can have changed. */
function memberOf(member: Node, scopes: Scopes, depth: number): Node | undefined {
  if (!isMember(member)) return undefined;
  const binding = scopes.bindingOf(unwrap(member.object));
  if (!binding || !scopes.referencesTo(binding).every(onlyReadsMember)) return undefined;
  const owner = plainDataOf(member.object, scopes, depth);
  if (owner?.type !== "ObjectExpression" || !owner.properties.every(keyOf)) return undefined;
  const property = owner.properties.findLast((each) => keyOf(each) === memberName(member));
  return property?.type === "ObjectProperty" ? resolved(property.value, scopes) : undefined;
}
