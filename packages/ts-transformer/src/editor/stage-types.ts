import type { TypeView } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import { tokenAt } from "../internals";
import { hintToSource, hoverAt, stageHintsIn, type ValuePlace } from "../mapping/hints";
import { spansToSource, toRange, toSpan } from "./spans";
import type { EditorViews } from "./views";

/** Hover on an operator or a topic, and a hint after each stage. */
export function stageTypes(
  inner: ts.LanguageService,
  views: EditorViews,
): Partial<ts.LanguageService> {
  const { typescript } = views;

  function typeOf(view: TypeView, { offset, isStatement }: ValuePlace): string {
    const program = inner.getProgram()!;
    const value = tokenAt(typescript, program.getSourceFile(view.file)!, offset).parent;
    const statement =
      isStatement && typescript.findAncestor(value, typescript.isExpressionStatement);
    const node = statement ? statement.expression : value;
    const checker = program.getTypeChecker();
    const flags = typescript.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    return view.reword(checker.typeToString(checker.getTypeAtLocation(node), node, flags));
  }

  return {
    getQuickInfoAtPosition(file, position, ...rest) {
      const view = views.of(file);
      const hover = view && hoverAt(view, position);
      if (!hover) return inner.getQuickInfoAtPosition(file, position, ...rest);
      return {
        kind: typescript.ScriptElementKind.constElement,
        kindModifiers: "",
        textSpan: toSpan(hover.range),
        displayParts: [{ kind: "text", text: `${hover.label}: ${typeOf(view, hover.value)}` }],
      };
    },

    provideInlayHints(file, span, preferences) {
      const view = views.of(file);
      const asked = view ? toSpan(view.codeRange(toRange(span))) : span;
      const hints = spansToSource(views, file, inner.provideInlayHints(file, asked, preferences))!;
      if (!view) return hints;
      const { Parameter, Type } = typescript.InlayHintKind;
      const own = hints.flatMap((hint) => {
        const position = hintToSource(view, hint.position, hint.kind === Parameter);
        return position === undefined ? [] : { ...hint, position };
      });
      const stages = stageHintsIn(view, toRange(span)).map(({ position, value }) => ({
        text: `: ${typeOf(view, value)}`,
        position,
        kind: Type,
        whitespaceBefore: true,
      }));
      return [...own, ...stages].sort((a, b) => a.position - b.position);
    },
  };
}
