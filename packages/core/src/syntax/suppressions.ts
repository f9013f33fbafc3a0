import { Lines } from "./lines";
import type { Comment, Range } from "./nodes";

/** A `@ts-expect-error` or `@ts-ignore`, and the line that it covers. */
export interface Suppression {
  readonly comment: Range;
  readonly line: Range;
  readonly expectsError: boolean;
}

/** As TypeScript reads them: at the start of a line comment, or of a block comment's last line. */
const DIRECTIVE = /^(?:\/\/\/?\s*|\/\*(?:[^]*\n)?[ \t/*]*)@ts-(expect-error|ignore)(?=.*$)/;

export function suppressionsIn(source: string, comments: readonly Comment[]): Suppression[] {
  if (!source.includes("@ts-")) return [];
  const textOf = ({ start, end }: Range) => source.slice(start, end);
  const lines = new Lines(source);
  const lineRange = (line: number): Range => ({
    start: lines.starts[line] ?? source.length,
    end: lines.starts[line + 1] ?? source.length + 1,
  });
  const isPassedOver = (line: number) => /^\s*(\/\/.*\s*)?$/.test(textOf(lineRange(line)));
  return comments.flatMap(({ start, end }) => {
    const match = DIRECTIVE.exec(source.slice(start, end));
    if (!match) return [];
    let target = lines.at(end).line + 1;
    while (target < lines.starts.length && isPassedOver(target)) target++;
    const expectsError = match[1] === "expect-error";
    return { comment: { start, end }, line: lineRange(target), expectsError };
  });
}
