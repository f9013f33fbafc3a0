import type * as ts from "typescript";
import { syntaxErrorsOf, toSource, toTypeScript, typeProblemsOf } from "../diagnostics";
import { announceFixes, syntaxErrorsIn } from "../internals";
import { FIXABLE_CODES, slipsAt } from "../mapping/problems";
import { toChange } from "./spans";
import type { EditorViews } from "./views";

/** TypeScript's diagnostics in the user's text, and our own beside them, with their fixes. */
export function problems(
  inner: ts.LanguageService,
  views: EditorViews,
): Partial<ts.LanguageService> {
  const { shownOf, typescript } = views;
  const fileOf = (name: string) => inner.getProgram()?.getSourceFile(name);
  announceFixes(typescript, FIXABLE_CODES);

  function typeProblemsIn(name: string) {
    const found = inner.getSemanticDiagnostics(name);
    const shown = shownOf(fileOf(name)!);
    return { shown, ...(shown ? typeProblemsOf(found, shown) : { kept: found, slips: [] }) };
  }

  function getSemanticDiagnostics(name: string): ts.Diagnostic[] {
    const { shown, kept, slips } = typeProblemsIn(name);
    return [
      ...typescript.sortAndDeduplicateDiagnostics([
        ...kept.map((each) => toSource(each, shownOf)),
        ...slips.map((slip) => toTypeScript(slip, shown!.file)),
      ]),
    ];
  }

  return {
    getSemanticDiagnostics,

    getSyntacticDiagnostics(name) {
      const found = inner.getSyntacticDiagnostics(name);
      const shown = shownOf(fileOf(name)!);
      if (!shown) return found;
      const { view, file } = shown;
      const { getSyntacticDiagnostics } = inner.getProgram()!;
      const { own, parsed } = view.hasErrors
        ? syntaxErrorsOf(
            shown,
            (text) => syntaxErrorsIn(typescript, file, text, getSyntacticDiagnostics),
            () => (views.checksTypes ? getSemanticDiagnostics(name) : []),
          )
        : { own: view.diagnostics, parsed: found.map((each) => toSource(each, shownOf)) };
      const optionErrors = views.sources.optionErrors.map((error) => ({
        ...error,
        start: 0,
        end: 0,
      }));
      const ours = [...optionErrors, ...own].map((each) => toTypeScript(each, file));
      return [...ours, ...parsed] as ts.DiagnosticWithLocation[];
    },

    getSuggestionDiagnostics(name) {
      const view = views.of(name);
      const found = inner
        .getSuggestionDiagnostics(name)
        .filter(({ start }) => view?.isCopied(start) ?? true);
      return found.map((each) => toSource(each, shownOf));
    },

    getCodeFixesAtPosition(fileName, start, end, codes, ...rest) {
      const others = codes.filter((code) => !FIXABLE_CODES.includes(code));
      const slips = others.length < codes.length ? typeProblemsIn(fileName).slips : [];
      const own = slipsAt(slips, { start, end }, codes)
        .flatMap(({ fixes }) => fixes)
        .map(({ name, title, edits }) => ({
          fixName: name,
          description: title,
          changes: [{ fileName, textChanges: edits.map(toChange) }],
        }));
      if (others.length === 0) return own;
      return [...own, ...inner.getCodeFixesAtPosition(fileName, start, end, others, ...rest)];
    },
  };
}
