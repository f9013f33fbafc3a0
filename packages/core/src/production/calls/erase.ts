import type { Pipeline } from "../../find/pipeline";
import type { Composer } from "../../plan/composer";
import type { AnyPipeline } from "../../plan/pipeline";
import { isRuntime } from "../../scope/imports";
import { eraseStages, readRuntimeCall } from "./calls";
import { eraseLooseDbg } from "./dbg";
import { readChain } from "../chain/chain";
import { ChainExtensions } from "../chain/extension";
import type { Erasure } from "../erasure";
import { LibraryCalls } from "../libraries/calls";
import type { FusedForOf } from "../loops/for-of";
import { StoredStages } from "../loops/stored";
import { widen, widenSource } from "../loops/widen";
import { reportLeftUses } from "./report";
import { StageReader } from "./stage-reader";

/** Adds the calls that production erases to the operators' pipelines, and erases stages in both. */
export function eraseCalls(
  erasure: Erasure,
  pipelines: readonly Pipeline[],
): (AnyPipeline | Composer | FusedForOf)[] {
  const { plan } = erasure;
  const libraries = new LibraryCalls(erasure);
  const stored = new StoredStages(erasure);
  const reader = new StageReader(erasure, libraries, stored);
  stored.find((init) => reader.erased(init, undefined));
  const extensions = new ChainExtensions(erasure);
  const found: (AnyPipeline | Composer)[] = pipelines.map((pipeline) =>
    eraseStages(reader, pipeline),
  );
  // Outer calls come first, and claim the stages inside them.
  for (const call of plan.unit.scopes.nodesOf("CallExpression")) {
    if (plan.isClaimed(call) || !erasure.isAllowedAt(call) || erasure.deadCode.isDropped(call))
      continue;
    extensions.visit(call);
    const erased =
      readRuntimeCall(erasure, reader, call) ??
      libraries.read(reader, call) ??
      readChain(erasure, reader, extensions, call);
    if (erased) found.push(erased);
  }
  found.push(...stored.declare(), ...reader.callbacks);
  const widened = found.map((each) => widen(plan, reader, each));
  const { scopes } = plan.unit;
  for (const call of scopes.nodesOf("CallExpression")) {
    const source = !erasure.deadCode.isDropped(call) && widenSource(plan, reader, call);
    if (source) widened.push(source);
  }
  const imported = [...scopes.allBindings()].filter(({ identifier }) =>
    isRuntime(identifier, scopes),
  );
  widened.push(...eraseLooseDbg(erasure, reader, imported));
  reportLeftUses(erasure, imported);
  libraries.reportLeftUses();
  // The runtime has no side effects, so a name that was never used can go too.
  for (const binding of imported)
    if (erasure.isAllowedAt(binding.node)) erasure.deadCode.suspect(binding);
  return widened;
}
