// What a pipeline sees of other modules, and what erasing an import leaves behind.
const { FOR_TYPESCRIPT } = require("../property/second-compilers");
const { runModules } = require("../property/run-modules");
const { PRINTERS } = require("../support/execute");

const DB = `export let db = "unset";
  export const connect = async () => { await 0; db = "ready"; return 1; };
  export const open = () => ((db = "ready"), 1);
  export const lookup = (...values) => values.join();`;

const HEAD = `import { chain, defaultTo, flow, flowAsync, invoke, pipe, pipeAsync } from "pipewright/runtime";
  import { check } from "pipewright/contracts";
  import { connect, db, lookup, open } from "./db";
  import * as ns from "./db";`;

describe.each(PRINTERS)("printed as %s", (_, compile) => {
  describe.each(["development", "production"])("in %s", (mode) => {
    const run = async (body) => {
      const entries = await runModules({ db: DB, main: compile(HEAD + body, { mode }) });
      return entries.map((entry) => entry.replace(/^\["|"\]$/g, "")).join(" ");
    };

    test.each([
      ["pipeAsync(connect(), (id) => lookup(db, id))", "ready,1"],
      ["flowAsync((id) => lookup(ns.db, id))(connect())", "ready,1"],
      ["chain(connect()).pipe((id) => lookup(db, id)).runAsync()", "ready,1"],
      ["open() |> lookup(db, %)", "ready,1"],
      ["open() |> [ns.db, %].join()", "ready,1"],
      ["db |> lookup(open(), %)", "1,unset"],
      ["pipe(0, open, (id) => lookup(db, id))", "ready,1"],
      ['pipe(0, open, String, invoke("concat", db))', "1unset"],
      ['((stored) => (open(), stored("")))(flow(invoke("concat", db)))', "unset"],
      ["((stored) => (open(), stored()))(flow(defaultTo(ns.db)))", "unset"],
    ])("%s reads the import when the source does", async (expression, expected) => {
      expect(await run(`export const done = (async () => trace(await (${expression})))();`)).toBe(
        expected,
      );
    });

    test.each([
      "const main = () => pipeAsync(1, (x) => render(x));",
      "function main() { return flowAsync((x) => render(x))(1); }",
      "const main = () => chain(1).pipe((x) => render(x)).runAsync();",
      "const main = () => pipeAsync(1, flow(Number, (x) => prefix + x));",
    ])("%s sees a constant that is set during its await", async (main) => {
      const rest =
        'export const done = main().then(trace); const prefix = "#", render = (x) => prefix + x;';
      expect(await run(main + rest)).toBe("#1");
    });

    test("a check keeps its turn among awaited stages", async () => {
      const body = `export const done = Promise.all([
        pipeAsync(1, check("number"), () => trace("checked")),
        flowAsync(Number, check("number"), () => trace("flow"))(1),
        pipeAsync(1, () => trace("plain")),
      ]);`;
      expect(await run(body)).toBe("plain checked flow");
    });
  });

  test.each([
    'import { pipe } from "pipewright/runtime"; pipe(1, String);',
    'import * as R from "pipewright/runtime";',
    'import { checked } from "pipewright/contracts"; checked(String, ["number"]);',
  ])("a file stays strict without %s", async (head) => {
    const lone = compile(`${head} Object.freeze({}).a = 1;`, { mode: "production" });
    expect(lone).not.toContain("pipewright");
    expect(await runModules({ main: 'import "./lone";', lone })).toEqual([
      expect.stringMatching(/^thrown: TypeError/),
    ]);
  });

  test.each([
    'import type { Erased, Kept } from "./server";',
    'import type { Kept, Erased } from "./server"; import type Other from "./server";',
    'import { type Kept, type Erased, Schema } from "./server"; checked(String, [Schema]);',
  ])("%s loads nothing once its contract is erased", async (head) => {
    const source = `import { checked } from "pipewright/contracts"; ${head}
      export const f: Kept = checked(String, ["string" as Erased]); trace(f(1));`;
    const code = compile(source, { filename: "main.ts", mode: "production" });
    for (const strip of Object.values(FOR_TYPESCRIPT)) {
      const files = { main: strip(code, "main.ts"), server: 'trace("loaded"); export {};' };
      expect(await runModules(files)).toEqual(['["1"]']);
    }
  });
});
