const fs = require("node:fs");
const { docFile } = require("../support/docs");
const { createStack, succeeds } = require("./support/stack");

const manual = (name) => docFile("docs/tools/publishing.md", name);
const withoutOurs = (name) => manual(name).replace(/^.*pipewright.*\n/gm, "");

const LIBRARY = {
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      module: "preserve",
      target: "es2022",
      noEmit: true,
      types: [],
    },
    include: ["src"],
  },
  "src/index.ts":
    'import { label } from "./label";\nexport * from "./sizes";\nexport const copy = label;\n',
  "src/label.ts": "export const label = 1 |> String;\n",
  "src/sizes.ts": `"use pipe";
    import { map, toArray } from "pipewright/runtime";
    export const sizes = (words: string[]) => words |> map((word) => word.length) |> toArray;
    export const shown = 2 >> String;\n`,
};

function expectLibrary(stack, script, declarations) {
  const text = stack.read(declarations);
  expect(text).toContain("const copy: string;");
  expect(text).toContain("const shown: string;");
  expect(text).toContain("const sizes: (words: string[]) => number[];");
  const use = `import("./${script}").then((all) => console.log(all.copy, all.sizes(["ab"])))`;
  expect(stack.node(["-e", use]).stdout).toBe("1 [ 2 ]\n");
}

function libraryWith(add, config) {
  const stack = createStack({ add, node: 24 }, { ...LIBRARY, [config]: withoutOurs(config) });
  succeeds(stack.bin("pipewright", ["init"]));
  return stack;
}

describe.each(["6.0.3", "7.1.2"])("tsdown with TypeScript %s", (typescript) => {
  let stack;
  beforeAll(() => {
    stack = libraryWith({ tsdown: "0.23.9", typescript }, "tsdown.config.mjs");
  });

  test.each([[["esm"]], [["cjs"]], [["esm", "cjs"]]])(
    "writes right declarations for %j",
    (formats) => {
      succeeds(
        stack.bin(
          "tsdown",
          formats.flatMap((format) => ["--format", format]),
        ),
      );
      for (const format of formats) {
        const letter = format === "esm" ? "m" : "c";
        expectLibrary(stack, `dist/index.${letter}js`, `dist/index.d.${letter}ts`);
      }
    },
  );

  test("maps declarations to the sources", () => {
    const undo = stack.edit("tsdown.config.mjs", "dts: true", "dts: { sourcemap: true }");
    succeeds(stack.bin("tsdown"));
    undo();
    expect(JSON.parse(stack.read("dist/index.d.mts.map")).sources).toContain("../src/sizes.ts");
  });

  test("checks types only when asked to", () => {
    const undo = stack.edit("src/label.ts", "1 |>", '"a" |> Math.abs |>');
    succeeds(stack.bin("tsdown"));
    const undoConfig = stack.edit("tsdown.config.mjs", "dts: true", "dts: { typecheck: true }");
    const { status, output } = stack.bin("tsdown");
    undo();
    undoConfig();
    expect(status).toBe(1);
    expect(output).toMatch(/label\.ts\(1,\d+\): error TS2345/);
  });
});

test("a tsdown that takes no generator stops with advice", () => {
  const stack = libraryWith({ tsdown: "0.21.8", typescript: "6.0.3" }, "tsdown.config.mjs");
  for (const format of ["esm", "cjs"]) {
    const { status, output } = stack.bin("tsdown", ["--format", format]);
    expect([status, output]).toEqual([1, expect.stringMatching(/PW049 .* Use tsdown 0\.23/)]);
  }
  succeeds(stack.bin("tsdown", ["--no-dts", "--format", "cjs"]));
});

describe("tsup", () => {
  let stack;
  beforeAll(() => {
    stack = libraryWith({ tsup: "9.0.0", typescript: "6.0.3" }, "tsup.config.mjs");
  });

  test("bundles the declarations that check wrote", () => {
    succeeds(stack.run("sh", ["-ec", manual("build.sh")]));
    const names = fs.readdirSync(stack.at("dist")).map((name) => `dist/${name}`);
    expectLibrary(
      stack,
      names.find((name) => name.endsWith("js")),
      names.find((name) => name.endsWith("ts")),
    );
  });

  test("stops with advice if it would read the sources", () => {
    stack.edit("tsup.config.mjs", /dts: .*/, "dts: true,");
    const { status, output } = stack.bin("tsup");
    expect([status, output]).toEqual([
      1,
      expect.stringMatching(/PW049 tsup .* Run pipewright check/),
    ]);
  });
});
