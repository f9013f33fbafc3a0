// A `pipe` that comes through the project's own modules.
const { migrating } = require("./command");

const FP_TS = 'export { pipe } from "fp-ts/function";';
const use = (from, clause = "{ pipe }", name = "pipe") =>
  `import ${clause} from "${from}";\nexport const a = ${name}(1, String);\n`;
const MIGRATED = "export const a = 1 |> String;\n";

const OWN = "export const pipe = (x, ...stages) => stages.reduce((v, f) => f(v), x);";

/** Each is a prelude, a file that uses it, and what that becomes if it changes. */
const ROWS = [
  [FP_TS, use("./prelude"), MIGRATED],
  [FP_TS, use("./prelude.js"), MIGRATED],
  [FP_TS, use("./prelude", "* as P", "P.pipe"), MIGRATED],
  ['export * from "../shared";', use("./prelude"), MIGRATED],
  ['export * from "./prelude"; export * from "effect";', use("./prelude"), MIGRATED],
  ['export * as F from "fp-ts/function";', use("./prelude", "{ F }", "F.pipe"), MIGRATED],
  ['export { pipe as p } from "pipewright/runtime";', use("./prelude", "{ p }", "p"), MIGRATED],
  ['import { pipe } from "effect"; export { pipe };', use("./prelude"), MIGRATED],
  ['import { pipe } from "effect"; export default pipe;', use("./prelude", "pipe"), MIGRATED],
  [
    'import * as F from "effect"; export const pipe = F.pipe;',
    use("./prelude"),
    expect.stringContaining(MIGRATED),
  ],
  [`${FP_TS} console.log(1);`, use("./prelude"), `import "./prelude";\n${MIGRATED}`],
  [`${FP_TS} import "./setup.css";`, use("./prelude"), `import "./prelude";\n${MIGRATED}`],
  [OWN, use("./prelude")],
  [`export * from "fp-ts/function"; ${OWN}`, use("./prelude")],
  ['export * from "fp-ts/Array"; export * from "other";', use("./prelude")],
  ['export { pipe } from "ramda";', use("./prelude")],
  ['import * as F from "effect"; export let pipe = F.pipe; pipe = String;', use("./prelude")],
  [FP_TS, use("./missing")],
  [FP_TS, `${use("./prelude")} not a program`],
];

let project;
beforeAll(() => {
  const files = ROWS.flatMap(([prelude, main], index) => [
    [`${index}/prelude.ts`, prelude],
    [`${index}/main.ts`, main],
  ]);
  project = migrating({ ...Object.fromEntries(files), "shared/index.ts": FP_TS });
  expect(project.migrate(".", "--write").status).toBe(0);
});

test.each(ROWS.map(([prelude, main, after = main], index) => [prelude, main, after, index]))(
  "through %j, %j",
  (prelude, main, after, index) => expect(project.read(`${index}/main.ts`)).toEqual(after),
);

test("a library's rules hold through a module", () => {
  const { stderr } = migrating({
    "prelude.js": 'export * as R from "remeda";',
    "a.js": 'import { R } from "./prelude.js"; R.pipe(xs, R.map(f), R.take(1));',
  }).migrate(".");
  expect(stderr).toMatch(/a\.js:1:35 skipped: .* may be a lazy stage/);
});

test("--pipe names one of the user's own, by its file or its specifier", () => {
  const own = migrating({
    "lib/fn.ts": `${OWN} export const thread = pipe;`,
    "lib/index.ts": 'export * from "./fn";',
    "a.ts": use("./lib"),
    "b.ts": use("./lib/fn.js", "{ thread }", "thread"),
    "c.ts": use("@acme/fn"),
    "d.ts": use("@acme/other"),
  });
  const flags = ["lib/fn.ts", "lib/fn.ts:thread", "@acme/fn"].flatMap((each) => ["--pipe", each]);
  expect(own.migrate(".", "--write", ...flags).stderr).toBe("Rewrote 3 calls in 3 files.\n");
  expect(["a.ts", "b.ts", "c.ts", "d.ts"].map(own.read)).toEqual([
    MIGRATED,
    MIGRATED,
    `import "@acme/fn";\n${MIGRATED}`,
    use("@acme/other"),
  ]);
});
