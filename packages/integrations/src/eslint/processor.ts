import { Lines, type Range } from "@pipewright/core/syntax";
import type { Linter, Rule } from "eslint";
import type { PartReading } from "../shared/stand-in/component";
import { isFalseReport } from "./false-reports";
import { withFixesThat, withSafeFixes, type Report } from "./fixes";
import { frameworkProcessor } from "./framework-processor";
import { forgetReading, partsOfLinted } from "./reading";
import { beginPasses, endPasses } from "./second-pass";

const sources = new Map<string, string>();

const holds = (outer: Range, [start, end]: Rule.Fix["range"]) =>
  outer.start <= start && end <= outer.end;

/** A fix of a component's markup may move a piece of code, but only whole. */
function keepsWhole({ range, text }: Rule.Fix, parts: readonly PartReading[], source: string) {
  return parts.every(
    ({ start, end }) =>
      range[1] <= start ||
      end <= range[0] ||
      (range[0] <= start && end <= range[1] && text.includes(source.slice(start, end).trim())),
  );
}

function review(messages: Linter.LintMessage[], source: string, file: string) {
  if (messages.length === 0) return messages;
  const parts = partsOfLinted(source, file).filter(
    ({ reading }) => reading.analysis?.pipelines.length || reading.directives.size > 0,
  );
  if (parts.length === 0) return messages;
  const { starts } = new Lines(source);
  const reports = messages
    .map((message): Report => {
      const { line, column, endLine = line, endColumn = column } = message;
      const start = starts[line - 1]! + column - 1;
      return { message, start, end: starts[endLine - 1]! + endColumn - 1 };
    })
    .filter((report) => !parts.some(({ reading }) => isFalseReport(report, reading)));
  const homes = reports.map(({ message: { fix, suggestions = [] } }) => {
    const fixes = [fix ?? [], ...suggestions.map((each) => each.fix)].flat();
    return parts.find((part) => fixes.every(({ range }) => holds(part, range)));
  });
  const reportsOf = (part?: PartReading) => reports.filter((_, index) => homes[index] === part);
  return [
    ...parts.flatMap((part) => withSafeFixes(reportsOf(part), part.reading, part.text, file)),
    ...reportsOf(undefined).map(({ message }) =>
      withFixesThat(message, (fix) => keepsWhole(fix, parts, source)),
    ),
  ].sort((a, b) => a.line - b.line || a.column - b.column);
}

/** ESLint's only hook between what rules report and what the user gets. */
export const processor: Linter.Processor = {
  supportsAutofix: true,
  preprocess(text, file) {
    const source = text.replace(/^\uFEFF/, "");
    sources.set(file, source);
    frameworkProcessor(file)?.preprocess?.(text, file);
    const compiled = beginPasses(source, file);
    return compiled === undefined ? [text] : [text, compiled];
  },
  postprocess(passes, file) {
    const source = sources.get(file)!;
    const messages =
      frameworkProcessor(file)?.postprocess?.(passes, file) ?? endPasses(passes, source, file);
    const reviewed = review(messages, source, file);
    sources.delete(file);
    forgetReading();
    return reviewed;
  },
};
