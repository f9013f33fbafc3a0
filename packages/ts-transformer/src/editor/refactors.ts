import { refactoringsOf, type Refactoring } from "@pipewright/core/migrate";
import type { Range } from "@pipewright/core/syntax";
import type * as ts from "typescript";
import { selectionToCode } from "../mapping/ranges";
import { REFACTORINGS } from "../mapping/refactorings";
import { changesToSource, locationOf, nameAt } from "./changes";
import { toChange } from "./spans";
import type { EditorViews } from "./views";

type Selection = number | ts.TextRange;

const REFUSAL = {
  edits: [],
  notApplicableReason: "This change cannot keep the pipelines that it touches.",
};

const named = ({ title: name, kind }: (typeof REFACTORINGS)["toCalls"]) => ({
  name,
  description: name,
  action: { name, description: name, kind },
});

const OURS: Record<
  Refactoring["kind"],
  { name: string; description: string; action: ts.RefactorActionInfo }
> = {
  toPipeline: named(REFACTORINGS.toPipeline),
  toCalls: named(REFACTORINGS.toCalls),
  extractStages: {
    name: "Extract Symbol",
    description: "Extract constant",
    action: {
      name: "constant_scope_0",
      description: REFACTORINGS.extractStages.title,
      kind: REFACTORINGS.extractStages.kind,
    },
  },
};

/** These change other files too, which may have pipelines where this one has none. */
const REACHES_OTHERS = /^(Move to|Convert (export|parameters))/;

function rangeOf(selection: Selection): Range {
  return typeof selection === "number"
    ? { start: selection, end: selection }
    : { start: selection.pos, end: selection.end };
}

/** Our refactorings, and those of TypeScript's that keep the pipelines they touch. */
export function refactors(
  inner: ts.LanguageService,
  views: EditorViews,
): Partial<ts.LanguageService> {
  const { typescript } = views;
  /** An editor asks at each move of the cursor. */
  let last: { key: string; source: string; at: (selection: Range) => Refactoring[] } | undefined;

  function isConstant(file: string, name: string): boolean {
    const { Alias, Class, Function } = typescript.SymbolFlags;
    const program = inner.getProgram()!;
    const checker = program.getTypeChecker();
    const imported = checker
      .getSymbolsInScope(program.getSourceFile(file)!, Alias)
      .find((each) => each.name === name);
    const { flags = 0, valueDeclaration } = imported ? checker.getAliasedSymbol(imported) : {};
    const declared = valueDeclaration ? typescript.getCombinedNodeFlags(valueDeclaration) : 0;
    return Boolean(flags & (Class | Function) || declared & typescript.NodeFlags.Const);
  }

  function oursAt(file: string, selection: Selection): Refactoring[] {
    const document = views.documentOf(file);
    if (!document) return [];
    const key = file + JSON.stringify(document.options);
    if (last?.key !== key || last.source !== document.source)
      last = {
        key,
        source: document.source,
        at: refactoringsOf(document, (name) => isConstant(file, name)),
      };
    return last.at(rangeOf(selection));
  }

  /** `undefined` if the selected text is not in one piece in the view. */
  function selectionIn(file: string, selection: Selection): Selection | undefined {
    const view = views.of(file);
    if (!view) return selection;
    if (typeof selection === "number") return view.cursor(selection);
    const range = selectionToCode(view, rangeOf(selection));
    return range && { pos: range.start, end: range.end };
  }

  const theirEdits: ts.LanguageService["getEditsForRefactor"] = (
    file,
    format,
    selection,
    ...rest
  ) => {
    const selected = selectionIn(file, selection);
    if (selected === undefined) return REFUSAL;
    const refactor = inner.getEditsForRefactor(file, format, selected, ...rest);
    if (!refactor) return undefined;
    const edits = changesToSource(views, refactor.edits);
    if (!edits) return REFUSAL;
    const { renameFilename, renameLocation } = refactor;
    const view = renameFilename === undefined ? undefined : views.of(renameFilename);
    if (!view || renameLocation === undefined) return { ...refactor, edits };
    const [before, after] = [refactor.edits, edits].map(
      (all) => all.find(({ fileName }) => fileName === renameFilename)?.textChanges ?? [],
    );
    const location = locationOf(nameAt(view.code, before!, renameLocation), after!);
    return {
      ...refactor,
      edits,
      renameLocation: location,
      renameFilename: location === undefined ? undefined : renameFilename,
    };
  };

  /** Only carrying a refactoring out shows whether it can be. */
  function works(
    file: string,
    selection: Selection,
    name: string,
    action: ts.RefactorActionInfo,
    preferences?: ts.UserPreferences,
  ): boolean {
    if (action.notApplicableReason || !(views.of(file) || REACHES_OTHERS.test(name))) return true;
    const format = typescript.getDefaultFormatCodeSettings("\n");
    const target = action.isInteractive
      ? { targetFile: file.replace(/\.\w+$/, ".moved$&") }
      : undefined;
    try {
      const found = theirEdits(file, format, selection, name, action.name, preferences, target);
      return found !== undefined && found.edits.length > 0;
    } catch (error) {
      // TypeScript's own assertions may fail on the view's code.
      if (error instanceof Error && error.message.startsWith("Debug Failure")) return false;
      throw error;
    }
  }

  return {
    getApplicableRefactors(file, selection, preferences, trigger, kind, ...rest) {
      const ours = oursAt(file, selection).map((each) => OURS[each.kind]);
      const selected = selectionIn(file, selection);
      const theirs = (
        selected === undefined
          ? []
          : inner.getApplicableRefactors(file, selected, preferences, trigger, kind, ...rest)
      )
        .filter(({ name }) => !ours.some((each) => each.name === name))
        .map((refactor) => ({
          ...refactor,
          actions: refactor.actions
            .filter((action) => works(file, selection, refactor.name, action, preferences))
            // A range is in lines of the view.
            .map((action) => (views.of(file) ? { ...action, range: undefined } : action)),
        }));
      const asked = ours
        .filter(({ action }) => action.kind!.startsWith(kind ?? ""))
        .map(({ action, ...refactor }) => ({ ...refactor, actions: [action] }));
      return [...asked, ...theirs.filter(({ actions }) => actions.length > 0)];
    },

    getEditsForRefactor(fileName, format, selection, name, action, ...rest) {
      const isAsked = (each: (typeof OURS)[Refactoring["kind"]]) =>
        each.name === name && each.action.name === action;
      const own =
        Object.values(OURS).some(isAsked) &&
        oursAt(fileName, selection).find(({ kind }) => isAsked(OURS[kind]));
      if (!own) return theirEdits(fileName, format, selection, name, action, ...rest);
      const textChanges = own.edits.map(toChange);
      const rename = own.name && {
        renameFilename: fileName,
        renameLocation: locationOf(own.name, textChanges),
      };
      return { edits: [{ fileName, textChanges }], ...rename };
    },

    getMoveToRefactoringFileSuggestions: (file, selection, ...rest) =>
      inner.getMoveToRefactoringFileSuggestions(file, selectionIn(file, selection) ?? 0, ...rest),
  };
}
