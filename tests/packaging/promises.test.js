// What has been released keeps working. Add to these lists at each release, and never take away.
const path = require("node:path");
const ts = require("typescript");
const { transform } = require("pipewright");
const { createProject, root } = require("../support/project");
const { ROOT, SCOPED } = require("./packages");

const words = (text = "") => text.split(/\s+/).filter(Boolean);

const ENTRIES = [
  {
    names: "pipewright @pipewright/core",
    values: "transform",
    types: "Diagnostic Options SourceMap TransformOptions TransformResult",
  },
  { names: "pipewright/babel @pipewright/babel-plugin", values: "default", types: "PluginOptions" },
  { names: "pipewright/ts @pipewright/ts-transformer", values: "default" },
  {
    names: "pipewright/runtime @pipewright/runtime",
    values: `attempt chain chunk compose cond count defaultTo drop dropWhile dual every filter find
      first flatMap flow flowAsync forEach groupBy ifElse invoke join last log map maybe pipe
      pipeAsync prop reduce scan some sortBy stage sum take takeWhile tap toArray unique uniqueBy
      unless until when zip`,
    types: "Chain ChainFactory Stage StepsOptions",
  },
  {
    names: "pipewright/contracts @pipewright/runtime/contracts",
    values: "Closet addNewTypes check checked oneOf optional rest typed",
    types: "Contract CustomTypes Infer Rule",
  },
  ...Object.entries({
    vite: { values: "default" },
    rollup: { values: "default" },
    webpack: { values: "default" },
    esbuild: { values: "default" },
    jest: { values: "default", types: "JestOptions" },
    register: {},
    prettier: { values: "default parsers printers" },
    eslint: { values: "configs default meta rules" },
  }).map(([host, rest]) => ({
    names: `pipewright/${host} @pipewright/integrations/${host}`,
    ...rest,
  })),
].flatMap(({ names, values, types }) =>
  words(names).map((name) => ({ name, values: words(values), types: words(types) })),
);

const OPTIONS = {
  style: ["mixed", "fsharp", "hack"],
  topicToken: ["%", "^", "#", "^^", "@@"],
  shiftPipes: [false, true],
  mode: ["development", "production"],
  assumePureStages: [false, true],
  libraries: words(`lodash lodash/fp ramda remeda effect fp-ts rxjs redux es-toolkit
    @mobily/ts-belt ts-belt syncpipe`).map((name) => [name]),
};

const SYNTAX_FLAGS = `--style --topic-token --shift-pipes --no-shift-pipes --assume-pure-stages
  --no-assume-pure-stages`;
const OPTION_FLAGS = `${SYNTAX_FLAGS} --mode --libraries`;
const FLAGS = {
  pipewright: "-V --version -h --help compile run check migrate",
  "pipewright compile": `-o --out-file -d --out-dir -s --source-maps --inline-source-maps -w --watch
    --report --filename ${OPTION_FLAGS}`,
  "pipewright run": OPTION_FLAGS,
  "pipewright check": `-p --project -w --watch --emit --pretty ${OPTION_FLAGS}`,
  "pipewright migrate": `-w --write --reverse ${SYNTAX_FLAGS}`,
  "closet-compile": "-V --version -f --file -s --string -e --encoding -o --output",
};

const links = Object.fromEntries(
  [ROOT, ...SCOPED].map(({ name, folder }) => [name, path.join(root, folder)]),
);
const project = createProject({}, [links]);

test("every released value is exported, to import and to require", () => {
  project.write({
    "load.mjs": `
      import { createRequire } from "node:module";
      const missing = [];
      for (const { name, values } of ${JSON.stringify(ENTRIES)}) {
        const required = createRequire(import.meta.url)(name);
        for (const loaded of [await import(name), { default: required, ...required }])
          for (const value of values) if (!loaded[value]) missing.push(name + " " + value);
      }
      console.log(missing);`,
  });
  expect(project.node(["load.mjs"])).toMatchObject({ stdout: "[]\n", stderr: "" });
});

test("every released name is declared", () => {
  const lines = ENTRIES.flatMap(({ name, values, types }, entry) =>
    [...values, ...types].map(
      (each) => `export type { ${each} as ${each}${entry} } from "${name}";`,
    ),
  );
  project.write({ "names.mts": lines.join("\n") });
  const file = project.at("names.mts");
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
});

test.each(Object.entries(OPTIONS))("the option %s takes its released values", (name, values) => {
  const diagnostics = values.flatMap((value) => transform("a", { [name]: value }).diagnostics);
  expect(diagnostics).toEqual([]);
});

test("the adapters keep their own released options and names", () => {
  const babel = (proposal, source) =>
    require("@babel/core").transformSync(source, {
      configFile: false,
      plugins: [[require.resolve("pipewright/babel"), { proposal }]],
    }).code;
  const outputs = [
    babel("hack", "1 |> f(%)"),
    babel("fsharp", "1 |> f"),
    babel("minimal", "1 |> f"),
  ];
  expect(outputs).toEqual(["f(1);", "f(1);", "f(1);"]);
  const script = `
    const { configs, rules } = require("pipewright/eslint");
    JSON.stringify([typeof configs.recommended, typeof rules.errors, typeof rules.warnings,
      typeof require("pipewright/jest").createTransformer,
      typeof require("./node_modules/pipewright/ts")])`;
  const types = JSON.parse(project.node(["-p", script]).stdout);
  expect(types).toEqual(["object", "object", "object", "function", "function"]);
});

test.each(Object.entries(FLAGS))("%s has its released flags", (command, flags) => {
  const [bin, ...args] = words(command);
  const help = project.node([path.join(root, ROOT.manifest.bin[bin]), ...args, "--help"]).stdout;
  const listed = help.split("\n").flatMap((line) => /^ {2}(\S+)(?: (--\S+))?/.exec(line) ?? []);
  const names = listed.map((name) => name?.replace(",", ""));
  expect(words(flags).filter((flag) => !names.includes(flag))).toEqual([]);
});
