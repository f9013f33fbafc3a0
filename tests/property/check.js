// Seeded runs of a program generator. PROPERTY_RUNS and PROPERTY_SEED change their number and start.
const fc = require("fast-check");

/** Gives `test` a source of choices. A failing case shrinks towards each choice's first option. */
function checkPrograms(defaultRuns, test) {
  const property = fc.asyncProperty(fc.gen(), (draw) => {
    const below = (limit) => draw(fc.nat, limit - 1);
    const pick = (options) => options[below(options.length)];
    const times = (least, most, make) =>
      Array.from({ length: least + below(most - least + 1) }, make);
    return test({ below, pick, times, oneIn: (odds) => below(odds) === odds - 1 });
  });
  return fc.assert(property, {
    numRuns: Number(process.env.PROPERTY_RUNS ?? defaultRuns),
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    unbiased: true,
  });
}

const AsyncFunction = (async () => {}).constructor;

/** Runs the body of an async function, with `scope` as its parameters. */
function runBody(code, scope = {}) {
  return new AsyncFunction(...Object.keys(scope), `"use strict";${code}`)(...Object.values(scope));
}

/** Fails with both programs in the message, as the generator's choices would say nothing. */
function expectSame(actual, expected, programs) {
  try {
    expect(actual).toEqual(expected);
  } catch (error) {
    error.message = `${programs.join("\n\n--- became ---\n\n")}\n\n${error.message}`;
    throw error;
  }
}

/** Tags a template whose holes are `{ source, naive }` pairs, and gives such a pair. */
function both(strings, ...holes) {
  const render = (side) => String.raw({ raw: strings }, ...holes.map((hole) => hole[side] ?? hole));
  return { source: render("source"), naive: render("naive") };
}

const HOUR = 3_600_000;

module.exports = { both, checkPrograms, expectSame, HOUR, runBody };
