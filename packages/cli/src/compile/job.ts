import type { InlineOptions } from "@pipewright/core/options";

/** What `pipewright compile` was asked to do. */
export interface Job {
  /** Empty for standard input. */
  readonly paths: readonly string[];
  /** The name of standard input. */
  readonly filename?: string | undefined;
  readonly outFile?: string | undefined;
  readonly outDir?: string | undefined;
  readonly maps?: "inline" | "beside" | undefined;
  readonly report?: boolean | undefined;
  readonly options: InlineOptions;
}

/** One input, and where its output goes. */
export interface Task {
  readonly file: string;
  /** The text, if it is not to be read from `file`. */
  readonly text?: string;
  /** `undefined` for standard output. */
  readonly output: string | undefined;
  /** Whether the output is inside an input folder. */
  readonly isAmongInputs?: boolean;
}
