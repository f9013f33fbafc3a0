// Compiles and views a component part by part. The markup between the parts is left as it is.
import { compile, compiled, type Compiled } from "../compile";
import { isError, type Diagnostic } from "../diagnostics/diagnostic";
import { Reporter } from "../diagnostics/reporter";
import type { Options } from "../options/options";
import { resolveOptions } from "../options/resolve";
import { scan } from "../parse/scan";
import { SpanMap, type Span } from "../print/spans";
import type { Printed } from "../print/text";
import { TypeView } from "../view/type-view";
import { viewOf } from "../view/view";
import { astroParts } from "./astro";
import { templateOptions } from "./directive";
import { codeOf, excerptOf, piecesOf, type Excerpt, type Piece } from "./excerpt";
import { mentionsOf } from "./mentions";
import type { Language, Part } from "./part";
import { svelteParts } from "./svelte";
import { vueParts, type VueSyntax } from "./vue";

export const COMPONENT_FILE: RegExp = /\.(?:vue|svelte|astro)$/i;

const PLUGINS: Record<Language, string[]> = {
  js: [],
  jsx: [],
  ts: ["typescript"],
  tsx: ["jsx", "typescript"],
};

type Task = Part & { readonly options: Options };

/** The parts that may hold something to rewrite, in order. A host may give Vue any extension. */
function partsOf(source: string, file: string, options: Options, vue?: VueSyntax): Task[] {
  if (scan(source, options) === "skip") return [];
  const read = /\.svelte$/i.test(file)
    ? svelteParts
    : /\.astro$/i.test(file)
      ? astroParts
      : vueParts;
  const parts = read(source, file, vue);
  const inTemplate = templateOptions(source, parts, options);
  return parts
    .map((part) => ({ ...part, options: part.kind === "script" ? options : inTemplate }))
    .filter((part) => scan(codeOf(source, part), part.options) !== "skip")
    .sort((a, b) => a.start - b.start);
}

/** Each part that may hold a pipeline, with the text of a program that has it at the same offsets. */
export function componentExcerpts(
  source: string,
  file: string,
  options: Options,
): (Part & { readonly text: string })[] {
  return partsOf(source, file, options).map((part) => ({
    ...part,
    text: excerptOf(source, part).text,
  }));
}

/** Gathers a component's output. Parts must come in order. */
class Assembly {
  readonly reporter: Reporter;
  private readonly spans: Span[] = [];
  private code = "";
  private from = 0;

  constructor(
    file: string,
    private readonly source: string,
  ) {
    this.reporter = new Reporter(file, source);
  }

  add(
    part: Part,
    excerpt: Excerpt,
    output: Printed & { diagnostics: readonly Diagnostic[]; appendix?: string },
  ): void {
    const inside = (offset: number) => Math.max(part.start, Math.min(offset, part.end));
    for (const each of output.diagnostics) {
      const place = this.reporter.place({ start: inside(each.start), end: inside(each.end) });
      this.reporter.diagnostics.push({ ...each, ...place });
    }
    if (output.code === excerpt.text) return;
    const pieces = piecesOf(part, excerpt, output, output.appendix);
    if (!pieces) return this.reporter.report("awaitInTemplate", part, {});
    this.copyUpTo(part.start);
    for (const piece of pieces) this.push(piece);
    this.from = part.end;
  }

  finish(): Printed {
    this.copyUpTo(this.source.length);
    return { code: this.code, spans: new SpanMap(this.spans) };
  }

  private copyUpTo(end: number): void {
    const { from: start, source } = this;
    if (start < end) this.push({ text: source.slice(start, end), start, end, isCopied: true });
  }

  private push(piece: Piece): void {
    this.spans.push({ ...piece, generated: this.code.length });
    this.code += piece.text;
  }
}

/** `compile`, for the scripts and the template of a Vue, Svelte or Astro component. */
function compileComponent(
  source: string,
  file: string,
  options: Options,
  vue?: VueSyntax,
): Compiled {
  const assembly = new Assembly(file, source);
  for (const part of partsOf(source, file, options, vue)) {
    const excerpt = excerptOf(source, part, part.kind === "script" ? mentionsOf(source, part) : "");
    const name = COMPONENT_FILE.test(file) ? file : `${file}.vue`;
    assembly.add(
      part,
      excerpt,
      compile(excerpt.text, name, part.options, { plugins: PLUGINS[part.language] }),
    );
  }
  const { diagnostics } = assembly.reporter;
  return compiled(
    file,
    source,
    diagnostics,
    diagnostics.some(isError) ? undefined : assembly.finish(),
  );
}

/** `compileFile`, for a component. */
export function compileComponentFile(
  source: string,
  file: string,
  inline: unknown,
  settings: { readonly hostMode?: string | undefined; readonly vue?: VueSyntax } = {},
): Compiled {
  const { options, diagnostics } = resolveOptions(file, inline, settings.hostMode);
  if (diagnostics.some(isError)) return compiled(file, source, diagnostics);
  return compileComponent(source, file, options, settings.vue);
}

/** `viewOf`, for a component. The view is a component too, for the framework's own tools to read. */
export function viewComponent(
  source: string,
  file: string,
  options: Options,
): TypeView | undefined {
  const assembly = new Assembly(file, source);
  const views = partsOf(source, file, { ...options, mode: "development" }).flatMap((part) => {
    const excerpt = excerptOf(source, part);
    const view = viewOf(excerpt.text, `${file}.${part.language}`, part.options);
    if (view) assembly.add(part, excerpt, view);
    return view ?? [];
  });
  if (views.length === 0) return undefined;
  return new TypeView(file, source, options, assembly.reporter.diagnostics, {
    ...assembly.finish(),
    appendix: "",
    pipelines: views.flatMap(({ pipelines }) => pipelines),
    suppressions: views.flatMap(({ suppressions }) => suppressions),
  });
}
