const fs = require("node:fs");
const path = require("node:path");
const { docFile } = require("../support/docs");
const { installProject } = require("../support/install");
const { applied, marked } = require("../eslint/lint");

const versionOf = (name) => require(`${name}/package.json`).version;
const shared = {
  typescript: versionOf("typescript"),
  "typescript-eslint": versionOf("typescript-eslint"),
};
const HOSTS = {
  9: { ...shared, eslint: "^9.39.0", "@eslint/js": "^9.39.0" },
  10: { ...shared, eslint: versionOf("eslint"), "@eslint/js": versionOf("@eslint/js") },
};

const folder = path.join(__dirname, "../eslint/fixtures/typed");
const typed = Object.fromEntries(
  fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]),
);

function run(project, args, env) {
  const { stdout, stderr } = project.bin("eslint", ["-f", "json", ...args], { env });
  expect(stderr).toBe("");
  const results = JSON.parse(stdout).map((each) => [path.basename(each.filePath), each.messages]);
  return Object.fromEntries(results);
}

describe.each([9, 10])("ESLint %i, installed", (major) => {
  test("lints and fixes a mixed chain with the manual's config", () => {
    const source = `let total = [1] |> %.map((n: any) => n) |> (xs) => xs.length;\ntotal |> String;\n`;
    const config = docFile("docs/tools/eslint.md", "eslint.config.mjs");
    const project = installProject({ "eslint.config.mjs": config, "app.ts": source }, HOSTS[major]);
    const results = run(project, ["--fix", "--cache", "."]);
    const fixed = project.read("app.ts");
    expect(fixed).toBe(source.replace("let", "const"));
    expect(marked(fixed, results["app.ts"])).toEqual(["no-explicit-any: any"]);

    // The cache follows the options of the nearest package.json.
    project.write({ "lib/a.js": "export default 1 |> String;\n" });
    const codesOf = () =>
      run(project, ["--cache", "lib"])["a.js"].map(({ message }) => message.slice(0, 5));
    expect(codesOf()).toEqual([]);
    project.write({ "lib/package.json": { pipewright: { style: "hack" } } });
    expect(codesOf()).toEqual(["PW003"]);
  });

  // In CI, typescript-eslint builds a `project` once from disk and ignores the text it is handed.
  const [setting, env] = major === 9 ? ["project", { CI: "true" }] : ["projectService", {}];

  test(`type-aware rules work with ${setting}`, () => {
    const config = docFile("docs/tools/eslint.md", "eslint.config.mjs", 1);
    const compilerOptions = { strict: true, target: "es2022", module: "preserve", types: [] };
    const files = {
      ...typed,
      "eslint.config.mjs": config.replace("projectService", setting),
      "tsconfig.json": { compilerOptions },
    };
    const rules = ["prefer-readonly", "explicit-function-return-type"].flatMap((name) => [
      "--rule",
      `@typescript-eslint/${name}: error`,
    ]);
    const results = run(installProject(files, HOSTS[major]), [...rules, "*.ts"], env);
    const of = (name) => marked(typed[name], results[name]);
    expect([of("store.ts"), of("tidy.ts")]).toEqual([[], []]);
    expect(of("faulty.ts")).toEqual([
      "no-floating-promises: 1 |> load;",
      "no-unsafe-assignment: parsed = label |> JSON.parse",
      "no-unsafe-member-access: field",
      "no-unnecessary-condition: ?.",
      "no-base-to-string: row",
      "restrict-template-expressions: row",
      "await-thenable: await",
      "require-await: =>",
      "unbound-method: new Counter().add",
      "no-unnecessary-type-assertion: % as number",
      "no-unsafe-argument: %",
      "no-misused-promises: 1 |> load",
      "no-unnecessary-condition: 1 |> load",
      "prefer-readonly: private count",
    ]);
    const suggested = results["faulty.ts"][0].suggestions.map(
      ({ fix }) => applied(typed["faulty.ts"], fix).split("\n")[3],
    );
    expect(suggested).toEqual(["void (1 |> load);", "await (1 |> load);"]);
  });
});

test("the config adds no files to those that ESLint lints, and leaves other languages alone", () => {
  const config = `const { configs } = require("pipewright/eslint");
    const processor = { preprocess: () => ["debugger"], postprocess: ([messages]) => messages };
    module.exports = [{ rules: { "no-debugger": 2 } }, { files: ["*.txt"], processor }, configs.recommended];`;
  const files = {
    "eslint.config.cjs": config,
    "a.js": "1 |> String",
    "b.ts": "let a: 1",
    "c.txt": "",
  };
  const results = run(installProject(files, HOSTS[10]), ["."]);
  expect(results).toEqual({
    "a.js": [],
    "c.txt": [expect.objectContaining({ ruleId: "no-debugger" })],
    "eslint.config.cjs": [],
  });
});
