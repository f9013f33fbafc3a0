import { dirname } from "node:path";
import { BUILD, compile, scan, SpanMap, type Compiled } from "@pipewright/core/compile";
import { isError, type Diagnostic } from "@pipewright/core/diagnostics";
import { resolveOptions, type ResolvedOptions } from "@pipewright/core/files";
import { SOURCE_FILE, type Options } from "@pipewright/core/options";
import { Retyping, viewOf, type TypeView } from "@pipewright/core/type-view";
import { version } from "../package.json";
import type { Origin } from "./source-maps";

/** One version of a file that may hold something to rewrite. */
export class Source {
  private result: Compiled | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    private readonly options: Options,
    /** All that the output depends on besides the text. */
    readonly fingerprint: string,
    readonly view: TypeView | undefined,
    /** TypeScript will emit it as ES5, where `for…of` reads only arrays. */
    readonly weakensForOf: boolean = false,
  ) {}

  /** What JavaScript is emitted from. */
  get compiled(): Compiled {
    return (this.result ??= compile(this.text, this.file, this.options, {
      weakensForOf: this.weakensForOf,
    }));
  }

  /** Errors that only compiling finds. */
  get lateErrors(): Diagnostic[] {
    return this.view?.hasErrors ? [] : this.compiled.diagnostics.filter(isError);
  }

  /** For the source maps of declarations. `undefined` if none may be emitted. */
  get viewOrigin(): Origin | undefined {
    const { file, text: source, view } = this;
    const spans = () => view?.spans ?? SpanMap.identity(source);
    return view?.hasErrors
      ? undefined
      : { file, source, text: view?.code ?? source, spans, shift: 0 };
  }

  /** The same for JavaScript. */
  get compiledOrigin(): Origin | undefined {
    const { code, spans, diagnostics } = this.compiled;
    const origin = { file: this.file, source: this.text, text: code, spans: () => spans, shift: 0 };
    return this.view?.hasErrors || diagnostics.some(isError) ? undefined : origin;
  }
}

export function isCompilable(file: string): boolean {
  return SOURCE_FILE.test(file) && !/\.d\.([^./\\]+\.)?[cm]?ts$/i.test(file);
}

/** A project's files. Each is compiled again only when its text or its options change. */
export class Sources {
  private readonly byFile = new Map<string, Source>();
  private readonly byFolder = new Map<string, ResolvedOptions & { fingerprint: string }>();
  private inline: object = {};
  /** Of the file that changed last, which is the one that is being typed in. */
  private typed: { file: string; fingerprint: string; retyping: Retyping } | undefined;

  /** `onCompiled` hears of each new version of a file. An editor has none, and gets views as keys are typed. */
  constructor(
    private readonly onCompiled?: (source: Source) => void,
    private readonly makeView: typeof viewOf = viewOf,
  ) {}

  /** Reads the options afresh from here on. */
  configure(inline: object): void {
    this.inline = inline;
    this.byFolder.clear();
  }

  get optionErrors(): Diagnostic[] {
    const all = [...this.byFolder.values()].flatMap(({ diagnostics }) => diagnostics);
    return [...new Map(all.map((each) => [each.message, each])).values()];
  }

  get manifests(): string[] {
    return [...new Set([...this.byFolder.values()].flatMap(({ manifest }) => manifest ?? []))];
  }

  /** `undefined` if the file is plainly none of our business. */
  get(file: string, text: string, isES5?: boolean): Source | undefined {
    if (!isCompilable(file) || (file.includes("/node_modules/") && !text.includes("|>"))) {
      return undefined;
    }
    const { options, fingerprint } = this.optionsOf(file);
    const known = this.byFile.get(file);
    const isKnown = known?.text === text && known.fingerprint === fingerprint;
    if (isKnown && (isES5 ?? known.weakensForOf) === known.weakensForOf) return known;
    this.byFile.delete(file);
    if (scan(text, options) === "skip") return undefined;
    const retyping = this.retypingOf(known, fingerprint);
    const view = retyping ? retyping.viewOf(text) : this.makeView(text, file, options);
    const source = new Source(file, text, options, fingerprint, view, isES5);
    this.byFile.set(file, source);
    this.onCompiled?.(source);
    return source;
  }

  private retypingOf(known: Source | undefined, fingerprint: string): Retyping | undefined {
    if (this.onCompiled || !known?.view || known.fingerprint !== fingerprint) return undefined;
    const { file, view } = known;
    if (this.typed?.file !== file || this.typed.fingerprint !== fingerprint)
      this.typed = { file, fingerprint, retyping: new Retyping(view) };
    return this.typed.retyping;
  }

  optionsOf(file: string): ResolvedOptions & { fingerprint: string } {
    let known = this.byFolder.get(dirname(file));
    if (!known) {
      const resolved = resolveOptions(file, this.inline);
      const fingerprint = [version, BUILD, ...Object.values(resolved.options)].join();
      this.byFolder.set(dirname(file), (known = { ...resolved, fingerprint }));
    }
    return known;
  }
}
