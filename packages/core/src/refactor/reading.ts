import type { Analysis } from "../analyse";
import { TypedCalls } from "../migrate/typed-calls";
import { TypedShifts } from "../migrate/typed-shifts";
import { Libraries } from "../production/libraries/recognise";
import { isLiveImport } from "../scope/live-imports";
import type { Node } from "../syntax/nodes";
import { analysed, type Document } from "./fit";

/** All that the refactorings of one version of a file ask about it. */
export interface Reading extends Analysis {
  readonly document: Document;
  readonly libraries: Libraries;
  readonly calls: TypedCalls;
}

/** Whether an imported name is declared as a constant, a function or a class. Only a host can know. */
export type IsConstant = (name: string) => boolean;

export function readingOf(document: Document, isConstant: IsConstant): Reading | undefined {
  const analysis = analysed(document);
  if (!analysis) return undefined;
  const { unit } = analysis;
  const libraries = new Libraries(unit);
  const isFixed = (node: Node) =>
    node.type === "Identifier" && isLiveImport(node, unit.scopes) && isConstant(node.name);
  const calls = new TypedCalls(unit, libraries, new TypedShifts(unit), isFixed);
  return { ...analysis, document, libraries, calls };
}
