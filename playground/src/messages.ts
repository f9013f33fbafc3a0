import type { Options } from "@pipewright/core/options";

/** From the page to the worker. */
export interface Program {
  /** The compiler's output, which may still hold TypeScript and JSX. */
  readonly code: string;
  readonly filename: string;
  readonly mode: Options["mode"];
}

export type Level = "log" | "warn" | "error";

/** From the worker to the page. */
export type Progress =
  | { readonly is: "started" | "finished" }
  | { readonly is: "line"; readonly level: Level; readonly text: string };

export const MOST_LINES: number = 1000;
export const LONGEST_LINE: number = 10_000;
