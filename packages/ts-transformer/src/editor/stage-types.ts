import type { Range } from "@pipewright/core/syntax";
import type { Outline, TypeView } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import { tokenAt } from "../internals";
import { spansToSource, toRange, toSpan } from "./spans";
import type { EditorViews } from "./views";

/** Hover on an operator or a topic, and a hint after each stage. */
export function stageTypes(
  inner: ts.LanguageService,
  views: EditorViews,
): Partial<ts.LanguageService> {
  const { typescript } = views;

  function valueAt(view: TypeView, range: Range): ts.Node | undefined {
    const file = inner.getProgram()?.getSourceFile(view.file);
    const offset = view.valueOffset(range);
    return file && offset !== undefined ? tokenAt(typescript, file, offset).parent : undefined;
  }

  /** What a stage gives is what the next one gets. A whole statement has no parentheses of its own. */
  function resultOf(view: TypeView, pipeline: Outline, index: number): ts.Node | undefined {
    const { stages } = pipeline;
    const value = valueAt(view, stages[index + 1]?.operator ?? pipeline);
    if (value || index < stages.length - 1) return value;
    const input = valueAt(view, stages[index]!.operator);
    return typescript.findAncestor(input, typescript.isExpressionStatement)?.expression;
  }

  function typeOf(view: TypeView, node: ts.Node): string {
    const checker = inner.getProgram()!.getTypeChecker();
    const flags = typescript.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    return view.reword(checker.typeToString(checker.getTypeAtLocation(node), node, flags));
  }

  function hintsIn(view: TypeView, { start, end }: Range): ts.InlayHint[] {
    return view.pipelines.flatMap((pipeline) =>
      pipeline.stages.flatMap(({ body }, index) => {
        const isAsked = start <= body.end && body.end <= end && body.start < body.end;
        const result = isAsked && resultOf(view, pipeline, index);
        if (!result) return [];
        const kind = typescript.InlayHintKind.Type;
        return {
          text: `: ${typeOf(view, result)}`,
          position: body.end,
          kind,
          whitespaceBefore: true,
        };
      }),
    );
  }

  return {
    getQuickInfoAtPosition(file, position, ...rest) {
      const view = views.of(file);
      const range = view?.pipelines
        .flatMap(({ stages }) => stages.flatMap(({ operator, topics }) => [operator, ...topics]))
        .find(({ start, end }) => start <= position && position < end);
      const value = view && range && valueAt(view, range);
      if (!value) return inner.getQuickInfoAtPosition(file, position, ...rest);
      const text = view.source.slice(range.start, range.end);
      const label = text === view.options.topicToken ? text : "(piped value)";
      return {
        kind: typescript.ScriptElementKind.constElement,
        kindModifiers: "",
        textSpan: toSpan(range),
        displayParts: [{ kind: "text", text: `${label}: ${typeOf(view, value)}` }],
      };
    },

    provideInlayHints(file, span, preferences) {
      const view = views.of(file);
      const asked = view ? toSpan(view.codeRange(toRange(span))) : span;
      const hints = spansToSource(views, file, inner.provideInlayHints(file, asked, preferences))!;
      if (!view) return hints;
      const own = hints.flatMap((hint) => {
        // A parameter's name stands before what it is about, and any other hint after it.
        const subject = hint.position - (hint.kind === typescript.InlayHintKind.Parameter ? 0 : 1);
        if (!view.isCopied(subject)) return [];
        return { ...hint, position: view.spans.sourceStart(subject) + hint.position - subject };
      });
      return [...own, ...hintsIn(view, toRange(span))].sort((a, b) => a.position - b.position);
    },
  };
}
