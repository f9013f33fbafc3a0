// Real input: Effect's own sources, whose types lean on inference as hard as any.
const fs = require("node:fs");
const path = require("node:path");
const { root } = require("../support/project");
const { CLI, tsconfig, typeScriptProject } = require("../typescript/hosts");
const { withoutMethodPipes } = require("./support/method-pipes");

const OPTIONS = {
  target: "esnext",
  lib: ["esnext", "dom", "dom.iterable"],
  exactOptionalPropertyTypes: true,
  rewriteRelativeImportExtensions: true,
  declaration: true,
  emitDeclarationOnly: true,
  removeComments: true,
};

function filesIn(folder, prefix = "") {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const read = (name) => [prefix + name, fs.readFileSync(path.join(folder, name), "utf8")];
  return Object.fromEntries(names.map(read));
}

/** Effect calls `x.pipe(f)` far more often than `pipe(x, f)`, so those become calls of `pipe` first. */
function withPipeCalls(published) {
  // `migrate` knows the library by its name.
  const text = published.replace(
    /^(import .*\bpipe\b.* from )".*\/Function.ts"/m,
    '$1"effect/Function"',
  );
  const rewritten = text.includes(".pipe(") ? withoutMethodPipes(text, "piped") : text;
  return rewritten === text
    ? text
    : `${rewritten}\nimport { pipe as piped } from "effect/Function"\n`;
}

/** A rewrite moves lines, so an error is known by its file and its text. */
function checked(project) {
  const { stdout, stderr } = project.check(["--emit"]);
  expect(stderr).toBe("");
  const errors = stdout.replace(/\(\d+,\d+\)/g, "").split("\n");
  const declarations = filesIn(project.at("dist"));
  fs.rmSync(project.at("dist"), { recursive: true });
  return { errors, declarations };
}

test("Effect with pipelines has no new error, and the same declarations", () => {
  const sources = Object.entries(filesIn(path.join(root, "tests/node_modules/effect/src"), "src/"));
  const project = typeScriptProject(7, {
    ...Object.fromEntries(sources.map(([name, text]) => [name, withPipeCalls(text)])),
    "tsconfig.json": tsconfig(OPTIONS),
    "package.json": { name: "effect", type: "module", exports: { "./*": "./src/*.ts" } },
  });
  const before = checked(project);
  expect(Object.keys(before.declarations).length).toBeGreaterThan(900);

  const { stderr } = project.node([CLI, "migrate", "src", "--write", "--no-check"]);
  expect(stderr).toContain("Rewrote 1581 calls in 280 files. Skipped 45 calls.");

  expect(checked(project)).toEqual(before);
}, 400_000);
