// The frameworks' own checkers: how each is started, and how its output is read.
import { stripVTControlCharacters } from "node:util";

/** A problem as a tool reports it. Lines and columns count from 1. */
export interface Report {
  readonly place?: { readonly file: string; readonly line: number; readonly column: number };
  readonly severity: "error" | "warning";
  /** Such as `TS2345`, or the framework's own name for it. */
  readonly code: string;
  readonly message: string;
}

export interface Tool {
  readonly package: string;
  readonly command: string;
  /** The framework's package, and the extension of its components. */
  readonly framework: string;
  /** It is tsc underneath: it takes compiler options, and can write declarations. */
  readonly isTsc?: boolean;
  /** Arguments for the framework's own command, which writes types that the tool needs. */
  readonly preparation?: readonly string[];
  argumentsFor(config: string): string[];
  /** The report that starts on a line of output. Its message goes on in indented lines. */
  reportOn(line: string): Report | undefined;
}

function reportFrom(pattern: RegExp, line: string): Report | undefined {
  const found = pattern.exec(line)?.groups;
  if (!found) return undefined;
  const { file, severity, code = "", message = "" } = found;
  return {
    ...(file && { place: { file, line: Number(found.line), column: Number(found.column) } }),
    severity: severity as Report["severity"],
    code: code.replace(/^ts\((\d+)\)$/, "TS$1"),
    message,
  };
}

const VUE: Tool = {
  package: "vue-tsc",
  command: "vue-tsc",
  framework: "vue",
  isTsc: true,
  argumentsFor: (config) => ["--project", config, "--pretty", "false"],
  reportOn: (line) =>
    reportFrom(
      /^(?:(?<file>\S.*?)\((?<line>\d+),(?<column>\d+)\): )?(?<severity>error|warning) (?<code>TS\d+): (?<message>.*)/,
      line,
    ),
};

interface SvelteReport {
  readonly type: string;
  readonly filename: string;
  readonly start: { readonly line: number; readonly character: number };
  readonly code?: string | number;
  readonly source?: string;
  readonly message: string;
}

const SVELTE: Tool = {
  package: "svelte-check",
  command: "svelte-check",
  framework: "svelte",
  argumentsFor: (config) => ["--tsconfig", config, "--output", "machine-verbose"],
  reportOn(line) {
    const [, failure, json] = /^\d+ (?:FAILURE (".*")|(\{.*\}))$/.exec(line) ?? [];
    if (failure)
      return { severity: "error", code: "svelte", message: JSON.parse(failure) as string };
    if (!json) return undefined;
    const { type, filename, start, code, source, message } = JSON.parse(json) as SvelteReport;
    return {
      place: { file: filename, line: start.line + 1, column: start.character + 1 },
      severity: type === "ERROR" ? "error" : "warning",
      code: typeof code === "number" && code > 0 ? `TS${code}` : String(code ?? source ?? "svelte"),
      message,
    };
  },
};

const ASTRO: Tool = {
  package: "@astrojs/check",
  command: "astro-check",
  framework: "astro",
  preparation: ["sync"],
  argumentsFor: (config) => ["--tsconfig", config, "--minimumSeverity", "warning"],
  reportOn: (line) =>
    reportFrom(
      /^(?<file>\S.*?):(?<line>\d+):(?<column>\d+) - (?<severity>error|warning) ?(?<code>[^:]*): (?<message>.*)/,
      line,
    ),
};

/** An Astro project may hold the components of the others. */
export const TOOLS: readonly Tool[] = [ASTRO, SVELTE, VUE];

export function reportsIn(output: string, tool: Tool): Report[] {
  const reports: Report[] = [];
  let isInReport = false;
  for (const line of stripVTControlCharacters(output).split(/\r?\n/)) {
    const report = tool.reportOn(line);
    const goesOn: boolean = isInReport && /^\s+\S/.test(line);
    const last = goesOn && !report ? reports.pop() : undefined;
    if (last) reports.push({ ...last, message: `${last.message}\n${line}` });
    else if (report) reports.push(report);
    isInReport = report !== undefined || goesOn;
  }
  return reports;
}
