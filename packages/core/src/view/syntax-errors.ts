import { isError, type Diagnostic } from "../diagnostics/diagnostic";
import { Lines } from "../syntax/lines";
import type { Range } from "../syntax/nodes";
import { maskOf } from "./mask";
import type { TypeView } from "./type-view";

/** What a host's TypeScript says of a file. Each error comes with its place in the source. */
export interface Opinions<Each> {
  /** The syntax errors of the text that `syntaxMaskOf` gives. */
  readonly parsed: readonly (readonly [Each, Range])[];
  /** The view's type errors. TypeScript finds `const a;` and a stray `break` only as it checks. */
  check(): readonly (readonly [Each, Range])[];
}

export interface SyntaxErrors<Each> {
  /** The view's own diagnostics, less a syntax error that TypeScript words better. */
  readonly own: readonly Diagnostic[];
  readonly parsed: readonly Each[];
  /** A host that goes on to report type errors will report these then. */
  readonly checked: readonly Each[];
}

const SYNTAX = "PW001";

/** Where TypeScript's grammar errors and redeclarations are numbered. */
const isGrammatical = (code: number) => code < 2000 || [2300, 2364, 2451, 18016].includes(code);

/** The mask, also of pipelines that are too broken to be known, and where those may be. */
function roughMaskOf(view: TypeView): { text: string; operators: number[] } {
  const mask = maskOf(view, true);
  const operators = Array.from(mask.matchAll(/\|\s?>/g), ({ index }) => index);
  if (operators.length === 0) return { text: mask, operators };
  const topic = view.options.topicToken;
  const inOperandPlace = new RegExp(
    `(?<=(?:[([{,:=?|&]|\\.\\.\\.)\\s{0,80})${topic.replace(/./g, "[\\$&]")}`,
    "g",
  );
  const text = mask.replaceAll("|>", "||").replace(inOperandPlace, "$".repeat(topic.length * 2));
  return { text, operators };
}

/** Whether the rough mask may fail to be standard code from an operator on, where the source is right. */
function isUnsure({ options }: TypeView, mask: string, operator: number, end: number): boolean {
  const rest = mask.slice(operator, end);
  const isBare = /^\|\|\s*(await\b|yield\b|(async\b\s*)?([\w$]+|\([^()]*\)(:.*)?)\s*=>|$)/;
  return isBare.test(rest) || rest.includes(options.topicToken);
}

const syntaxErrorOf = ({ diagnostics }: TypeView) =>
  diagnostics.find((each) => isError(each) && each.code === SYNTAX);

/** Standard code with the source's length, lines and syntax errors. `undefined` if the source parses. */
export function syntaxMaskOf(view: TypeView): string | undefined {
  return syntaxErrorOf(view) && roughMaskOf(view).text;
}

/** A pipeline that had to be finished for the parser is found wanting only at the next token. */
function reachOf({ source, spans }: TypeView, pipeline: Range): Range {
  const isRepaired = spans.spans.some(
    ({ isCopied, start, end }) =>
      !isCopied && start === end && pipeline.start < start && end <= pipeline.end,
  );
  if (!isRepaired) return pipeline;
  const next = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*(?:[a-z]+\s+)?/y;
  next.lastIndex = pipeline.end;
  next.test(source);
  return { start: pipeline.start, end: next.lastIndex };
}

/**
 * The errors of a view that `hasErrors`. Our parser stops at its first, and only in a pipeline does it
 * know more than TypeScript's.
 */
export function syntaxErrors<Each extends { readonly code: number }>(
  view: TypeView,
  opinions: Opinions<Each>,
): SyntaxErrors<Each> {
  const { diagnostics, source } = view;
  const error = syntaxErrorOf(view);
  if (!error) return { own: diagnostics, parsed: [], checked: [] };
  const lines = new Lines(source);
  const lineOf = (offset: number): Range => {
    const { line } = lines.at(offset);
    return { start: lines.starts[line]!, end: (lines.starts[line + 1] ?? source.length + 1) - 1 };
  };
  const isIn = (offset: number) => (range: Range) => range.start <= offset && offset <= range.end;
  const { text, operators } = roughMaskOf(view);
  const unknown = operators.map((start) => ({ start, end: lineOf(start).end }));
  const near = view.pipelines.filter(({ start }) => start <= error.start).slice(-100);
  const broken = [...near.map((each) => reachOf(view, each)), ...unknown].find(isIn(error.start));

  // There TypeScript would speak of the mask, or repeat what we say.
  const unsure = operators.filter((at) => isUnsure(view, text, at, lineOf(at).end)).map(lineOf);
  const silenced = broken
    ? [...unsure, { start: broken.start, end: lineOf(broken.end).end }]
    : unsure;
  const parsed = opinions.parsed.filter(([, { start }]) => !silenced.some(isIn(start)));
  const found = parsed.map(([each]) => each);
  if (broken) return { own: diagnostics, parsed: found, checked: [] };
  const own = diagnostics.filter((each) => each !== error);
  if (found.length > 0) return { own, parsed: found, checked: [] };

  const checked = opinions.check().filter(([{ code }]) => isGrammatical(code));
  return checked.some(([, { start }]) => isIn(start)(lineOf(error.start)))
    ? { own, parsed: [], checked: checked.map(([each]) => each) }
    : { own: diagnostics, parsed: [], checked: [] };
}
