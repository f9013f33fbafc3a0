// What a type checker or an editor reads, and the ways back to the source.
export { carryEdits, type FileEdits } from "../refactor/carry";
export type { Document } from "../refactor/fit";
export { exportsGenerated, outsideAppendix, withoutGeneratedImports } from "../view/appendix-edits";
export {
  applyEdits,
  holdsGenerated,
  toSourceEdits,
  touchesPipeline,
  userText,
  yields,
  type Edit,
} from "../view/edits";
export { explain, slipWarnings, type Explained } from "../view/explain";
export { changeBetween } from "../view/excerpt";
export { Retyping } from "../view/retyping";
export { maskOf } from "../view/mask";
export type { Outline } from "../view/pipeline";
export { recalledView } from "../view/recalled";
export type { Fix } from "../view/slip-fixes";
export type { WordedFinding } from "../view/slip-signs";
export { syntaxErrors, syntaxMaskOf, type SyntaxErrors } from "../view/syntax-errors";
export { restoreSuppressions } from "../view/suppressions";
export type { TypeView } from "../view/type-view";
export { viewOf } from "../view/view";
export { GENERATED } from "../view/vocabulary";
