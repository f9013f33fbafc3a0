import type * as lsp from "vscode-languageserver-protocol";
import { subjectToSource, withoutRepeats } from "../../mapping/ranges";
import type { Request } from "../request";
import { toSource } from "../workspace/document";

/** The fields of the protocol's results that say what a result is about. The first that is there counts. */
const SUBJECTS = ["targetSelectionRange", "selectionRange", "range"];

type Fields = Record<string, unknown>;

function isRange(value: object): value is lsp.Range {
  return "start" in value && "end" in value;
}

function keyOf(result: unknown): string | undefined {
  return typeof result === "object" ? JSON.stringify(result) : undefined;
}

/**
 * A result of the native server, with each range in the user's text. Parts that are about generated code
 * are left out. A range belongs to the nearest file that is named above it, or else to the request's.
 */
export function placesToSource<Result>(
  request: Request,
  result: Result,
  uri?: string,
): Result | undefined {
  if (typeof result !== "object" || result === null) return result;
  if (Array.isArray(result)) {
    const moved = result.map((each: unknown) => placesToSource(request, each, uri));
    return withoutRepeats(
      moved.filter((each) => each !== undefined),
      keyOf,
    ) as Result;
  }
  const fields = result as Fields;
  const named = fields.uri ?? fields.targetUri ?? (fields.from as Fields | undefined)?.uri;
  const owner = typeof named === "string" ? named : uri;
  const document = request.viewed(owner);
  if (isRange(result)) return document ? (toSource(document, result) as Result) : result;
  const subject = SUBJECTS.map((key) => fields[key] as lsp.Range | undefined).find(Boolean);
  if (document && subject && !subjectToSource(document.view, document.code.offsets(subject))) {
    return undefined;
  }
  const moved: Fields = {};
  for (const [key, value] of Object.entries(fields)) {
    const within = key === "originSelectionRange" ? uri : owner;
    moved[key] = key === "data" ? value : placesToSource(request, value, within);
    if (moved[key] === undefined) return undefined;
  }
  return moved as Result;
}
