// Checks made while a stage is built, so that the stack trace points at the mistake.

/** Throws unless every value is a function. `name` and `noun` say whose they are. */
export function requireFunctions(
  name: string,
  values: readonly unknown[],
  noun = "argument",
): void {
  for (let index = 0; index < values.length; index++) {
    if (typeof values[index] !== "function") {
      throw TypeError(`${name}: ${noun} ${index + 1} is not a function`);
    }
  }
}

/** A count as the language's iterator helpers read one: truncated, and not NaN or too small. */
export function requireCount(name: string, count: number, least = 0, position = 1): number {
  const whole = Math.trunc(count);
  if (whole >= least) return whole;
  throw RangeError(`${name}: argument ${position} is not a number of ${least} or more`);
}
