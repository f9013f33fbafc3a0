import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import {
  Compartment,
  EditorState,
  StateEffect,
  StateField,
  type Extension,
} from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Diagnostic } from "@pipewright/core/diagnostics";
import type { Range } from "@pipewright/core/syntax";
import type { Sketch } from "./sketch";

const PIPE = Decoration.mark({ class: "pipe" });

const setPipes = StateEffect.define<DecorationSet>();

const pipes = StateField.define({
  create: () => Decoration.none,
  update: (marks, { changes, effects }) =>
    effects.find((effect) => effect.is(setPipes))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const languageOf = (language: Sketch["language"]) =>
  javascript({ typescript: language.startsWith("ts"), jsx: language !== "ts" });

/** One pane of code. It is read-only unless someone listens for edits. */
export class Editor {
  private readonly view: EditorView;
  private readonly language = new Compartment();
  private shownLanguage: Sketch["language"] = "ts";

  constructor(parent: HTMLElement, label: string, onEdit?: () => void) {
    // The page runs the code on this key.
    const keys = [...defaultKeymap, ...historyKeymap].filter(({ key }) => key !== "Mod-Enter");
    const editing: Extension = onEdit
      ? [history(), EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit())]
      : EditorState.readOnly.of(true);
    const extensions = [
      editing,
      keymap.of(keys),
      lineNumbers(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      this.language.of(languageOf(this.shownLanguage)),
      pipes,
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    if (insert === this.text) return;
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  highlightAs(language: Sketch["language"]): void {
    if (language === this.shownLanguage) return;
    this.shownLanguage = language;
    this.view.dispatch({ effects: this.language.reconfigure(languageOf(language)) });
  }

  /** CodeMirror's grammar knows no pipelines, so the compiler says where their tokens are. */
  markPipes(ranges: readonly Range[]): void {
    const marks = Decoration.set(
      ranges.map(({ start, end }) => PIPE.range(start, end)),
      true,
    );
    this.view.dispatch({ effects: setPipes.of(marks) });
  }

  underline(diagnostics: readonly Diagnostic[]): void {
    const { text, view } = this;
    const marks = diagnostics.map(({ start, end, severity, code, message }) => {
      // What is missing at the end of the text has no width, so the last character takes the line.
      const isBlank = text.slice(start, end).trim() === "";
      const from = isBlank ? Math.max(0, text.slice(0, start).trimEnd().length - 1) : start;
      const to = isBlank ? Math.min(from + 1, text.length) : end;
      return { from, to, severity, message, source: code };
    });
    view.dispatch(setDiagnostics(view.state, marks));
  }

  select({ start, end }: Range): void {
    this.view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
    this.view.focus();
  }
}
