const { compileBabel, compileText } = require("../support/execute");
const { asyncProgram } = require("./async-programs");
const { checkPrograms, expectSame, HOUR, runBody } = require("./check");
const { runtimeProgram } = require("./runtime-programs");

async function traceOf(code, require) {
  const entries = [];
  const trace = (...values) => entries.push(JSON.stringify(values));
  const { log } = console;
  console.log = trace;
  try {
    await runBody(`${code}; return main();`, { trace, require });
  } finally {
    console.log = log;
  }
  return entries;
}

test.each([
  ["pipewright/runtime", 2000, runtimeProgram],
  ["pipewright/async", 600, asyncProgram],
])(
  "generated programs give the same values, effects and errors with %s erased",
  async (_, runs, generate) => {
    await checkPrograms(runs, async (random) => {
      const program = `async function main() {${generate(random)}}`;
      // Only the operators are compiled in development. Calls of the runtime stay as they are.
      const development = compileText(program, { shiftPipes: true, mode: "development" });
      const throughBabel = random.oneIn(12);
      const code = (throughBabel ? compileBabel : compileText)(program, {
        shiftPipes: true,
        mode: "production",
      });

      const programs = [program, code];
      expectSame(code.includes("pipewright/"), false, programs);
      expectSame(await traceOf(code), await traceOf(development, require), programs);
      expectSame(code.split("comment").length, program.split("comment").length, programs);
      if (!throughBabel) expectSame(code.split("\n").length, program.split("\n").length, programs);
    });
  },
  HOUR,
);
