import type { Declarations } from "./declarations";
import type { Outline } from "./outline";

export interface CheckSettings {
  /** A tsconfig, or a folder that holds one. */
  readonly project?: string | undefined;
  readonly watch?: boolean | undefined;
  /** Write output, or do not, whatever the tsconfig says. */
  readonly emit?: boolean | undefined;
  readonly pretty?: boolean | undefined;
  readonly build?: BuildSettings | undefined;
  /** The rest of the command line, for TypeScript to read: compiler options, and projects to build. */
  readonly args: readonly string[];
  /** Options that override those of package.json and of the tsconfig. */
  readonly inline: object;
}

export interface BuildSettings {
  readonly force?: boolean | undefined;
  readonly verbose?: boolean | undefined;
  readonly dry?: boolean | undefined;
  readonly clean?: boolean | undefined;
  readonly stopBuildOnErrors?: boolean | undefined;
}

/** Why nothing can be checked. The message starts with its code. */
export class Refusal extends Error {}

/** tsc's exit statuses. */
export const Status = { Success: 0, OutputsSkipped: 1, OutputsGenerated: 2 } as const;

/** What to do with one project. */
export interface Job {
  readonly config: string;
  /** Otherwise nothing is written, and only errors that spoil its declarations are reported. */
  readonly isChecked: boolean;
  /** A later project reads its declarations. */
  readonly isReferenced: boolean;
}

/** Where an error is, if it is in a file. Lines count from 1. */
export type Place = { readonly fileName: string; readonly line: number } | undefined;

export interface Outcome {
  readonly status: number;
  readonly errors: readonly Place[];
  /** Every file that was read. */
  readonly inputs: readonly string[];
  /** The text of each declaration by its path, if the job `isReferenced`. */
  readonly declarations: ReadonlyMap<string, string>;
}

/** `pipewright check` over one family of TypeScript versions. */
export interface Checker {
  /** What the command line holds besides options. */
  readonly operands: readonly string[];
  /** Reads a tsconfig afresh. */
  outline(config: string): Outline;
  /** Prints what tsc would, but for the summary. `upstream` stands in for files on disk. */
  run(job: Job, upstream: Declarations): Outcome;
  /** What tsc prints after its errors in a terminal. */
  summaryOf(errors: readonly Place[]): string;
  /** Whether a path is one that `run` has written, and so no reason to run again. */
  isOutput(path: string): boolean;
  /** TypeScript's own watcher, for a project that refers to no other. */
  watchAlone?(config: string): void;
  close(): void;
}

/** As tsc decides it. `configured` is the tsconfig's `pretty`. */
export function isPretty({ pretty }: CheckSettings, configured: unknown): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return Boolean(pretty ?? configured ?? (!NO_COLOR && (FORCE_COLOR || process.stdout.isTTY)));
}

/** The `noEmit` that a run lays over each tsconfig. Only a build leaves it to them. */
export function emitOverride({ emit, build }: CheckSettings): { noEmit?: boolean } {
  return build && emit === undefined ? {} : { noEmit: !emit };
}
