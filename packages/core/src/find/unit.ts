import type { Reporter } from "../diagnostics/reporter";
import type { Options } from "../options/options";
import type { Parsed } from "../parse/parse";
import { isReactiveFile, markReactiveBindings } from "../scope/reactive";
import { Scopes } from "../scope/scopes";
import { Stability } from "../scope/stability";
import type { Range } from "../syntax/nodes";
import { Directives } from "./directives";

/** A parsed file, and all that later phases may ask about it. */
export interface Unit extends Parsed {
  readonly source: string;
  readonly options: Options;
  readonly reporter: Reporter;
  readonly scopes: Scopes;
  readonly stability: Stability;
  readonly directives: Directives;
  /** A framework's compiler will read the output. */
  readonly isReactive: boolean;
  /** See `HostSyntax`. */
  readonly weakensForOf: boolean;
}

export function createUnit(
  source: string,
  parsed: Parsed,
  options: Options,
  reporter: Reporter,
  weakensForOf = false,
): Unit {
  const { program, comments, hasTypes } = parsed;
  const scopes = new Scopes(program);
  const isReactive = isReactiveFile(reporter.file);
  if (isReactive) markReactiveBindings(scopes, program);
  const directives = new Directives(source, scopes, reporter);
  return {
    source,
    program,
    comments,
    hasTypes,
    options,
    reporter,
    scopes,
    stability: new Stability(scopes, isReactive),
    isReactive,
    weakensForOf,
    directives,
  };
}

/** A node's text, if it is short enough to quote in a message. */
export function quote({ source }: Unit, { start, end }: Range, otherwise: string): string {
  const text = source.slice(start, end);
  return text.length <= 40 && !text.includes("\n") ? text : otherwise;
}
