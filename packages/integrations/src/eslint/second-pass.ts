/**
 * Some rules, such as those of React's compiler, parse `sourceCode.text` themselves, and go quiet if
 * they cannot. So a file with a `|>` is linted a second time, with the same tree and the compiled text.
 * No node is visited then, which leaves only the rules that report without looking at the tree.
 */
import type { SpanMap } from "@pipewright/core/compile";
import { isError } from "@pipewright/core/diagnostics";
import { compileFile } from "@pipewright/core/files";
import { Lines } from "@pipewright/core/syntax";
import { SourceCode, type Linter } from "eslint";
import { withDirectivesApplied, type Directive } from "./directives";
import type { Parsed } from "./host-parser";
import { isComponent, readLinted } from "./reading";

interface Passes {
  readonly code: string;
  readonly spans: SpanMap;
  /** Of the first pass. ESLint does not ask for directives if comments may not configure it. */
  parsed?: Parsed;
  directives?: readonly Directive[];
}

const passesOf = new Map<string | undefined, Passes>();

const withoutShebang = (text: string) => text.replace(/^#!/, "//");

/** The text for a second pass, if the file needs one. */
export function beginPasses(source: string, file: string): string | undefined {
  passesOf.delete(file);
  if (isComponent(file) || !source.includes("|>")) return undefined;
  if (!readLinted(source, file).chains.some(({ operator }) => operator === "|>")) return undefined;
  const { code, spans, diagnostics } = compileFile(source, file, { mode: "development" });
  if (diagnostics.some(isError)) return undefined;
  passesOf.set(file, { code, spans });
  return code;
}

export function parsedOnce(text: string, file: string | undefined, parse: () => Parsed): Parsed {
  const passes = passesOf.get(file);
  if (!passes) return parse();
  if (withoutShebang(passes.code) !== withoutShebang(text)) return (passes.parsed = parse());
  if (!passes.parsed) throw new SyntaxError("The first pass has reported why.");
  return passes.parsed;
}

/** ESLint's types leave out what only its linter calls. */
const LinterSourceCode = SourceCode as unknown as new (config: object) => {
  traverse(): Iterable<unknown>;
  getDisableDirectives(): { directives: Directive[]; problems: unknown[] };
};

/** The source code for the pass that `original` was made for. */
export function sourceCodeOfPass(original: SourceCode, file: string): unknown {
  const passes = passesOf.get(file);
  if (!passes) return original;
  const { text, ast, hasBOM, parserServices, scopeManager, visitorKeys } = original;
  const isSecond = text === passes.code;
  class OfPass extends LinterSourceCode {
    override traverse() {
      return isSecond ? [] : super.traverse();
    }

    override getDisableDirectives() {
      if (isSecond) return { directives: [], problems: [] };
      const found = super.getDisableDirectives();
      passes!.directives = found.directives;
      return found;
    }
  }
  return new OfPass({ text, ast, hasBOM, parserServices, scopeManager, visitorKeys });
}

function inSource(found: Linter.LintMessage[], { code, spans }: Passes, source: string) {
  const [compiled, written] = [new Lines(code), new Lines(source)];
  const offsetOf = (line: number, column: number) => compiled.starts[line - 1]! + column - 1;
  const copied = ({ range: [start, end], text }: { range: [number, number]; text: string }) => {
    const span = spans.spanAt(start)!;
    if (!span.isCopied || end > span.generated + span.text.length) return undefined;
    const from = spans.sourceStart(start);
    return { range: [from, from + end - start] as [number, number], text };
  };
  return found.map(({ fix, suggestions, ...message }): Linter.LintMessage => {
    const { line, column, endLine = line, endColumn = column } = message;
    // Nested calls have their stages in the other order.
    const [from, to] = [
      spans.sourceStart(offsetOf(line, column)),
      spans.sourceEnd(offsetOf(endLine, endColumn)),
    ]
      .sort((a, b) => a - b)
      .map((offset) => written.at(offset));
    const movedFix = fix && copied(fix);
    const movedSuggestions = suggestions?.flatMap((each) => {
      const moved = copied(each.fix);
      return moved ? { ...each, fix: moved } : [];
    });
    return {
      ...message,
      line: from!.line + 1,
      column: from!.column + 1,
      endLine: to!.line + 1,
      endColumn: to!.column + 1,
      ...(movedFix && { fix: movedFix }),
      ...(movedSuggestions?.length && { suggestions: movedSuggestions }),
    };
  });
}

/** The messages of the first pass, and those of each rule that reported only in the second. */
export function endPasses(
  [first = [], second = []]: Linter.LintMessage[][],
  source: string,
  file: string,
): Linter.LintMessage[] {
  const passes = passesOf.get(file);
  passesOf.delete(file);
  const heard = new Set(first.map(({ ruleId }) => ruleId));
  const added = second.filter(({ ruleId }) => ruleId !== null && !heard.has(ruleId));
  if (!passes || added.length === 0) return first;
  return withDirectivesApplied(first, inSource(added, passes, source), passes.directives ?? []);
}
