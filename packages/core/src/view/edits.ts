import type { Range } from "../syntax/nodes";
import { restoreSuppressions } from "./suppressions";
import type { TypeView } from "./type-view";
import { viewOf } from "./view";
import { GENERATED, TOPIC_NAME } from "./vocabulary";

export interface Edit extends Range {
  readonly text: string;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let from = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from);
}

/** A view's code, less what an edit may change without changing its meaning. */
function essence(code: string, appendix: string): string {
  return restoreSuppressions(code.replace(appendix, ""))
    .replace(TOPIC_NAME, "%")
    .replace(/[\s;]+/g, "");
}

/** Whether the source, with these edits, has `code` as its view. */
export function yields(view: TypeView, edits: readonly Edit[], code: string): boolean {
  const source = applyEdits(view.source, edits);
  const after = viewOf(source, view.file, view.options);
  if (after?.hasErrors && !view.hasErrors) return false;
  return essence(after?.code ?? source, after?.appendix ?? "") === essence(code, view.appendix);
}

export function touchesPipeline({ pipelines }: TypeView, { start, end }: Range): boolean {
  return pipelines.some((pipeline) => pipeline.start <= end && start <= pipeline.end);
}

/** Whether a range of the code holds text that the user did not write, and that has a `sign`. */
export function holdsGenerated(
  { spans }: TypeView,
  { start, end }: Range,
  sign: RegExp = /[^]/,
): boolean {
  return spans.spans.some(
    ({ isCopied, generated, text }) =>
      !isCopied && generated < end && start < generated + text.length && sign.test(text),
  );
}

/** Whether new text shows no sign of the view. */
export function isUsersOwn(text: string): boolean {
  return !text.includes(GENERATED) && !/\(void 0, ?\(/.test(text);
}

/** New text that TypeScript made from a view, if it is fit for the user's files. */
export function userText(text: string): string | undefined {
  // A new function's parameter is named after its argument.
  const named = text.replace(new RegExp(`${TOPIC_NAME.source}(?=: )`, "g"), "value");
  return isUsersOwn(named) ? restoreSuppressions(named) : undefined;
}

/**
 * Edits of the code as edits of the source; `undefined` if there are none that mean the same. Near a
 * pipeline they are tried out: `await` before the call in `f(x)` is not `x |> await f`.
 */
export function toSourceEdits(view: TypeView, edits: readonly Edit[]): Edit[] | undefined {
  // Code that could not be repaired has pipelines that we do not know of.
  if (view.pipelines.length === 0 && view.source.includes("|>") && view.hasErrors) return undefined;
  const moved = edits.map((edit) => ({ ...edit, ...view.sourceRange(edit) }));
  const isClear =
    !moved.some((edit) => touchesPipeline(view, edit)) &&
    !edits.some((edit) => holdsGenerated(view, edit));
  return isClear || yields(view, moved, applyEdits(view.code, edits)) ? moved : undefined;
}
