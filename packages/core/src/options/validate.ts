import { closest } from "fastest-levenshtein";
import { FILE_START, type Reporter } from "../diagnostics/reporter";
import { libraryNamed } from "./libraries/address";
import type { Range } from "../syntax/nodes";
import { OPTION_VALUES, type Options } from "./options";

const show = (value: unknown): string => JSON.stringify(value) ?? String(value);

function isOptionName(name: string): name is keyof Options {
  return Object.hasOwn(OPTION_VALUES, name);
}

function nearestName(wrong: string, names: string[]): string {
  if (wrong === "proposal") return "style";
  const holdsIt = (name: string) => name.toLowerCase().includes(wrong.toLowerCase());
  return names.find(holdsIt) ?? closest(wrong, names);
}

/** What is wrong with a value, as the wrong part and what to use instead. */
function faultOf(name: keyof Options, value: unknown): [unknown, string] | undefined {
  const allowed: readonly unknown[] = OPTION_VALUES[name];
  const choices = allowed.map(show).join(", ");
  if (name !== "libraries") {
    return allowed.includes(value) ? undefined : [value, `one of ${choices}`];
  }
  const wrong = Array.isArray(value) ? value.filter((item) => !libraryNamed(item)) : [value];
  return wrong.length === 0 ? undefined : [wrong[0], `a list of names from ${choices}`];
}

/** Returns the options that are set and valid, and reports the others. */
export function validateOptions(
  given: unknown,
  reporter: Reporter,
  placeOf: (name: string) => Range = () => FILE_START,
): Partial<Options> {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    reporter.report("invalidOption", placeOf("pipewright"), {
      name: '"pipewright"',
      value: show(given),
      expected: "an object of options",
    });
    return {};
  }
  const valid: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    if (!isOptionName(name)) {
      const names = Object.keys(OPTION_VALUES);
      const nearest = nearestName(name, names);
      reporter.report("unknownOption", placeOf(name), { name, nearest, names: names.join(", ") });
    } else if (value !== undefined) {
      const fault = faultOf(name, value);
      if (!fault) valid[name] = value;
      else {
        const details = { name: `Option ${name}`, value: show(fault[0]), expected: fault[1] };
        reporter.report("invalidOption", placeOf(name), details);
      }
    }
  }
  return valid;
}
