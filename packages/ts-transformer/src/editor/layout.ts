import { maskOf, type TypeView } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import { harmlessFormatting } from "../mapping/edits";
import { toChange, toEdit } from "./spans";
import type { EditorViews } from "./views";

const FORMATTING = [
  "getFormattingEditsForDocument",
  "getFormattingEditsForRange",
  "getFormattingEditsAfterKeystroke",
] as const;

/** These would misread a bare arrow, and have nothing to find inside one. */
const OUTLINES = ["getNavigationTree", "getNavigationBarItems"] as const;

const OTHERS = [
  "commentSelection",
  "getBraceMatchingAtPosition",
  "getBreakpointStatementAtPosition",
  "getDocCommentTemplateAtPosition",
  "getEncodedSyntacticClassifications",
  "getIndentationAtPosition",
  "getJsxClosingTagAtPosition",
  "getLinkedEditingRangeAtPosition",
  "getNameOrDottedNameSpan",
  "getOutliningSpans",
  "getSmartSelectionRange",
  "getSpanOfEnclosingComment",
  "isValidBraceCompletionAtPosition",
  "toggleLineComment",
  "toggleMultilineComment",
  "uncommentSelection",
] as const;

type Name = (typeof FORMATTING | typeof OUTLINES | typeof OTHERS)[number];
type Method = (file: string, ...rest: unknown[]) => unknown;

/** Features that read only syntax. They get a mask of the source, so every position is the user's. */
export function layout(
  inner: ts.LanguageService,
  views: EditorViews,
  host: ts.LanguageServiceHost,
): Partial<ts.LanguageService> {
  const { typescript } = views;

  function maskedService(hidesArrows: boolean): ts.LanguageService {
    const masked: ts.LanguageServiceHost = {
      getCompilationSettings: () => host.getCompilationSettings(),
      getCurrentDirectory: () => host.getCurrentDirectory(),
      getDefaultLibFileName: (options) => host.getDefaultLibFileName(options),
      getScriptFileNames: () => [],
      getScriptKind: host.getScriptKind?.bind(host),
      getScriptVersion: (file) => host.getScriptVersion(file),
      getScriptSnapshot: (file) =>
        typescript.ScriptSnapshot.fromString(maskOf(views.of(file)!, hidesArrows)),
      fileExists: (file) => host.fileExists(file),
      readFile: (file) => host.readFile(file),
    };
    return typescript.createLanguageService(
      masked,
      undefined,
      typescript.LanguageServiceMode.Syntactic,
    );
  }

  function route(
    names: readonly Name[],
    answer: (view: TypeView, ask: (service: ts.LanguageService) => unknown) => unknown,
  ) {
    return names.map((name): [Name, Method] => [
      name,
      (file, ...rest) => {
        const ask = (service: ts.LanguageService) => (service[name] as Method)(file, ...rest);
        const view = views.of(file);
        return view ? answer(view, ask) : ask(inner);
      },
    ]);
  }

  const [withArrows, withoutArrows] = [maskedService(false), maskedService(true)];
  return Object.fromEntries([
    ...route(FORMATTING, (view, ask) =>
      harmlessFormatting(view, (ask(withoutArrows) as ts.TextChange[]).map(toEdit)).map(toChange),
    ),
    ...route(OUTLINES, (_, ask) => ask(withoutArrows)),
    ...route(OTHERS, (_, ask) => ask(withArrows)),
  ]);
}
