const { SOURCES, THROWING_STAGE } = require("../integrations/sample-app");
const { docFile } = require("../support/docs");
const { createStack, succeeds } = require("./support/stack");

const HOSTS = { "@rspack/cli": "2.3.7", "@rspack/core": "2.3.7", rolldown: "1.5.1" };
let stack;

beforeAll(() => {
  stack = createStack({ add: HOSTS }, SOURCES);
});

describe.each([
  ["rolldown", "rolldown.config.mjs", "dist/main.mjs", ["-c"]],
  ["rspack", "rspack.config.cjs", "dist/main.js", ["build", "--mode", "development"]],
])("%s, set up by init,", (command, config, bundle, args) => {
  beforeAll(() => {
    const manual = docFile("docs/tools/bundlers.md", config);
    stack.write({ [config]: manual.replace(/^.*pipewright.*\n/gm, "") });
    succeeds(stack.bin("pipewright", ["init"]));
  });

  test.each(["development", "production"])("builds and maps for %s", (mode) => {
    succeeds(stack.bin(command, args, { env: { NODE_ENV: mode } }));
    const { stdout, stderr } = stack.node(["--enable-source-maps", bundle, "fail"]);
    expect(stdout).toBe("total 12\n");
    expect(stderr).toContain(THROWING_STAGE);
    expect(/pipe\)?\(/.test(stack.read(bundle))).toBe(mode === "development");
  });

  test("names the place of an error", () => {
    const undo = stack.edit("src/main.ts", "|> console.log", "|> ");
    const { status, output } = stack.bin(command, args);
    undo();
    expect(status).toBe(1);
    expect(output).toMatch(/PW001[^]*> 4 \| orders/);
  });
});

test("Rolldown's moduleTypes decide what is code, and its language", () => {
  stack.write({
    "types.config.mjs": `import pipewright from "pipewright/rollup";
      export default { input: "a.js", moduleTypes: { ".snippet.js": "text", ".js": "ts" }, plugins: [pipewright()], output: { file: "a.out.mjs" } };`,
    "a.js": 'import text from "./b.snippet.js";\n(text as string) |> console.log;',
    "b.snippet.js": "1 |> f",
  });
  succeeds(stack.bin("rolldown", ["-c", "types.config.mjs"]));
  expect(stack.node(["a.out.mjs"]).stdout).toBe("1 |> f\n");
});
