const { compileText } = require("../support/execute");
const { checkPrograms, expectSame, HOUR, runBody } = require("./check");
const { runtimeProgram } = require("./runtime-programs");
const { FOR_JAVASCRIPT } = require("./second-compilers");

/** `code` is a module that exports `main`. */
async function traceOf(code) {
  const entries = [];
  const trace = (...values) => entries.push(JSON.stringify(values));
  const { log } = console;
  const exports = {};
  console.log = trace;
  try {
    await runBody(`${code}; return exports.main();`, { trace, require, exports });
  } finally {
    console.log = log;
  }
  return entries;
}

test(
  "every stage, erased, does the same after a second compiler",
  async () => {
    await checkPrograms(20, async (random) => {
      const program = `exports.main = async () => {${runtimeProgram(random)}};`;
      const [development, production] = ["development", "production"].map((mode) =>
        compileText(program, { shiftPipes: true, mode }),
      );
      const name = random.pick(Object.keys(FOR_JAVASCRIPT));
      // Babel's `for…of` closes an iterator whose `next` has thrown, which the language's does not.
      if (name === "preset-env" && program.includes(', "next")')) return;
      const second = (code) => FOR_JAVASCRIPT[name](code, "a.js");
      const final = second(production);
      const [actual, expected] = [await traceOf(final), await traceOf(development)];
      if (actual.join() === expected.join()) return;
      // It may change what the program's own code does, as Babel does for an array with its own iterator.
      const isFaithful = (await traceOf(second(development))).join() === expected.join();
      if (isFaithful) expectSame(actual, expected, [`// ${name}\n${program}`, production, final]);
    });
  },
  HOUR,
);
