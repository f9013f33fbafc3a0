// A tool speaks of type views. These are its reports as tsc would print them for the sources.
import { relative, resolve } from "node:path";
import { codeFrame, Reporter, type Diagnostic } from "@pipewright/core/diagnostics";
import { readSource } from "../check/read-source";
import { typeProblems } from "../mapping/problems";
import { codeOf, textOf } from "../own-diagnostics";
import type { Result } from "./run";
import type { Report } from "./tools";
import { servedView } from "./view";

export interface Problem extends Omit<Report, "place"> {
  readonly place?: Pick<Diagnostic, "file" | "line" | "column" | "start" | "end">;
  readonly source?: string;
}

function offsetIn(text: string, { place }: Report): number {
  const lineBreak = /\r\n?|\n/g;
  for (let line = 1; line < place!.line; line++) if (!lineBreak.test(text)) return text.length;
  return lineBreak.lastIndex + place!.column - 1;
}

export function ownProblem(diagnostic: Diagnostic): Problem {
  const { severity } = diagnostic;
  return { severity, code: `TS${codeOf(diagnostic)}`, message: textOf(diagnostic) };
}

function problemsIn(file: string, reports: Report[], inline: object): Problem[] {
  const source = readSource(file);
  if (source === undefined)
    return reports.map(({ severity, code, message }) => ({ severity, code, message }));
  const view = servedView(file, source, inline);
  const reporter = new Reporter(file, source);
  const findings = reports.map((report) => {
    const start = offsetIn(view?.code ?? source, report);
    const code = Number(report.code.slice("TS".length));
    return { report, start, end: start + 1, code, message: report.message, related: [] };
  });
  const { kept, slips } = view
    ? typeProblems(view, findings, (each) => each)
    : { kept: findings, slips: [] };
  const found = kept.map((finding) => {
    const { report } = finding;
    const { start } = view?.sourceRange(finding) ?? finding;
    const message = view?.reword(report.message) ?? report.message;
    return { ...report, message, source, place: reporter.place({ start, end: start + 1 }) };
  });
  const own = [...(view?.diagnostics ?? []), ...slips].map((place) => ({
    ...ownProblem(place),
    place,
    source,
  }));
  // What a checker makes of code that we could not read would only mislead.
  const isUnread = view?.diagnostics.some(({ code }) => code === "PW001");
  return [...own, ...(isUnread ? [] : found)].sort((a, b) => a.place.start - b.place.start);
}

/** `folder` is where the tool ran. */
export function problemsOf(
  { reports, diagnosed }: Result,
  folder: string,
  inline: object,
): Problem[] {
  const byFile = new Map(diagnosed.map((file) => [resolve(file), [] as Report[]]));
  const placeless: Problem[] = [];
  for (const { place, ...report } of reports) {
    const file = place && resolve(folder, place.file);
    if (file) byFile.set(file, [...(byFile.get(file) ?? []), { ...report, place }]);
    else placeless.push(report);
  }
  const files = [...byFile.keys()].sort();
  return [...placeless, ...files.flatMap((file) => problemsIn(file, byFile.get(file)!, inline))];
}

export function formatProblem(problem: Problem, isPretty: boolean): string {
  const { place, severity, code, message, source } = problem;
  const text = `${severity} ${code}: ${message}\n`;
  if (!place) return text;
  const file = relative("", place.file).replaceAll("\\", "/");
  if (!isPretty) return `${file}(${place.line},${place.column}): ${text}`;
  const frame = codeFrame({ ...place, severity, code, message }, source!);
  return `${file}:${place.line}:${place.column} - ${text}\n${frame}\n\n`;
}
