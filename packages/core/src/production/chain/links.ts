import { between } from "../../find/pipeline";
import type { Unit } from "../../find/unit";
import { memberName, unwrap, type Node, type Range } from "../../syntax/nodes";
import { asyncRefusal, tryRefusal } from "../erasure";
import { listRefusal } from "../calls/stage-reader";

/** One call in `chain(x).pipe(f).run()`. The `method` of `chain(x)` itself is `""`. */
export interface Link {
  readonly node: Node;
  readonly method: string;
  /** Where the method is named. */
  readonly name?: Node;
  readonly given: readonly Node[];
  readonly gap: Range | undefined;
}

export interface WrittenChain {
  /** The name `chain`. */
  readonly root: Node;
  readonly start: Link;
  readonly steps: readonly Link[];
  readonly end: Link;
}

/** For each step that can be erased: its least and most arguments, and how many of the first are functions. */
const ARITIES: ReadonlyMap<string, readonly [number, number, number]> = new Map([
  ["pipe", [1, Infinity, 1]],
  ["call", [1, Infinity, 0]],
  ["get", [1, 1, 0]],
  ["tap", [1, 1, 1]],
  ["log", [0, 1, 0]],
  ["when", [2, 2, 2]],
  ["defaultTo", [1, 1, 0]],
  ["until", [1, 1, 1]],
  ["optional", [0, 0, 0]],
  ["catch", [1, 1, 1]],
  ["finally", [1, 1, 1]],
  ["with", [1, 1, 0]],
]);

/** Whether `chain.extend` would refuse a step of this name. */
export function isBuiltInStep(name: string): boolean {
  return ARITIES.has(name) || /^(concat|steps|run|runAsync|toFunction)$/.test(name) || name in {};
}

/** Each of these nests all later or earlier steps one level deeper. */
const NESTING_STEP = /^(until|catch|finally)$/;
const DEEPEST = 60;

export function readLinks(last: Node, isChain: (node: Node) => boolean): WrittenChain | undefined {
  const links: Link[] = [];
  for (let node = last; node.type === "CallExpression";) {
    const callee = unwrap(node.callee);
    const method = callee.type === "MemberExpression" ? memberName(callee) : undefined;
    if (links.length === 0 && method !== "run" && method !== "runAsync") return undefined;
    const object = callee.type === "MemberExpression" ? unwrap(callee.object) : undefined;
    const root = isChain(callee)
      ? callee
      : method === "from" && isChain(object!)
        ? object
        : undefined;
    if (root) {
      const [end, ...steps] = links;
      const start = {
        node,
        method: root === callee ? "" : "from",
        given: node.arguments,
        gap: undefined,
      };
      return end && { root, start, steps: steps.reverse(), end };
    }
    if (callee.type !== "MemberExpression" || method === undefined) return undefined;
    links.push({
      node,
      method,
      name: callee.property,
      given: node.arguments,
      gap: between(callee.object, callee.property),
    });
    node = object!;
  }
  return undefined;
}

function stepRefusal(unit: Unit, { method, given, node }: Link): string | undefined {
  const arity = ARITIES.get(method);
  if (!arity) return `the steps of .${method}() are known only when the program runs`;
  if (given.length < arity[0] || given.length > arity[1])
    return `.${method}() has too few or too many arguments`;
  if (method === "log" && unit.scopes.lookup("console", node))
    return "its code needs the built-in console, which is shadowed here";
  return listRefusal(given.slice(0, arity[2]));
}

/** Why a chain must stay a chain, if it must. */
export function chainRefusal(unit: Unit, { start, steps, end }: WrittenChain): string | undefined {
  if (
    [start, ...steps, end].some(({ given }) => given.some((each) => each.type === "SpreadElement"))
  ) {
    return "an argument is spread";
  }
  const inputs = start.given.length + end.given.length;
  const hasOneStart =
    start.method === "from" ? start.given.length > 0 && end.given.length === 0 : inputs === 1;
  if (!hasOneStart) return "it does not have exactly one start";
  if (steps.filter(({ method }) => NESTING_STEP.test(method)).length > DEEPEST)
    return "it would nest too deeply";
  const guard = steps.find(({ method }) => method === "catch" || method === "finally");
  const refusal =
    steps.map((step) => stepRefusal(unit, step)).find(Boolean) ?? (guard && tryRefusal(guard.node));
  return refusal ?? (end.method === "runAsync" ? asyncRefusal(unit) : undefined);
}
