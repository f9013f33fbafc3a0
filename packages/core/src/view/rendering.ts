import type { Printed } from "../print/text";
import type { Outline } from "./pipeline";
import type { Suppression } from "./suppressions";

export interface Rendering extends Printed {
  readonly appendix: string;
  readonly pipelines: readonly Outline[];
  readonly suppressions: readonly Suppression[];
}
