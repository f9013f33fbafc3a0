import { analyse, type Analysis } from "../analyse";
import { Reporter } from "../diagnostics/reporter";
import type { Unit } from "../find/unit";
import { isStackOverflow } from "../parse/parse";
import { scan } from "../parse/scan";
import type { Node, NodeOf, Range } from "../syntax/nodes";
import {
  afterChange,
  changeBetween,
  excerptOf,
  listsAround,
  textOf,
  type Change,
  type Excerpt,
} from "./excerpt";
import { render } from "./render";
import type { Rendering } from "./rendering";
import { spliced } from "./splice";
import { TypeView } from "./type-view";
import { analyseRepaired, readForView, viewOf } from "./view";
import { TOPIC_NAME } from "./vocabulary";

/** A version of the file that parses. */
interface Base {
  readonly view: TypeView;
  readonly program: NodeOf<"Program">;
  /** The highest number in the name of one of its topics. */
  readonly topics: number;
}

const isModule = ({ body }: NodeOf<"Program">) =>
  body.some(({ type }) => /^(Import|Export)/.test(type));

/** Whether a window still starts and ends between the statements of its list, and in no comment. */
function isWhole({ program, comments }: Unit, { listStart }: Excerpt, window: Range): boolean {
  const list = listsAround(program, window).find((each) =>
    listStart === undefined ? each === program : each !== program && each.start === listStart,
  );
  const items: readonly Node[] | undefined = list?.body;
  const isCut = (at: number) =>
    [...items!, ...comments].some(({ start, end }) => start < at && at < end);
  return items !== undefined && !isCut(window.start) && !isCut(window.end);
}

/**
 * The views of a file that is being typed in. Each reads only the statements around what has changed
 * since a version that parsed. The whole file is read when a view is asked for its diagnostics.
 */
export class Retyping {
  private base: Base | undefined;

  constructor(private readonly first: TypeView) {
    this.remember(first, readForView(first.source, first.file, first.options).analysis);
  }

  viewOf(source: string): TypeView | undefined {
    const { file, options } = this.first;
    const rendering = this.base && this.rendered(this.base, source);
    if (!rendering?.pipelines.length) {
      return viewOf(source, file, options, (view, analysis) => this.remember(view, analysis));
    }
    const diagnose = () => {
      const { analysis, diagnostics } = readForView(source, file, options);
      if (rendering.isExact) this.remember(view, analysis);
      return diagnostics;
    };
    const view: TypeView = new TypeView(file, source, options, diagnose, rendering);
    return view;
  }

  private remember(view: TypeView, analysis: Analysis | undefined): void {
    if (!analysis) return;
    const numbers = Array.from(view.code.matchAll(TOPIC_NAME), ([name]) =>
      Number(name.replace(/\D/g, "")),
    );
    const topics = numbers.reduce((a, b) => Math.max(a, b), 0);
    this.base = { view, program: analysis.unit.program, topics };
  }

  /** `undefined` if what lies outside the excerpt could bear on the result. */
  private rendered(base: Base, source: string): (Rendering & { isExact: boolean }) | undefined {
    const { view, program } = base;
    const { length } = view.source;
    // How a shift is read depends on declarations anywhere in the file.
    const mayShift = (text: string) =>
      (view.options.shiftPipes || text.includes("use pipe")) &&
      scan(text.replaceAll("|>", "||"), view.options) === "rewrite";
    if (mayShift(source) || mayShift(view.source)) return undefined;
    const change = changeBetween(view.source, source);
    const excerpt = excerptOf(program, length, change);
    const { window, unread } = excerpt;
    if (unread.reduce((sum, { start, end }) => sum + end - start, 0) < length / 2) return undefined;
    const isApart =
      /^[\s{]?$/.test(view.source[window.start - 1] ?? "") &&
      /^[\s}]?$/.test(view.source[window.end] ?? "");
    const text = textOf(excerpt, source, change);
    const suppresses = (each: string) => /@ts-(expect-error|ignore)/.test(each);
    if (!isApart || suppresses(text) || suppresses(view.source.slice(window.start, window.end)))
      return undefined;
    try {
      return this.renderedExcerpt(base, text, excerpt, change);
    } catch (error) {
      if (isStackOverflow(error)) return undefined;
      throw error;
    }
  }

  private renderedExcerpt(
    { view, program, topics }: Base,
    text: string,
    excerpt: Excerpt,
    change: Change,
  ) {
    const { file, options } = view;
    const { window, unread } = excerpt;
    const end = window.end + change.growth;
    const reporter = new Reporter(file, text);
    const exact = analyse(text, options, reporter);
    if (reporter.diagnostics.some(({ code }) => code.startsWith("PW02"))) return undefined;
    if (!exact) {
      const [error] = reporter.diagnostics;
      const next = unread.find(({ start }) => start > change.start);
      const isNear =
        window.start <= error!.start && (!next || error!.start < afterChange(change, next.start));
      // What is unread may close these.
      if (!isNear || /Unterminated (template|comment|JSX)/.test(error!.message)) return undefined;
    }
    const read = exact ? { analysis: exact, insertions: [] } : analyseRepaired(text, file, options);
    if (!read || read.insertions.some(({ offset }) => offset < window.start || offset > end))
      return undefined;
    const { analysis, insertions } = read;
    const after = analysis.unit.program;
    const added = insertions.reduce((sum, each) => sum + each.text.length, 0);
    const isAlike =
      after.sourceType === program.sourceType && isModule(after) === isModule(program);
    if (!isAlike || !isWhole(analysis.unit, excerpt, { start: window.start, end: end + added }))
      return undefined;
    const rendering = spliced(
      view,
      render(analysis, insertions, topics),
      window,
      change,
      view.source.length,
    );
    return rendering && { ...rendering, isExact: exact !== undefined };
  }
}
