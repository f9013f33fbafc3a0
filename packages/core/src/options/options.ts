import { LIBRARIES } from "./libraries/table";

export interface Options {
  /** `"fsharp"` and `"hack"` enforce one proposal's grammar and early errors. */
  readonly style: "mixed" | "fsharp" | "hack";
  readonly topicToken: "%" | "^" | "#" | "^^" | "@@";
  /** `>>` and `<<` are pipes. */
  readonly shiftPipes: boolean;
  /** Production also erases runtime calls and contracts. */
  readonly mode: "development" | "production";
  /** Other packages whose `pipe`, `flow` and `compose` production erases. */
  readonly libraries: readonly string[];
  /** Building a stage has no effects, so every chain may nest. */
  readonly assumePureStages: boolean;
}

export type InlineOptions = { readonly [Name in keyof Options]?: Options[Name] | undefined };

export const DEFAULT_OPTIONS: Options = {
  style: "mixed",
  topicToken: "%",
  shiftPipes: false,
  mode: "development",
  libraries: [],
  assumePureStages: false,
};

/** The values of each option. `libraries` takes a list of its values. */
export const OPTION_VALUES: Readonly<Record<keyof Options, readonly (string | boolean)[]>> = {
  style: ["mixed", "fsharp", "hack"],
  topicToken: ["%", "^", "#", "^^", "@@"],
  shiftPipes: [false, true],
  mode: ["development", "production"],
  libraries: LIBRARIES,
  assumePureStages: [false, true],
};
