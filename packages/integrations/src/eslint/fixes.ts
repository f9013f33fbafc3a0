import { neighboursOf, type Range } from "@pipewright/core/syntax";
import type { Linter, Rule } from "eslint";
import type { Reading } from "../shared/stand-in/read";
import { edited, essence, isDamaged, type Edit } from "./damage";
import { readAfresh } from "./reading";

/** A message, at its offsets. */
export interface Report extends Range {
  readonly message: Linter.LintMessage;
}

/** If a pipeline needs what one of these would remove, the report is wrong as well as the fix. */
const CALLS_IT_NEEDLESS = /(^|\/)(no-extra-parens|no-extra-semi|semi)$/;

const editOf = ({ range: [start, end], text }: Rule.Fix, about: Range): Edit => ({
  start,
  end,
  text,
  about,
});

/** The fixes that one pass of `--fix` would apply. */
function onePassOf(reports: readonly Report[]): Edit[] {
  const edits = reports
    .filter(({ message }) => message.fix && !("suppressions" in message))
    .map((report) => editOf(report.message.fix!, report))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const applied: Edit[] = [];
  for (const edit of edits) if (edit.start > (applied.at(-1)?.end ?? -1)) applied.push(edit);
  return applied;
}

class Guard {
  /** Each pipeline and directive, with the spaces and punctuation on either side. */
  private readonly fragile: readonly Range[];

  constructor(
    private readonly reading: Reading,
    private readonly source: string,
    private readonly file: string,
  ) {
    const { pipelines, unit } = reading.analysis!;
    const ours = [...reading.chains, ...pipelines, ...unit.directives.statements];
    this.fragile = ours.map(({ node: { start, end } }) => {
      while (/[\s;({]/.test(source[start - 1] ?? "")) start--;
      while (/[\s;)}]/.test(source[end] ?? "")) end++;
      return { start, end };
    });
  }

  allows(edits: readonly Edit[]): boolean {
    // ESLint counts a byte-order mark as offset -1.
    const inText = edits.filter(({ start }) => start >= 0);
    if (inText.length === 0) return true;
    const text = edited(this.source, { start: 0, end: this.source.length }, inText);
    return !isDamaged(this.reading, readAfresh(text, this.file), inText);
  }

  /** Each check reads the whole file again, which a file with a fix on every line would feel. */
  isSuspect({ range: [start, end], text }: Rule.Fix): boolean {
    const isIndentation = /^[ \t]*$/.test(text + this.source.slice(start, end));
    if (isIndentation && (text !== "" || this.source[start - 1] === "\n")) return false;
    return this.fragile.some((range) => start <= range.end && range.start <= end);
  }

  /** The fix itself, or the same with parentheses around a pipeline that it moved, or nothing. */
  safeForm(fix: Rule.Fix, about: Range): Rule.Fix | undefined {
    const edit = editOf(fix, about);
    if (this.allows([edit])) return fix;
    const { source } = this;
    if (essence(edit.text) === essence(source.slice(edit.start, edit.end))) return undefined;
    for (const { node } of this.reading.chains) {
      if (node.end < edit.start || edit.end < node.start) continue;
      const whole = { start: Math.min(node.start, edit.start), end: Math.max(node.end, edit.end) };
      const pipeline = source.slice(node.start, node.end);
      const parts = edited(source, whole, [edit]).split(pipeline);
      // Where there are no semicolons, a parenthesis at either end could join two lines.
      const { leads, needsSemicolon } = neighboursOf(node, source, () => false);
      if (parts.length !== 2 || (leads && parts[0] === "") || needsSemicolon) continue;
      const mended: Rule.Fix = {
        range: [whole.start, whole.end],
        text: parts.join(`(${pipeline})`),
      };
      if (this.allows([editOf(mended, about)])) return mended;
    }
    return undefined;
  }
}

function withFix({ message, ...range }: Report, fix: Rule.Fix | undefined): Report {
  const changed = { ...message, fix };
  if (!fix) delete changed.fix;
  return { ...range, message: changed };
}

export function withFixesThat(
  { fix, suggestions, ...message }: Linter.LintMessage,
  isSafe: (fix: Rule.Fix) => boolean,
): Linter.LintMessage {
  const safe = suggestions?.filter((each) => isSafe(each.fix));
  return {
    ...message,
    ...(fix && isSafe(fix) && { fix }),
    ...(safe?.length && { suggestions: safe }),
  };
}

/** The messages, less each fix or suggestion that would damage a pipeline. */
export function withSafeFixes(
  given: readonly Report[],
  reading: Reading,
  source: string,
  file: string,
): Linter.LintMessage[] {
  const guard = new Guard(reading, source, file);
  const check = (reports: readonly Report[], isSuspect: (fix: Rule.Fix) => boolean) =>
    reports.flatMap((report) => {
      const { fix, ruleId } = report.message;
      if (!fix || !isSuspect(fix)) return report;
      const safe = guard.safeForm(fix, report);
      return safe || !CALLS_IT_NEEDLESS.test(ruleId ?? "") ? withFix(report, safe) : [];
    });

  let reports = check(given, (fix) => guard.isSuspect(fix));
  // A fix far away can do harm too, by changing whether `n` in `x >> n` is evidently a number.
  if (!guard.allows(onePassOf(reports))) reports = check(reports, () => true);
  // Fixes that are safe only one at a time wait for ESLint's next pass.
  if (!guard.allows(onePassOf(reports))) {
    const first = onePassOf(reports)[0]!.about;
    reports = reports.map((report) => (report === first ? report : withFix(report, undefined)));
  }

  return reports.map((report) => {
    const { suggestions, ...message } = report.message;
    const safe = suggestions?.flatMap((suggestion) => {
      const { fix: offered } = suggestion;
      const fix = guard.isSuspect(offered) ? guard.safeForm(offered, report) : offered;
      return fix ? { ...suggestion, fix } : [];
    });
    return safe?.length ? { ...message, suggestions: safe } : message;
  });
}
