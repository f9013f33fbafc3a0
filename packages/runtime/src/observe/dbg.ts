import { Trace } from "./trace";

type Callable = (...args: unknown[]) => unknown;

/** `places` has, for each stage that runs up to the last `dbg`, its place if it is one. */
function traced(trace: Trace, stages: unknown[], places: readonly string[]): unknown[] {
  return stages.map((stage, index) => {
    if (typeof stage !== "function" || index >= places.length) return stage;
    const place = places[index];
    // Each stage notes its input, which in `pipeAsync` has been awaited.
    return place ? trace.at(place) : (...args: unknown[]) => (trace.see(args[0]), stage(...args));
  });
}

/** What compiled code calls, so that it needs no import of its own. */
const forCompiler = {
  trace: (texts: readonly string[]): Trace => new Trace(texts),

  /** Stands for `pipe` or `pipeAsync`. */
  pipe:
    (pipe: Callable, texts: readonly string[], places: readonly string[]): Callable =>
    (input, ...stages) =>
      pipe(input, ...traced(new Trace(texts), stages, places)),

  /** Stands for `flow`, `flowAsync` or `compose`. Each call of the result has a trace of its own. */
  flow:
    (flow: Callable, texts: readonly string[], places: readonly string[], isBackward = false) =>
    (...stages: unknown[]): Callable => {
      const ordered = (list: unknown[]) => (isBackward ? [...list].reverse() : list);
      // It refuses what is no function, and must do so at once.
      flow(...stages);
      return (...args) =>
        (flow(...ordered(traced(new Trace(texts), ordered(stages), places))) as Callable)(...args);
    },
};

/**
 * Prints its input to standard error, or a browser's console, and passes it on. Compiled, it prints
 * the text and value of every stage before it too. A production build removes it.
 *
 * @example
 * pipe(" ab ", (text) => text.trim(), dbg); // => "ab"
 */
export const dbg: <T>(input: T) => T = /*#__PURE__*/ Object.assign(function dbg<T>(input: T): T {
  return new Trace([]).at("")(input);
}, forCompiler);
