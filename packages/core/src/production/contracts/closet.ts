// Erases `execType` calls, and the instances that nothing else needs.
import type { Unit } from "../../find/unit";
import { isFunction, isMember, unwrap, wrapped, type Node } from "../../syntax/nodes";
import { split, type Split } from "./effects";
import type { Eraser } from "./eraser";
import type { Instance, MethodCall } from "./instance";
import { resolved } from "./known-values";
import { awaitingTypes, passingOneArgument, theFunction } from "./replacement";
import { hasRules } from "./rules-state";
import { callOf } from "./uses";

/** An `execType` call whose shape is known. */
interface Wrapping extends MethodCall {
  readonly takesData: boolean;
}

export interface ReadInstance {
  readonly instance: Instance;
  readonly wrappings: readonly Wrapping[];
  /** Nothing needs the instance once its wrappings are erased. */
  readonly isSpent: boolean;
}

/** Decides which calls can go, and gives the reason for each that cannot. */
export function readInstance(eraser: Eraser, instance: Instance): ReadInstance {
  const { creation, escape, execType, addRules, addTypes } = instance;
  const wrappings: Wrapping[] = [];
  for (const use of execType) {
    const [fn] = use.call.arguments;
    const takesData = escape ? undefined : hasRules(eraser.unit, instance, use);
    const reason =
      eraser.barrierAt(use.call) ??
      escape ??
      (takesData === undefined ? "it cannot be known whether addRules has run" : undefined) ??
      (fn && fn.type !== "SpreadElement" ? undefined : "its function is missing or spread");
    if (reason) eraser.leave(use.call, "execType", reason);
    else wrappings.push({ ...use, takesData: takesData! });
  }
  const setUp = [creation, ...instance.ends, ...[...addRules, ...addTypes].map(({ call }) => call)];
  const reason = escape ?? setUp.map((node) => eraser.barrierAt(node)).find(Boolean);
  if (reason) eraser.leave(creation, "Closet", reason);
  return { instance, wrappings, isSpent: !reason && wrappings.length === execType.length };
}

/** `new Closet().addRules(a).addTypes(b)`, of which only effects in the arguments matter. */
function splitChain(unit: Unit, chain: Node): Split {
  const parts: Node[] = [];
  let node = unwrap(chain);
  for (; node.type === "CallExpression";) {
    parts.unshift(...node.arguments);
    const method = unwrap(node.callee);
    node = isMember(method) ? unwrap(method.object) : method;
  }
  const start = node.type === "NewExpression" ? [node.callee, ...node.arguments] : [node];
  return split(unit, [...start, ...parts]);
}

function ignoresFurtherArguments({ scopes }: Unit, written: Node): boolean {
  const fn = resolved(written, scopes);
  if (!isFunction(fn) || fn.params.length > 1 || fn.params[0]?.type === "RestElement") return false;
  return scopes
    .globalReferences("arguments")
    .every(({ start }) => start < fn.start || start > fn.end);
}

function eraseWrapping(eraser: Eraser, { call, takesData }: Wrapping, receiver: Split): void {
  const { unit } = eraser;
  const [fn, ...ignored] = call.arguments as [Node, ...Node[]];
  const next = callOf(call);
  const rest = split(unit, [...ignored, ...(next && !takesData ? next.arguments : [])]);
  const parts = {
    kept: [...receiver.kept, ...rest.kept],
    dropped: [...receiver.dropped, ...rest.dropped],
  };
  if (!takesData) {
    return eraser.replace(next ?? call, parts, next ? theFunction(fn) : awaitingTypes(fn));
  }
  const getsOneArgument =
    wrapped(call).parent.type === "PipelineStage" ||
    (next?.arguments.length === 1 && next.arguments[0]!.type !== "SpreadElement");
  const isSame = getsOneArgument || ignoresFurtherArguments(unit, fn);
  eraser.replace(call, parts, isSame ? theFunction(fn) : passingOneArgument(fn));
}

export function eraseInstance(eraser: Eraser, read: ReadInstance, typesReason?: string): void {
  const { unit } = eraser;
  const { addTypes, ends } = read.instance;
  const keepsTypes = typesReason !== undefined && addTypes.length > 0;
  if (keepsTypes && read.isSpent) eraser.leave(addTypes[0]!.call, "addTypes", typesReason);
  const goes = read.isSpent && !keepsTypes;
  for (const wrapping of read.wrappings) {
    const { receiver } = wrapping;
    eraseWrapping(eraser, wrapping, goes ? splitChain(unit, receiver) : split(unit, [receiver]));
  }
  if (goes) for (const end of ends) eraser.discard(end, splitChain(unit, end));
}
