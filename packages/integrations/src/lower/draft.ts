import { Reporter, throwOnErrors } from "@pipewright/core/diagnostics";
import { DEFAULT_OPTIONS } from "@pipewright/core/options";
import { Lines, parse, type NodeOf, type Range } from "@pipewright/core/syntax";
import { decode, encode } from "@jridgewell/sourcemap-codec";

export interface Mapped {
  readonly code: string;
  /** Leads back to the user's text. */
  readonly map: { readonly mappings: string };
}

interface Edit extends Range {
  readonly text: string;
}

/** Throws a `CompileError`. The name of the file picks its language. */
export function programOf(code: string, file: string): NodeOf<"Program"> {
  const reporter = new Reporter(file, code);
  const parsed = parse(code, DEFAULT_OPTIONS, reporter);
  if (!parsed) throwOnErrors(reporter.diagnostics, file, code);
  return parsed!.program;
}

/** JavaScript that may still be edited, a line at a time. It is parsed only if it must be read. */
export class Draft {
  private readonly edits: Edit[] = [];
  private parsed: NodeOf<"Program"> | undefined;

  constructor(
    private readonly first: Mapped,
    private readonly file: string,
  ) {}

  /** Without the edits. */
  get code(): string {
    return this.first.code;
  }

  get program(): NodeOf<"Program"> {
    return (this.parsed ??= programOf(this.code, this.file));
  }

  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text });
  }

  finish(): Mapped {
    if (this.edits.length === 0) return this.first;
    const lines = new Lines(this.code);
    const mappings = decode(this.first.map.mappings);
    const pieces: string[] = [];
    let rest = this.code.length;
    for (const { start, end, text } of this.edits.sort((a, b) => b.start - a.start)) {
      pieces.push(this.code.slice(end, rest), text);
      rest = start;
      const { line, column } = lines.at(start);
      const after = column + end - start;
      const kept = mappings[line]?.filter(
        ([at]) => at >= after || (at === column ? text : at < column),
      );
      if (!kept) continue;
      for (const segment of kept)
        if (segment[0] >= after) segment[0] += text.length - (end - start);
      mappings[line] = kept;
    }
    const code = this.code.slice(0, rest) + pieces.reverse().join("");
    return { code, map: { ...this.first.map, mappings: encode(mappings) } };
  }
}
