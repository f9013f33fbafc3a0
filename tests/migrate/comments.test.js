// Comments that another tool reads must mean the same afterwards.
const esbuild = require("esbuild");
const { compileText } = require("../support/execute");
const { migrateAll, testRows } = require("./command");

const header = 'import { pipe } from "pipewright/runtime";\n';
const PURE = "/*#__PURE__*/";

describe.each(["mixed", "hack"])("#__PURE__, in style %s", (style) => {
  /** Each call, and the functions that a bundler must keep of it. */
  const ROWS = [
    ["$ pipe(21, $ scale(2))", []],
    ["$ pipe($ load(), $ scale(2), save)", []],
    ["$ pipe(\n  $ load(),\n  $ scale(2),\n)", []],
    ["$ pipe($ pipe(1, save), $ scale(2))", []],
    ["$ pipe(1, $ pipe(2, scale))", []],
    ["$ pipe(load(), save)", expect.arrayContaining(["load"])],
    ["$ pipe(21, scale(2))", ["scale"]],
    ["pipe($ load(), save)", ["load", "save"]],
    ["pipe($ pipe(1, scale), save)", ["save", "scale"]],
  ];
  const imports = 'import { load, save, scale } from "lib";\n';
  const sources = ROWS.map(
    ([call]) => `${header}${imports}const x = ${call.replaceAll("$", PURE)};\nexport {};`,
  );
  const keptOf = (code) => {
    const compiled = compileText(code, { style });
    const shaken = esbuild.transformSync(compiled, {
      loader: "ts",
      treeShaking: true,
      minifySyntax: true,
      format: "esm",
    });
    return [...new Set(shaken.code.replace(/^import .*/gm, "").match(/load|save|scale/g))].sort();
  };

  test("leaves a bundler as much to drop as before, and no more, also after --reverse", () => {
    const migrated = migrateAll(sources, { options: { style } }).map(({ code }) => code);
    const reversed = migrateAll(migrated, { options: { style }, flags: ["--reverse"] });
    for (const [index, [call, kept]] of ROWS.entries()) {
      const isSkipped = call === "$ pipe(21, scale(2))";
      expect([call, /\bpipe\(/.test(migrated[index])]).toEqual([call, isSkipped]);
      expect([call, keptOf(migrated[index])]).toEqual([call, kept]);
      expect([call, keptOf(reversed[index].code)]).toEqual([call, kept]);
    }
  });
});

describe("an import that JSDoc uses", () => {
  const kept = (comment, head = header, name = "pipe") => [
    `${head}${comment}\n${name}(1, f);`,
    `${head}${comment}\n1 |> f;`,
  ];
  testRows(
    [
      kept("/** @param {typeof pipe} run */"),
      kept("/** @type {{ a: { b: 1 }, run: ReturnType<typeof pipe> }} */"),
      kept("/** As {@link pipe} does. */"),
      kept("/** @type {F.Lazy<1>} */", 'import * as F from "fp-ts/function";\n', "F.pipe"),
      [
        `${header}/** @param {string} pipe a pipe\n@example pipe(1, f) */\nexport default pipe(1, f);`,
        "/** @param {string} pipe a pipe\n@example pipe(1, f) */\nexport default 1 |> f;",
      ],
    ],
    { extension: "js" },
  );
});

describe("--reverse adds to an import that is there", () => {
  testRows(
    [
      [
        'import { map } from "pipewright/runtime";\nxs |> map(f);',
        'import { pipe, map } from "pipewright/runtime";\npipe(xs, map(f));',
      ],
      [
        'import * as A from "fp-ts/Array";\nimport {\n  flow,\n} from "fp-ts/function";\nxs |> A.map(f);',
        'import * as A from "fp-ts/Array";\nimport {\n  pipe,\n  flow,\n} from "fp-ts/function";\npipe(xs, A.map(f));',
      ],
    ],
    { flags: ["--reverse"] },
  );
});
