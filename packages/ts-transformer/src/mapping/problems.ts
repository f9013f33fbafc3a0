import type { Range } from "@pipewright/core/syntax";
import {
  explain,
  slipWarnings,
  type Explained,
  type TypeView,
  type WordedFinding,
} from "@pipewright/core/type-view";
import { codeOf } from "../own-diagnostics";

/** The codes of the diagnostics that come with fixes of ours, as TypeScript's tools see them. */
export const FIXABLE_CODES: readonly number[] = [99085, 99086, 99087, 99088, 99089, 99090, 99091];

export interface TypeProblems<Each> {
  /** The checker's errors that the user should see. They still stand in the view's code. */
  readonly kept: readonly Each[];
  /** Slips, in the source: an error in place of all that each caused, or in JavaScript a warning. */
  readonly slips: readonly Explained[];
}

/** What to show of all the type errors of one view. A file that has none may still have warnings. */
export function typeProblems<Each>(
  view: TypeView,
  all: readonly Each[],
  read: (each: Each) => WordedFinding,
): TypeProblems<Each> {
  const { kept, errors } = explain(view, view.unsuppressed(all, read), read);
  return { kept, slips: [...errors, ...slipWarnings(view, errors)] };
}

/** The slips whose fixes an editor asks for. */
export function slipsAt(
  slips: readonly Explained[],
  { start, end }: Range,
  codes: readonly number[] = FIXABLE_CODES,
): Explained[] {
  const near = slips.filter(
    (slip) => codes.includes(codeOf(slip)) && slip.start <= end && start <= slip.end,
  );
  // A stage may hold a pipeline that has the same slip.
  const exact = near.filter((slip) => slip.start === start && slip.end === end);
  return exact.length > 0 ? exact : near;
}
