// What `migrate` does to a project's type errors, by the project's own TypeScript.
const { CLI, migrating } = require("./command");

const compilerOptions = {
  strict: true,
  module: "nodenext",
  lib: ["es5", "es2015.iterable"],
  types: [],
  skipLibCheck: true,
};

const FUNCTIONS = `export declare function pipe<A, B>(a: A, f: (a: A) => B): B;
export declare function pipe<A, B, C>(a: A, f: (a: A) => B, g: (b: B) => C): C;
export declare function inc(n: number): number;
export declare function len(s: string): number;
export declare function map<A, B>(f: (a: A) => B): (list: A[]) => B[];
export declare function want(s: string): void;`;
const HEADER = 'import { inc, len, map, pipe, want } from "./lib.js";\n';

function typed(files, options = {}) {
  const tsconfig = { compilerOptions: { ...compilerOptions, ...options } };
  const all = { "tsconfig.json": tsconfig, "lib.ts": FUNCTIONS, ...files };
  const project = migrating(all, ["typescript"]);
  return { ...project, check: () => project.node([CLI, "check"]).stdout };
}

test("@ts-expect-error covers its error after migrating, and after going back", () => {
  const project = typed({
    "a.ts": `${HEADER}// @ts-expect-error
export const a: string = pipe(
  1,
  inc,
);
export const b = (): string =>
  // @ts-expect-error: the result
  pipe(
    1,
    inc,
    inc,
  );
want(
  // @ts-expect-error
  pipe(
    ["a"],
    map((s) => s.length),
  ),
);
export const c = pipe(
  [1],
  // @ts-expect-error
  map((n) => n.length),
);
// @ts-expect-error
pipe(1, len);
pipe(
  // @ts-expect-error
  1,
  len,
);
// @ts-expect-error
want(pipe(
  1,
  inc,
));`,
    "b.ts": `${HEADER}export const a = 1
  |> inc // one
  // why
  // @ts-expect-error
  |> len
  |> inc;
1
  // @ts-expect-error
  |> len
  // @ts-ignore
  |> %.length;
// @ts-expect-error
inc("a")
  |> inc
  |> inc;`,
  });
  const { stderr } = project.migrate("a.ts", "--write", "--pipe", "lib.ts", "--no-check");
  expect(stderr).toMatch(/^(a\.ts.* skipped: a @ts-expect-error.*\n){2}Rewrote 5 calls/);
  expect(project.check()).toBe("");
  expect(project.migrate(".", "--write", "--reverse", "--no-check").stderr).toMatch(/^Rewrote 8/);
  expect(project.read("b.ts")).toMatch(/one\n.*why\n.*@ts-expect-error/);
  expect(project.check()).toBe("");
});

test("--reverse points out a comment that it cannot place", () => {
  const source = "x\n  |> f(() => {\n})\n  // @ts-expect-error\n  |> g;";
  expect(migrating({ "a.ts": source }).migrate("a.ts", "--reverse").stderr).toMatch(
    /^a\.ts:4:3 check: the error that this comment covers/,
  );
});

test("--write points out each type error that it adds, and none that was there", () => {
  const project = typed({
    "a.ts": `${HEADER}const old: string = 1;
const keep = <B extends number>(xs: B[]) => xs, now = () => 1, id = (o: { id: number }) => o.id;
pipe([1, 2], keep).push(5);
pipe(1, now);
pipe({ id: 1, more: 2 }, id);
export const n = pipe(1, inc);`,
  });
  const { status, stderr } = project.migrate(".", "--write", "--pipe", "lib.ts");
  expect(stderr.replace(/(TS\d+): .*/g, "$1").split("\n")).toEqual([
    "a.ts:4:23 check: TS2345",
    "a.ts:5:6 check: TS2554",
    "a.ts:6:11 check: TS2353",
    "Rewrote 4 calls in 1 file. See 3 new type errors above.",
    "",
  ]);
  expect(status).toBe(0);
});

test("--write says so if it cannot check types", () => {
  const project = migrating({ "tsconfig.json": "{}", "a.ts": "1 |> String;" }, []);
  expect(project.migrate(".", "--write", "--reverse").stderr).toMatch(
    /^Rewrote 1 pipeline in 1 file\. Types were not checked: .*found no TypeScript/,
  );
});

test("--reverse keeps each JSDoc cast with its expression", () => {
  const source = `${HEADER}const u = /** @type {unknown} */ (1);
export const a = /** @type {number} */ (u) |> inc |> inc;
export const b = 1 |> inc |> /** @type {(n: number) => string} */ (u) |> len;
export const c = u |> /** @type {number} */ (%) |> inc;
export const d = u |> inc(/** @type {number} */ (%));
export const e = len(/** @type {string} */ (u |> [%][0]));
export const f = /** @type {number[]} */ (u).slice()
  |> /** @type {{ m(a: number[]): string }} */ (u).m
  |> % + %;
export const g = 1 |> inc |> (/** @type {unknown} */ n) => /** @type {string} */ (n) |> len;`;
  const project = typed({ "a.js": source }, { checkJs: true });
  expect(project.migrate("a.js", "--write", "--reverse", "--no-check").status).toBe(0);
  expect([project.check(), project.read("a.js")]).toEqual(["", expect.not.stringContaining("|>")]);
});
