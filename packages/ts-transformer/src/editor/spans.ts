import type { Range } from "@pipewright/core/syntax";
import type { Edit } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import { subjectToSource, withoutRepeats } from "../mapping/ranges";
import type { EditorViews } from "./views";

export function toRange({ start, length }: ts.TextSpan): Range {
  return { start, end: start + length };
}

export function toSpan({ start, end }: Range): ts.TextSpan {
  return { start, length: end - start };
}

export function toEdit({ span, newText }: ts.TextChange): Edit {
  return { ...toRange(span), text: newText };
}

export function toChange(edit: Edit): ts.TextChange {
  return { span: toSpan(edit), newText: edit.text };
}

/** The fields of the language service's results that say what a result is about. */
const SUBJECTS = ["textSpan", "selectionSpan", "triggerSpan"];

type Fields = Record<string, unknown>;

function isSpan(value: object): value is ts.TextSpan {
  return "start" in value && "length" in value;
}

function placeOf(result: unknown): string | undefined {
  const { fileName, textSpan } = (result ?? {}) as Partial<ts.DocumentSpan>;
  return textSpan && `${textSpan.start} ${textSpan.length} ${fileName}`;
}

/**
 * A result of the language service, with each span in the user's text. Parts that are about generated
 * code are left out. A span belongs to the nearest file that is named above it, or else to `file`.
 */
export function spansToSource<Result>(
  views: EditorViews,
  file: string,
  result: Result,
): Result | undefined {
  if (typeof result !== "object" || result === null) return result;
  if (Array.isArray(result)) {
    const moved = result.map((each: unknown) => spansToSource(views, file, each));
    return withoutRepeats(
      moved.filter((each) => each !== undefined),
      placeOf,
    ) as Result;
  }
  const fields = result as Fields;
  const named = fields.fileName ?? fields.file ?? (fields.from as Fields | undefined)?.file;
  if (typeof named === "string") file = named;
  if (isSpan(result)) {
    const view = views.of(file);
    return view ? (toSpan(view.sourceRange(toRange(result))) as Result) : result;
  }
  const subject = SUBJECTS.map((key) => fields[key] as ts.TextSpan | undefined).find(Boolean);
  const view = subject && views.of(file);
  if (view && !subjectToSource(view, toRange(subject))) return undefined;
  const moved: Fields = {};
  for (const [key, value] of Object.entries(fields)) {
    moved[key] = spansToSource(views, file, value);
    if (value !== undefined && moved[key] === undefined) return undefined;
  }
  return moved as Result;
}
