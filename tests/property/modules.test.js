const { compileBabel, compileText } = require("../support/execute");
const { checkPrograms, expectSame, HOUR } = require("./check");
const { FIXED, ModuleGenerator } = require("./module-programs");
const { runModules } = require("./run-modules");
const { FOR_JAVASCRIPT, FOR_TYPESCRIPT } = require("./second-compilers");
const { FIXED_TYPESCRIPT, TypeScriptGenerator } = require("./typescript-programs");

const mapFiles = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, change(file, name)]));

const listing = (files) => Object.values(files).join("\n\n// The next file\n");

function compiled(random, program, extension, compile = compileText) {
  const mode = random.pick(["production", "production", "development"]);
  return mapFiles(program, ({ source }, name) =>
    compile(source, { filename: name + extension, mode }),
  );
}

test(
  "pipelines read other modules' exports when the source does, also after a second compiler",
  async () => {
    await checkPrograms(80, async (random) => {
      const program = new ModuleGenerator(random).program();
      const [source, naive] = ["source", "naive"].map((side) =>
        mapFiles(program, (file) => file[side]),
      );
      const output = compiled(
        random,
        program,
        ".js",
        random.oneIn(12) ? compileBabel : compileText,
      );
      const run = (files) => runModules({ ...FIXED, ...files });

      const expected = await run(naive);
      expectSame(
        expected.filter((entry) => /^thrown|"early","\w+Error"/.test(entry)),
        [],
        [listing(naive)],
      );
      expectSame(await run(output), expected, [source, output].map(listing));

      if (!random.oneIn(6)) return;
      const second = FOR_JAVASCRIPT[random.pick(Object.keys(FOR_JAVASCRIPT))];
      const again = (files) => mapFiles(files, (code, name) => second(code, `${name}.js`));
      const final = again(output);
      expectSame(await run(final), expected, [source, output, final].map(listing));
    });
  },
  HOUR,
);

test(
  "TypeScript with decorators and imports of types means the same to each compiler that strips it",
  async () => {
    await checkPrograms(24, async (random) => {
      const program = new TypeScriptGenerator(random).program();
      const [source, naive] = ["source", "naive"].map((side) =>
        mapFiles(program, (file) => file[side]),
      );
      const output = compiled(random, program, ".ts");
      const name = random.pick(Object.keys(FOR_TYPESCRIPT));
      const run = async (files) => {
        const stripped = mapFiles(files, (code, file) => FOR_TYPESCRIPT[name](code, `${file}.ts`));
        return runModules({ ...FIXED_TYPESCRIPT, ...stripped });
      };

      const expected = await run(naive);
      expectSame(
        expected.filter((entry) => /^thrown|"early","\w+Error"|server/.test(entry)),
        [],
        [name, listing(naive)],
      );
      const actual = await run(output).catch((error) => error.message);
      expectSame(actual, expected, [`// ${name}\n${listing(source)}`, listing(output)]);
    });
  },
  HOUR,
);
