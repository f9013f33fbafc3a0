const fs = require("node:fs");
const { applyPatch } = require("diff");
const { docFile } = require("../support/docs");
const { migrating } = require("./command");

const BEFORE = 'const { pipe } = require("effect");\nconst é = pipe(\n  "𝒳",\n  f,\n);\n';
const AFTER = 'const é = "𝒳"\n  |> f;\n';

test("shows a diff that applies, and writes nothing", () => {
  const project = migrating({ "src/café au lait.js": BEFORE });
  const { status, stdout, stderr } = project.migrate("src");
  expect([status, stderr]).toEqual([
    0,
    "Would rewrite 1 call in 1 file. Add --write to change the files.\n",
  ]);
  expect(stdout).toMatch(/^--- a\/src\/café au lait\.js\t\n\+\+\+ b\//);
  expect(applyPatch(BEFORE, stdout)).toBe(AFTER);
  expect(project.read("src/café au lait.js")).toBe(BEFORE);
});

test("the diff of a file that changes throughout applies too", () => {
  const source = `import { pipe } from "effect";\n${"pipe(x, f);\n".repeat(2500)}run()`;
  const { stdout } = migrating({ "a.mjs": source }).migrate("a.mjs");
  expect(applyPatch(source, stdout)).toBe(`${"x |> f;\n".repeat(2500)}run()`);
});

test("--write keeps each file's encoding, line ends and mode, and touches no other", () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
  const forms = {
    "bom.js": (text) => Buffer.from(`\uFEFF${text}`),
    "crlf.js": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    "le.js": utf16,
    "be.js": (text) => utf16(text).swap16(),
    "script.js": (text) => Buffer.from(`#!/usr/bin/env node\n${text.trimEnd()}`),
  };
  const others = {
    "empty.js": "",
    "notes.md": BEFORE,
    "node_modules/a/a.js": BEFORE,
    ".cache/a.js": BEFORE,
  };
  const project = migrating(others);
  for (const [name, form] of Object.entries(forms)) project.write({ [name]: form(BEFORE) });
  fs.chmodSync(project.at("script.js"), 0o755);
  const { mode } = fs.statSync(project.at("script.js"));

  expect(project.migrate(".", "bom.js", "--write").stderr).toBe("Rewrote 5 calls in 5 files.\n");
  for (const [name, form] of Object.entries(forms))
    expect(fs.readFileSync(project.at(name))).toEqual(form(AFTER));
  for (const [name, text] of Object.entries(others)) expect(project.read(name)).toBe(text);
  expect(fs.statSync(project.at("script.js")).mode).toBe(mode);
  expect(project.migrate(".", "--write")).toMatchObject({
    stdout: "",
    stderr: "Nothing to rewrite in 6 files.\n",
  });
});

test.each([
  ["a syntax error", `${BEFORE}pipe(1,;`, /bad\.js:6:8 PW001 /],
  ["bytes that are not text", Buffer.from([0x61, 0xff]), /bad\.js:1:2 PW\d+ .*0xFF/],
])("%s stops the whole run before anything is written", (_, content, message) => {
  const project = migrating({ "a.js": BEFORE, "bad.js": content });
  const { status, stderr } = project.migrate(".", "--write");
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).toContain("1 file could not be migrated, so no file was changed.");
  expect(project.read("a.js")).toBe(BEFORE);
});

test.each([
  [["missing.js"], /missing\.js.*no such file/],
  [["a.js", "--style", "elm"], /elm.*mixed, fsharp, hack/],
  [[], /missing required argument/],
])("refuses %j", (given, message) => {
  expect(migrating({ "a.js": BEFORE }).migrate(...given)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("the manual's example comes out as shown, and goes back to what it was", () => {
  const [before, after] = [0, 1].map((nth) => docFile("docs/language/migrate.md", "total.ts", nth));
  const project = migrating({ "total.ts": before });
  project.migrate("total.ts", "--write");
  expect(project.read("total.ts")).toBe(after);
  project.migrate("total.ts", "--write", "--reverse");
  expect(project.read("total.ts")).toBe(before);
});
