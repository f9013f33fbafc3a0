// Erases contracts, in production. It runs before the runtime's calls are read.
import type { Erasure } from "../erasure";
import { quote } from "../../find/unit";
import type { ScalarRule } from "../../plan/rule";
import { isMember, wrapped, type Node } from "../../syntax/nodes";
import { eraseInstance, readInstance, type ReadInstance } from "./closet";
import { removeDeclarations } from "./declarations";
import { split } from "./effects";
import { Eraser } from "./eraser";
import { followInstance } from "./instance";
import { fixedFunction, nothing, theCall, theFunction, type Replacement } from "./replacement";
import { callOf, findBindings, findUses, type Call, type Use } from "./uses";

const PASS_ON: ScalarRule = {
  kind: "scalar",
  parameters: [],
  plan: (_sequence, _stage, input) => input,
};

const STORED_CHECK = fixedFunction("(input) => input");
const STORED_TYPED = fixedFunction("(...args) => function (fn) { return fn.apply(this, args); }");

const MAY_HAVE_EFFECTS = "its contract is erased, but building it may have side effects";

const isPlain = (argument: Node | undefined) => argument && argument.type !== "SpreadElement";
const isModifier = (name: string) => /^(optional|oneOf|rest)$/.test(name);

function eraseTyped(eraser: Eraser, call: Call): void {
  const parts = split(eraser.unit, [call.callee, ...call.arguments]);
  const second = callOf(call);
  const third = second && callOf(second);
  if (second && third?.arguments.length === 1 && isPlain(third.arguments[0])) {
    eraser.replace(third, parts, theCall(third.arguments[0]!, second.arguments));
  } else eraser.replace(call, parts, STORED_TYPED);
}

/** A `check` stands as a function until a pipeline takes it for a stage that does nothing. */
function eraseCheck(eraser: Eraser, node: Call): void {
  const parts = split(eraser.unit, [node.callee, ...node.arguments]);
  eraser.replace(node, parts, STORED_CHECK);
  const stage = { kind: "erased", name: "check", rule: PASS_ON, node, stages: [] } as const;
  eraser.erasure.offeredStages.set(node, { ...stage, gap: undefined, operands: parts.kept });
}

/** Erases one use of a function, or gives the reason why not. */
function eraseCall(eraser: Eraser, { name, node }: Use): string | undefined {
  const call = callOf(node);
  if (!call) return name === "*" ? "the module is used as a value" : "it is used as a value";
  const [first, ...rest] = call.arguments;
  if (name === "typed") eraseTyped(eraser, call);
  else if (name === "check" && call.arguments.every(isPlain)) eraseCheck(eraser, call);
  else if (name === "checked" && isPlain(first)) {
    eraser.replace(call, split(eraser.unit, [call.callee, ...rest]), theFunction(first!));
  } else return "its arguments are missing or spread";
  return undefined;
}

function readCloset(eraser: Eraser, { node }: Use, isPatched: boolean): ReadInstance | undefined {
  const { parent } = wrapped(node);
  if (parent.type !== "NewExpression" || parent.callee !== wrapped(node)) {
    const isExtended = "superClass" in parent;
    eraser.leave(node, "Closet", isExtended ? "a subclass may change it" : "it is used as a value");
    return undefined;
  }
  const instance = followInstance(parent, eraser.unit.scopes);
  if (isPatched) instance.escape ??= "the file may change Closet's prototype";
  return readInstance(eraser, instance);
}

/** Custom types belong to the whole program, so they go only where nothing points to another user. */
function reasonToKeepTypes(eraser: Eraser, instances: readonly ReadInstance[]): string | undefined {
  if (eraser.left.some(({ name }) => !isModifier(name)))
    return "a contract that is left may need it";
  const hasContracts =
    eraser.replacements.length > 0 || instances.some(({ wrappings }) => wrappings.length > 0);
  return hasContracts ? undefined : "its types are for other files, whose contracts may be left";
}

/** Call the result once pipelines have taken their `check` stages, for all else that is replaced. */
export function eraseContracts(erasure: Erasure): () => Replacement[] {
  const { source, scopes } = erasure.plan.unit;
  if (!/\/contracts|closet-type/.test(source)) return () => [];
  const eraser = new Eraser(erasure);
  const bindings = findBindings(scopes);
  // Loading either module has no effect, so a name that was never used can go too.
  for (const binding of bindings) {
    if (!eraser.barrierAt(binding.node)) erasure.deadCode.suspect(binding);
  }
  const uses = findUses(bindings, scopes);
  const isPatched = uses.some(
    ({ name, node }) => name === "Closet" && isMember(wrapped(node).parent),
  );
  const instances: ReadInstance[] = [];
  const registrations: Call[] = [];
  for (const use of uses) {
    const { name, node } = use;
    const barrier = eraser.barrierAt(node);
    if (erasure.deadCode.isDropped(node)) continue;
    if (name === "Closet") {
      const instance = readCloset(eraser, use, isPatched);
      if (instance) instances.push(instance);
    } else if (barrier) eraser.leave(node, name, barrier);
    else if (isModifier(name)) eraser.leave(node, name, "the type that it makes is used elsewhere");
    else if (name === "addNewTypes" && callOf(node)) registrations.push(callOf(node)!);
    else {
      const reason = eraseCall(eraser, use);
      if (reason) eraser.leave(node, name, reason);
    }
  }

  const typesReason = reasonToKeepTypes(eraser, instances);
  for (const instance of instances) eraseInstance(eraser, instance, typesReason);
  for (const call of registrations) {
    const parts = split(eraser.unit, [call.callee, ...call.arguments]);
    if (typesReason) eraser.leave(call, "addNewTypes", typesReason);
    else if (call.parent.type === "ExpressionStatement") eraser.discard(call, parts);
    else eraser.replace(call, parts, nothing);
  }
  removeDeclarations(eraser);
  for (const { node, name, reason } of eraser.left) {
    if (!erasure.deadCode.isDropped(node)) erasure.refuse(node, name, reason);
  }
  for (const node of eraser.kept) {
    if (erasure.deadCode.isDropped(node)) continue;
    erasure.refuse(node, quote(eraser.unit, node, "a type"), MAY_HAVE_EFFECTS);
  }
  return () =>
    eraser.replacements.filter(
      ({ node, build }) => build !== STORED_CHECK || erasure.offeredStages.has(node),
    );
}
