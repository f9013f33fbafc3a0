type Limit = "characters" | "nodes" | "stagesInFile" | "pieces" | "stages" | "nestedPipelines";

/**
 * Past these the compiler refuses, rather than run out of memory or hand a host more than it can take.
 * A file that is at the first four at once compiles within a heap of 1 GB: bench/suites/limits.mjs.
 */
export const LIMITS: Readonly<Record<Limit, number>> = {
  characters: 20_000_000,
  /** Comments count too. Ordinary code has one for about every seven characters. */
  nodes: 1_500_000,
  /** Topics count too. */
  stagesInFile: 50_000,
  /** Of the code that production writes. */
  pieces: 1_000_000,
  stages: 2_000,
  nestedPipelines: 100,
};
