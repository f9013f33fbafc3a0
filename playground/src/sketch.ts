import { DEFAULT_OPTIONS, type Options } from "@pipewright/core/options";

export const LANGUAGES = ["ts", "tsx", "js", "jsx"] as const;

/** All that a link or an example holds. */
export interface Sketch {
  readonly source: string;
  readonly language: (typeof LANGUAGES)[number];
  readonly options: Options;
}

export function sketchOf(source: string, options: Partial<Options> = {}): Sketch {
  return { source, language: "ts", options: { ...DEFAULT_OPTIONS, ...options } };
}

export function filenameOf({ language }: Sketch): string {
  return `playground.${language}`;
}
