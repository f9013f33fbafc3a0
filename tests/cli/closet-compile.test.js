const { installProject } = require("../support/install");
const { failure, success } = require("./command");

const SOURCE = 'import { pipe } from "pipewright/runtime";\npipe("é", String);\n';
const erased = success(expect.stringMatching(/^export \{\};\s*String\("é"\);\n$/));
const base64 = (encoding) => Buffer.from(SOURCE, encoding).toString("base64");

let project;
const closetCompile = (args, input) => project.bin("closet-compile", args, { input });

beforeEach(() => {
  const manifest = { pipewright: { mode: "development" } };
  project = installProject({ "package.json": manifest, "a.js": SOURCE, "bad.js": "let = = 1;" });
});

test.each([
  ["-f, before -s", ["-f", "a.js", "-s", "MQ=="]],
  ["-s", ["--string", base64("utf8")]],
  ["-s in Latin-1", ["-s", base64("latin1"), "-e", "latin1"]],
  ["-s in UTF-16", ["-s", base64("utf16le"), "--encoding", "UTF-16LE"]],
])("compiles %s in production mode", (_, args) => {
  expect(closetCompile(args, "2")).toMatchObject(erased);
});

test("compiles standard input, to standard output or to -o", () => {
  expect(closetCompile([], SOURCE)).toMatchObject(erased);
  expect(closetCompile(["-o", "out.js"], SOURCE)).toMatchObject(success(""));
  expect(project.read("out.js")).toEqual(erased.stdout);
});

test("-V and -h", () => {
  expect(closetCompile(["-V"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(closetCompile(["-h"])).toMatchObject(success(expect.stringContaining("--encoding")));
});

test.each([
  [["-f", "bad.js"], "bad.js:1:7 PW001"],
  [["-f", "missing.js"], "PW040"],
  [["-s", "not base64!"], "not base64"],
  [["-s", base64("latin1")], "PW041"],
  [["-s", "MQ==", "-e", "klingon"], "Use utf-8"],
  [["--fast"], "unknown option"],
  [["-f"], "argument missing"],
])("%j exits 1 and writes nothing", (args, message) => {
  expect(closetCompile(["-o", "out.js", ...args])).toMatchObject(failure(message));
  expect(project.exists("out.js")).toBe(false);
});
