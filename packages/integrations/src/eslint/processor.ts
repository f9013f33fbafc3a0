import { Lines } from "@pipewright/core/syntax";
import type { Linter } from "eslint";
import { isFalseReport } from "./false-reports";
import { withSafeFixes, type Report } from "./fixes";
import { forgetReading, readLinted } from "./reading";

const sources = new Map<string, string>();

function review(messages: Linter.LintMessage[], source: string, file: string) {
  if (messages.length === 0) return messages;
  const reading = readLinted(source, file);
  if (!reading.analysis?.pipelines.length && reading.directives.size === 0) return messages;
  const { starts } = new Lines(source);
  const reports = messages.map((message): Report => {
    const { line, column, endLine = line, endColumn = column } = message;
    const start = starts[line - 1]! + column - 1;
    return { message, start, end: starts[endLine - 1]! + endColumn - 1 };
  });
  const trueReports = reports.filter((report) => !isFalseReport(report, reading));
  return withSafeFixes(trueReports, reading, source, file);
}

/** Changes no text. It is ESLint's only hook between what rules report and what the user gets. */
export const processor: Linter.Processor = {
  supportsAutofix: true,
  preprocess(text, file) {
    sources.set(file, text.replace(/^\uFEFF/, ""));
    return [text];
  },
  postprocess([messages = []], file) {
    const reviewed = review(messages, sources.get(file)!, file);
    sources.delete(file);
    forgetReading();
    return reviewed;
  },
};
