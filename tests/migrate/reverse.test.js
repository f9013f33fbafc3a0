const path = require("node:path");
const vm = require("node:vm");
const { root } = require("../support/project");
const { migrateAll, migrating, testRows } = require("./command");

const flags = ["--reverse"];

describe("JavaScript", () => {
  const runtime = 'import { map, pipe } from "pipewright/runtime";\n';
  testRows(
    [
      [
        '"use pipe";\n\nconst f = (v) => v;\nexport const a = 1 >> f; // why',
        "const f = (v) => v;\nexport const a = f(1); // why",
      ],
      ['"use pipe";\n"use strict"\n"use pipe";\n[1].map(f);', '"use strict"\n;\n[1].map(f);'],
      ['"no pipe";\nx >> y;', '"no pipe";\nx >> y;'],
      [
        `${runtime}pipe([1] |> map(String), Array.from);`,
        `${runtime}pipe(map(String)([1]), Array.from);`,
      ],
    ],
    { extension: "js", flags, options: { mode: "production" } },
  );
});

describe("shifts that are decided when they run", () => {
  const options = { shiftPipes: true };

  test("keep both readings in JavaScript, and are listed", () => {
    const source = "const by = (x, n) => x >> n;\n[by(8, 1), by(8, String), 8 >> 2 >> String];";
    const [{ code, notes }] = migrateAll([source], { extension: "js", flags, options });
    expect(vm.runInThisContext(`{${code}}`)).toEqual([4, "8", "2"]);
    expect(notes).toEqual([expect.stringMatching(/^1:27 check: this >> calls n if that is a/)]);
  });

  test("say where TypeScript will refuse one reading", () => {
    const [{ notes }] = migrateAll(["(a: number[]) => a[0] << a[1] << 1;"], { flags, options });
    expect(notes).toEqual([expect.stringMatching(/TypeScript will want only the one/)]);
  });

  test("else keep their types and results in TypeScript", () => {
    const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [] };
    const project = migrating(
      {
        "package.json": { pipewright: options },
        "tsconfig.json": { compilerOptions },
        "lib.ts": "export const double = (n: number) => n * 2;",
        "main.ts": `import { double } from "./lib.js";
          declare const console: { log(...values: unknown[]): void };
          const add = (a: number) => (b: number) => a + b;
          const bytes = Uint8Array.of(1, 2), big = [3n].slice();
          const o = { unit: "m", show(n: number) { return n + this.unit; } };
          const word: number = bytes[1] << 8 | 256 >> bytes[0];
          const text: string = 5 >> double >> add(1) >> o.show;
          const wide: bigint = big[0] << 2n;
          console.log(word, text, wide, (o.show << (8 >> bytes[0])).length);`,
      },
      [],
    );
    expect(project.migrate("main.ts", "--reverse", "--write").status).toBe(0);
    expect(project.read("main.ts")).not.toContain("use pipe");
    const checked = project.node([path.join(root, "tests/node_modules/typescript/lib/tsc.js")]);
    expect(checked.stdout).toBe("");
    expect(project.node(["main.js"]).stdout).toBe("640 11m 12n 2\n");
  });
});

describe("TypeScript", () => {
  const array = 'import * as A from "fp-ts/lib/Array.js";\n';
  const pipe = 'import { pipe } from "fp-ts/lib/function.js";\n';
  const effect = 'import { Effect, pipe as p } from "effect";\n';
  testRows(
    [
      ['"1" |> Number |> String;', 'String(Number("1"));'],
      [`${array}xs |> A.map(f) |> A.head;`, `${array}${pipe}pipe(xs, A.map(f), A.head);`],
      [
        `${array}a = xs // one\n  |> A.map(f)\n  |> ((v) => v);`,
        `${array}${pipe}a = pipe(\n  xs, // one\n  A.map(f),\n  (v) => v,\n);`,
      ],
      [`${array}xs |> A.map(f) |> mine(g);`, `${array}${pipe}pipe(pipe(xs, A.map(f)), mine(g));`],
      [
        `${array}(pipe) => xs |> A.map(f);`,
        `${array}${pipe.replace("pipe", "pipe as pipe2")}(pipe) => pipe2(xs, A.map(f));`,
      ],
      [
        `${effect}x |> Effect.map(f) |> Effect.runSync;`,
        `${effect}p(x, Effect.map(f), Effect.runSync);`,
      ],
    ],
    { flags },
  );

  test("names the callbacks whose types it cannot keep", () => {
    const [{ code, notes }] = migrateAll(['"use pipe";\nmap((v) => v) << xs;'], { flags });
    expect(code).toBe("map((v) => v)(xs);");
    expect(notes).toEqual([expect.stringMatching(/^2:1 check: TypeScript may need the types/)]);
  });

  test("the result passes plain tsc with its exact types, and runs without Pipewright", () => {
    const project = migrating(
      {
        "tsconfig.json": {
          compilerOptions: {
            strict: true,
            noUnusedLocals: true,
            module: "nodenext",
            lib: ["es2022"],
            types: [],
            skipLibCheck: true,
          },
        },
        "main.ts": `
          declare const console: { log(...values: unknown[]): void };
          type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
          const map = <A, B>(f: (a: A) => B) => (list: A[]) => list.map(f);
          const keep = <A>(test: (a: A) => boolean) => (list: A[]) => list.filter(test);
          function size(list: number[]): number;
          function size(text: string): string;
          function size(value: number[] | string) { return typeof value === "string" ? value : value.length; }
          const rows = [{ n: 1 }, { n: 2 }];
          export const a = rows |> map((row) => row.n) |> keep((n) => n > 1) |> size;
          export const b = rows |> %.slice(1) |> map((row) => row.n) |> [%, %] |> map((list) => list.join());
          export const c = rows.length |> map((row: { n: number }) => row.n + %)(rows) |> ((list) => list[0]);
          export async function d() { return Promise.resolve(rows) |> await |> map((row) => \`\${row.n}\`); }
          export const exact: Same<[typeof a, typeof b, typeof c, ReturnType<typeof d>], [number, string[], number, Promise<string[]>]> = true;
          d().then((value) => console.log(JSON.stringify([a, b, c, value])));
        `,
      },
      [],
    );
    expect(project.migrate("main.ts", "--reverse", "--write").status).toBe(0);
    const checked = project.node([path.join(root, "tests/node_modules/typescript/lib/tsc.js")]);
    expect(checked.stdout).toBe("");
    expect(project.node(["main.js"]).stdout).toBe('[1,["2","2"],3,["1","2"]]\n');
  });
});
