import { lower, needsLowering, type CompiledFile, type Lowered } from "../shared/lower";
import { toCommonJs } from "./commonjs";

/** esbuild drops comments, but for those that start with `!`. Coverage needs its hints. */
function lowerKeepingHints(input: CompiledFile): Lowered {
  const code = input.compiled.code.replace(/(?<=\/[*/]) (?=(?:istanbul|[cv]8) ignore)/g, "!");
  const lowered = lower({ ...input, compiled: { ...input.compiled, code } });
  return {
    ...lowered,
    code: lowered.code.replace(/(?<=\/[*/])!(?=(?:istanbul|[cv]8) ignore)/g, " "),
  };
}

/** Makes compiled code what Jest can run, with no other transformer. */
export function finishForJest(input: CompiledFile, isModule: boolean): Lowered {
  const { code, map } = needsLowering(input) ? lowerKeepingHints(input) : input.compiled;
  return isModule ? { code, map } : toCommonJs({ code, map }, input.file);
}
