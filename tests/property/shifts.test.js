const { minify_sync: minify } = require("terser");
const { compileBabel, compileText } = require("../support/execute");
const { checkPrograms, expectSame, HOUR, runBody } = require("./check");
const { importedValues, shiftProgram } = require("./shift-programs");

const run = (code) => runBody(`${code}\nreturn main();`, importedValues());

test(
  "with shiftPipes, numbers are shifted and functions called, in the order written",
  async () => {
    await checkPrograms(300, async (random) => {
      const { source, meant } = shiftProgram(random);
      const options = { shiftPipes: true, mode: random.pick(["development", "production"]) };
      const compiled = (random.oneIn(16) ? compileBabel : compileText)(source, options);
      let code = compiled.replace(/import [^;]*;/g, "");
      // A minifier takes it that getters and `valueOf` have no effects.
      if (random.oneIn(8) && !/\b(box|got)\b/.test(source.split("function run")[1])) {
        code = minify(code, { compress: { keep_fargs: true } }).code;
      }
      expectSame(await run(code), await run(meant), [source, code]);
    });
  },
  HOUR,
);
