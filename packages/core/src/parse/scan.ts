import { mentionsLibrary } from "../options/libraries/address";
import type { Options } from "../options/options";
import { isBuiltin } from "../syntax/builtins";
import { mayFold } from "./slip-scan";

/** `>>` or `<<` before something that can start an operand: not `>>=`, `>>>` or `A<B<C>>;`. */
const SHIFT = /(?<!>)>>(?!\s*[>=;,)\]}|&?:\d])|<<(?!=)/g;

/** How far around a shift to look for its would-be function. */
const REACH = 200;

/** Whether the text may shift by what `find` would call evidently a function. */
function mayShiftByFunction(source: string): boolean {
  const names = new Set<string>();
  for (const { 0: operator, index } of source.matchAll(SHIFT)) {
    const isForward = operator === ">>";
    const near = isForward
      ? source.slice(index + 2, index + REACH)
      : source.slice(Math.max(0, index - REACH), index);
    const holdsFunction = isForward
      ? /^\s*(\/[/*]|function\b|async\b|class\b|\(\s*(function\b|async\b|<|(\([^]*|[\w$]+\s*)=>))/
      : /\}[\s)]*$|=>[^;]*\)\s*$|(\/\/.*|\*\/)\s*$/;
    if (holdsFunction.test(near)) return true;
    const path = isForward
      ? /^[\s(]*([^\s.()[\]{};,|&^<>=!?:+*/%'"`\\-]+)/
      : /([\p{ID_Continue}$]+)(\.\w+)?[\s)]*$/u;
    const name = path.exec(near)?.[1];
    if (name && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) names.add(name);
  }
  if (names.size === 0) return false;
  if (source.includes("pipewright/runtime") || [...names].some(isBuiltin)) return true;
  const name = `(?<![\\w$.])(?:${[...names].join("|").replaceAll("$", "\\$")})`;
  const value = String.raw`[\s(]*(async\b|function\b|class\b|<|(\([^;]{0,400}?|[\w$]+\s*)=>)`;
  const declared = String.raw`(function[\s*]+|class\s+)${name}(?![\w$])|${name}\s*(:.{0,400}?)?=${value}`;
  return new RegExp(declared).test(source);
}

/**
 * Decides from the text alone whether a file is worth parsing: `"rewrite"` if it may hold something
 * to rewrite, `"warn"` if at most a shift that was meant as a pipe, or a slip.
 */
export function scan(source: string, options: Options): "rewrite" | "warn" | "skip" {
  if (source.includes("|>")) return "rewrite";
  if (source.includes("pipewright/runtime") && /\bdbg\b/.test(source)) return "rewrite";
  const usesPipe = source.includes("use pipe");
  if (options.mode === "production") {
    const erasable = /pipewright\/(runtime|async|contracts)|["']closet-type["']/;
    if (usesPipe || erasable.test(source)) return "rewrite";
    if (mentionsLibrary(source, options.libraries) && /pipe|flow|compose/i.test(source))
      return "rewrite";
  }
  const otherwise = mayFold(source) ? "warn" : "skip";
  if (!source.includes(">>") && !source.includes("<<")) return otherwise;
  if (options.shiftPipes || usesPipe) return source.search(SHIFT) < 0 ? otherwise : "rewrite";
  return mayShiftByFunction(source) ? "warn" : otherwise;
}
