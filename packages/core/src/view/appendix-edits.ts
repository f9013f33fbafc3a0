import type { Edit } from "./edits";
import type { TypeView } from "./type-view";
import { GENERATED } from "./vocabulary";

const NAME = `${GENERATED}\\w+`;
const ONLY_OURS = new RegExp(`^import \\{[\\s,]*(${NAME}[\\s,]*)+\\} from .*(\\r?\\n)?`, "gm");
const LISTED = new RegExp(`,\\s*${NAME}|${NAME},?\\s*`, "g");

const endOf = ({ code, appendix }: TypeView) => code.length - appendix.length;

/** Whether TypeScript exports a declaration of the view's own, for code that it moves to another file. */
export function exportsGenerated(view: TypeView, { start, text }: Edit): boolean {
  return start >= endOf(view) && view.appendix !== "" && text.trim() === "export";
}

/** The other half of that: new text, less its imports of those declarations. */
export function withoutGeneratedImports(text: string): string {
  const unlisted = (list: string) => list.replace(LISTED, "");
  if (/^[\s,{}\w$]*$/.test(text)) return unlisted(text);
  const left = text.replace(ONLY_OURS, "").replace(/^import [^'"]*\} from/gm, unlisted);
  return text.startsWith("import") ? left.trimStart() : left;
}

/** Edits that keep off the view's appendix. What they put among its declarations ends the user's file. */
export function outsideAppendix(view: TypeView, edits: readonly Edit[]): Edit[] {
  const end = endOf(view);
  const lineBreak = view.source.includes("\r\n") ? "\r\n" : "\n";
  return edits.flatMap((edit) => {
    if (edit.end <= end) return edit;
    if (edit.start < end) return { ...edit, end };
    if (edit.text.trim() === "" || exportsGenerated(view, edit)) return [];
    const lead = lineBreak.repeat(view.source.endsWith("\n") ? 1 : 2);
    return { start: end, end, text: lead + edit.text.trim() + lineBreak };
  });
}
