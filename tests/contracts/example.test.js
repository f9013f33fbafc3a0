const fs = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");
const { PRINTERS } = require("../support/execute");
const { createProject, root } = require("../support/project");

const example = fs.readFileSync(path.join(root, "examples/contracts/invoice.ts"), "utf8");
const plain = fs.readFileSync(path.join(__dirname, "fixtures/plain-invoice.ts"), "utf8");
const project = createProject({}, ["pipewright", "zod"]);
const OUTPUT = "ada@example.com owes €34.20\n";

describe.each(PRINTERS)("through the %s printer", (_, compile) => {
  function bundle(source, mode) {
    const contents = compile(source, { filename: "invoice.ts", mode });
    const stdin = { contents, loader: "ts", resolveDir: project.folder };
    const options = { stdin, bundle: true, minify: true, format: "esm", write: false };
    return buildSync(options).outputFiles[0].text;
  }
  const execute = (input) => project.node(["--input-type=module"], { input });

  test("a production bundle is the size of the program written without contracts", () => {
    const erased = bundle(example, "production");
    expect(execute(erased).stdout).toBe(OUTPUT);
    expect(erased).toHaveLength(bundle(plain, "production").length);
    expect(erased.length).toBeLessThan(750);
  });

  test("a development bundle checks", () => {
    expect(execute(bundle(example, "development")).stdout).toBe(OUTPUT);
    const broken = bundle(example.replace('"count": 2', '"count": 0'), "development");
    expect(execute(broken).stderr).toContain("TypeError: check(): input at lines[0].count: ");
  });
});
