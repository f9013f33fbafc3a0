// Runs the manual's examples, and keeps its links and tables in step with the code.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { docBlocks, docFile } = require("./support/docs");
const { compileText } = require("./support/execute");
const { createProject, root } = require("./support/project");

const read = (file) => fs.readFileSync(path.join(root, file), "utf8");
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...fs
    .readdirSync(path.join(root, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const project = createProject({}, []);
fs.symlinkSync(path.join(root, "tests/node_modules"), project.at("node_modules"), "junction");

function run(code, fileName) {
  const compilerOptions = { target: "es2022", module: "es2022" };
  project.write({
    "example.mjs": ts.transpileModule(code, { fileName, compilerOptions }).outputText,
  });
  return project.node(["example.mjs"]);
}

describe.each(pages)("%s", (page) => {
  const blocks = docBlocks(page).filter(
    ({ language, file }) => /^[jt]sx?$/.test(language) && !file,
  );

  for (const [index, { language, tags, text, line }] of blocks.entries()) {
    const filename = `example.${language}`;
    if (tags.includes("output")) {
      test(`line ${line} is what the block before it compiles to`, () => {
        const mode = tags.includes("production") ? "production" : "development";
        expect(compileText(blocks[index - 1].text, { filename, mode }).trim()).toBe(text.trim());
      });
      continue;
    }
    const modes = tags.includes("development") ? ["development"] : ["development", "production"];
    test.each(modes)(`line ${line} prints what it says, in %s`, (mode) => {
      const promised = Array.from(text.matchAll(/\/\/ => ?(.*)/g), (match) => `${match[1]}\n`).join(
        "",
      );
      const { stdout, stderr } = run(compileText(text, { filename, mode }), filename);
      expect({ stdout, stderr }).toEqual({ stdout: promised, stderr: "" });
    });
  }

  test("its links lead somewhere", () => {
    const anchorsOf = (file) =>
      Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const prose = read(page).replace(/^```[^]*?^```|`[^`\n]*`/gm, "");
    const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)).filter(
      ([, target, anchor]) => {
        const file = target ? path.join(path.dirname(page), target) : page;
        return (
          !fs.existsSync(path.join(root, file)) || (anchor && !anchorsOf(file).includes(anchor))
        );
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test.each(["README.md", "docs/language/options.md"])(
  "the README's commands work with the package.json of %s",
  (page) => {
    const blocks = docBlocks("README.md");
    const [source] = blocks.map(({ text }) => text);
    const user = createProject(
      {
        "package.json": docFile(page, "package.json"),
        "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext" } },
        "app.mts": `${source}42 >> console.log;\n`,
      },
      ["pipewright", "typescript"],
    );
    const commands = blocks.find(({ language }) => language === "sh").text;
    const printed = Array.from(commands.matchAll(/^npx pipewright ([^#]*)/gm), ([, line]) => {
      const cli = path.join(root, "packages/cli/dist/pipewright.cjs");
      const { status, stdout, stderr } = user.node([cli, ...line.trim().split(" ")]);
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      return stdout;
    });
    expect(printed).toEqual([
      expect.stringContaining("npx pipewright vscode"),
      "north and south\nnorth and south\n42\n",
      "",
    ]);
  },
);

test("docs/language/diagnostics.md lists every diagnostic", () => {
  const codesIn = (file, pattern) =>
    Array.from(read(file).matchAll(pattern), (match) => match[1]).sort();
  expect(codesIn("docs/language/diagnostics.md", /^\| (PW\d+)/gm)).toEqual(
    codesIn("packages/core/src/diagnostics/catalogue.ts", /code: "(PW\d+)"/g),
  );
});

test("the README names every page", () => {
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`](${page}`))).toEqual([]);
});
