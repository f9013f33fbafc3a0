import { importOf } from "../scope/imports";
import { isClass, isFunction, isMember, memberName, unwrap, type Node } from "../syntax/nodes";
import { contains, walk } from "../syntax/walk";
import type { Unit } from "./unit";

/** How a stage of ours is written: `toArray`, or as a call with what its shape names. */
export type Shape = "bare" | "callback" | "reducer" | "arguments" | "optional";

const SHAPES: readonly (readonly [Shape, RegExp])[] = [
  ["bare", /^(toArray|toSet|sum|count|first|last|min|max|average|reverse|flatten|dbg)$/],
  [
    "callback",
    /^(map|filter|flatMap|find|some|every|forEach|partition|toMap|(take|drop)While|(unique|group|sort|chunk|count|min|max)By)$/,
  ],
  ["reducer", /^(reduce|scan)$/],
  [
    "arguments",
    /^(take|drop|chunk|window|at|zip|concat|union|intersect|except|tap|prop|invoke|defaultTo|when|unless|ifElse)$/,
  ],
  ["optional", /^(join|log)$/],
];

const GIVES_DATA =
  /^((console|Math|JSON|Number|Date|Promise|Array|Buffer)\.\w+|Object\.(keys|values|entries|fromEntries)|String|Number|Boolean|BigInt|Array|parse(Int|Float)|is(NaN|Finite)|(en|de)codeURI(Component)?|atob|btoa|fetch|structuredClone)$/;

const NEEDS_NEW =
  /^((Weak)?(Set|Map)|WeakRef|Promise|URL(SearchParams)?|ArrayBuffer|DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

const GIVES_TEXT = /^(toFixed|to(Locale)?String|to(Upper|Lower)Case|trim|pad(Start|End))$/;

/** The shape of the stage of ours that an expression names. */
export function shapeOf({ scopes }: Unit, expression: Node): Shape | undefined {
  const { from = "", path = [] } = importOf(expression, scopes) ?? {};
  if (path.length !== 1 || !/^(@?pipewright\/runtime|pipewright\/async)$/.test(from))
    return undefined;
  return SHAPES.find(([, names]) => names.test(path[0]!))?.[0];
}

/** `"Math.abs"` for the real `Math.abs`, and `""` for anything that is not a global or its member. */
function globalName({ scopes }: Unit, expression: Node): string {
  const node = unwrap(expression);
  const root = isMember(node) ? unwrap(node.object) : node;
  if (root.type !== "Identifier" || scopes.bindingOf(root)) return "";
  return isMember(node) ? `${root.name}.${memberName(node) ?? "?"}` : root.name;
}

/** The expression itself, or the declaration or value that its name always has. */
function definitionOf({ scopes }: Unit, expression: Node): Node {
  const node = unwrap(expression);
  const binding = scopes.bindingOf(node);
  if (!binding || scopes.isReassigned(binding)) return node;
  if (binding.kind === "function" || binding.kind === "class") return binding.node;
  return unwrap(scopes.initializerOf(binding) ?? node);
}

function isData(expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case "BinaryExpression":
      return node.operator !== ">>" && node.operator !== "<<";
    case "ConditionalExpression":
      return isData(node.consequent) && isData(node.alternate);
    case "CallExpression":
      return isMember(node.callee) && GIVES_TEXT.test(memberName(node.callee) ?? "");
    default:
      return /Literal$|^(Array|Object|Unary)Expression$/.test(node.type);
  }
}

function returnsData(definition: Node): boolean {
  if (!isFunction(definition)) return false;
  if (definition.async || definition.generator) return true;
  const { body } = definition;
  if (body.type !== "BlockStatement") return isData(body);
  const results: (Node | null | undefined)[] = [];
  walk(body, (node) => {
    if (node.type === "ReturnStatement") results.push(node.argument);
    return !isFunction(node);
  });
  // `x |> todo()` is meant to throw.
  if (results.length === 0) return body.body.at(-1)?.type !== "ThrowStatement";
  return results.every((result) => !result || isData(result));
}

/** A constructor may return a function, and so may that of a base. */
function makesPlainObjects(definition: Node): boolean {
  if (!isClass(definition) || definition.superClass) return false;
  return !definition.body.body.some(
    (member) =>
      member.type === "ClassMethod" &&
      member.kind === "constructor" &&
      contains(member, ({ type }) => type === "ReturnStatement"),
  );
}

/** Whether calling `callee`, with `new` or without, evidently gives something that is not a function. */
export function givesNoFunction(unit: Unit, callee: Node, isNew: boolean): boolean {
  const name = globalName(unit, callee);
  const definition = definitionOf(unit, callee);
  if (!isNew) return GIVES_DATA.test(name) || returnsData(definition);
  return (
    NEEDS_NEW.test(name) ||
    /^(Array|Date|RegExp|Error)$/.test(name) ||
    makesPlainObjects(definition)
  );
}

export function needsNew(unit: Unit, callee: Node): boolean {
  return NEEDS_NEW.test(globalName(unit, callee)) || isClass(definitionOf(unit, callee));
}

export function givesPromise(unit: Unit, callee: Node): boolean {
  const definition = definitionOf(unit, callee);
  if (isFunction(definition)) return definition.async === true && !definition.generator;
  return /^(fetch|Promise\.(all|allSettled|any|race|resolve))$/.test(globalName(unit, callee));
}

export function namesFunction(unit: Unit, expression: Node): boolean {
  return (
    isFunction(definitionOf(unit, expression)) || GIVES_DATA.test(globalName(unit, expression))
  );
}
