import { Lines } from "@pipewright/core/syntax";
import type * as ts from "typescript";
import { isGenerated, tokensToSource } from "../mapping/ranges";
import { spansToSource, toRange } from "./spans";
import type { EditorViews } from "./views";

const NOTHING_TO_RENAME = {
  canRename: false,
  localizedErrorMessage: "You cannot rename this element.",
};

/** The methods that take a file and a position, and what each answers where there is only an operator. */
const AT_POSITION = {
  getDefinitionAtPosition: undefined,
  getDefinitionAndBoundSpan: undefined,
  getTypeDefinitionAtPosition: undefined,
  getImplementationAtPosition: undefined,
  getReferencesAtPosition: undefined,
  findReferences: undefined,
  getDocumentHighlights: undefined,
  getRenameInfo: NOTHING_TO_RENAME,
  findRenameLocations: undefined,
  getQuickInfoAtPosition: undefined,
  prepareCallHierarchy: undefined,
  provideCallHierarchyIncomingCalls: [],
  provideCallHierarchyOutgoingCalls: [],
};

type AtPosition = (file: string, position: number, ...rest: unknown[]) => unknown;

/** Hover, definitions, references, rename and the like. */
export function navigation(
  inner: ts.LanguageService,
  views: EditorViews,
): Partial<ts.LanguageService> {
  const atPosition = Object.entries(AT_POSITION).map(([name, nothing]): [string, AtPosition] => [
    name,
    (file, position, ...rest) => {
      const view = views.of(file);
      const cursor = view ? view.cursor(position) : position;
      if (cursor === undefined) return nothing;
      const method = inner[name as keyof typeof AT_POSITION] as AtPosition;
      return spansToSource(views, file, method(file, cursor, ...rest)) ?? nothing;
    },
  ]);
  return {
    ...Object.fromEntries(atPosition),

    getFileReferences: (file) => spansToSource(views, file, inner.getFileReferences(file))!,

    getNavigateToItems(...given) {
      const items = inner.getNavigateToItems(...given);
      return spansToSource(
        views,
        "",
        items.filter(({ name }) => !isGenerated(name)),
      )!;
    },

    toLineColumnOffset(file, position) {
      const view = views.of(file);
      if (!view) return inner.toLineColumnOffset!(file, position);
      const { line, column } = new Lines(view.source).at(position);
      return { line, character: column };
    },

    getEncodedSemanticClassifications(file, span, format) {
      const view = views.of(file);
      if (!view) return inner.getEncodedSemanticClassifications(file, span, format);
      const { start, end } = view.codeRange(toRange(span));
      const found = inner.getEncodedSemanticClassifications(
        file,
        { start, length: end - start },
        format,
      );
      const tokens = Array.from({ length: found.spans.length / 3 }, (_, index) => ({
        start: found.spans[index * 3]!,
        lengthAndKind: found.spans.slice(index * 3 + 1, index * 3 + 3),
      }));
      const spans = tokensToSource(view, tokens).flatMap((token) => [
        token.start,
        ...token.lengthAndKind,
      ]);
      return { ...found, spans };
    },
  };
}
