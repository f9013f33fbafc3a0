// Our parser takes shortcuts through Babel's. Without a pipeline, both must read a text alike.
const fs = require("node:fs");
const path = require("node:path");
const babel = require("../../packages/core/node_modules/@babel/parser");
const { DEFAULT_OPTIONS, parse, Reporter } = require("../../packages/core/dist/compiler.cjs");
const { checkPrograms, expectSame, HOUR } = require("./check");

const PLUGINS = {
  "a.mjs": ["jsx"],
  "a.mts": ["typescript"],
  "a.tsx": ["jsx", "typescript"],
};
const STATEMENTS = [
  "f(a, b.c(d)[e], (g), ...h);",
  "const k# = a.b?.c(d)?.[e] ?? new a.B(c, d).e`t${f}`;",
  "({ a, b: [c, d] = e } = f), [a, b] = [b, a];",
  "async (a, b) => await c(a) + -b++ < d / e;",
  "for (a in b) if (c) d; else a: while (e) break a;",
  "class C# { #p = a; m(a, b) { return #p in a, this.#p(b); } }",
  "function* g#(a = b, [c]) { yield a, yield; }",
  "a /* b */.c // d\n(e)",
];
const OF_TYPESCRIPT = [
  "interface I# { a: B; public: C[]; d?: E, f(g: H): I; readonly j: K<L>\n m: N }",
  "function f#<T>(a: A, b: B[] = c): D { return (a as E, b!, f<G>(h), (i: J): K => l); }",
  "type T# = A extends B ? { a: C } : (d: E) => d is F;",
  "let v#: A = a ? (b): C => d : e;",
];
const OF_JSX = ["<A.b c={d.e(f)} g='h'>i (j) {k, l}<m/></A.b>;"];
const PIECES = [
  ..."(),;.[]{}:<>=?!-/`\n ",
  ...["", "a", "=>", "?.", "1", "#p", "<!--", "/**/", "\\u0061", "é", "async", "await", "yield"],
  ...["eval", "arguments", "package", "private", "protected", "public", "static", "let", "enum"],
  ...["implements", "interface", "this", "new", "super", "import", "in", "as", "get", "string"],
];
/** What we leave to the type checker. */
const TOLERATED = /^(VarRedeclaration|Duplicate(Default)?Export)$/;

function plain(program) {
  const isPlace = (key) => key === "loc" || key === "parent" || key === "trailingCommaLoc";
  const keep = (key, value) =>
    isPlace(key) ? undefined : typeof value === "bigint" ? String(value) : value;
  return JSON.stringify(program, keep);
}

/** Ours and Babel's, each a tree or a refusal. */
function readings(text, file) {
  const reporter = new Reporter(file, text);
  const ours = parse(text, DEFAULT_OPTIONS, reporter, { sourceType: "module" });
  const mine = ours ? plain(ours.program) : "refused";
  try {
    const { program } = babel.parse(text, {
      sourceType: "module",
      plugins: [...PLUGINS[file], "sourcePhaseImports"],
      attachComment: false,
      createParenthesizedExpressions: true,
      allowUndeclaredExports: true,
    });
    return [mine, plain(program)];
  } catch (error) {
    // A .tsx file may be a script to us.
    const isLeft =
      TOLERATED.test(error.reasonCode) || (ours && ours.program.sourceType !== "module");
    return [mine, isLeft ? mine : "refused"];
  }
}

test.each([
  ["effect/src/Array.ts", "a.mts"],
  ["effect/src/Stream.ts", "a.mts"],
  ["lodash/lodash.js", "a.mjs"],
])("%s gives Babel's tree", (name, file) => {
  const text = fs.readFileSync(path.join(__dirname, "../node_modules", name), "utf8");
  const [ours, theirs] = readings(text, file);
  expect(ours.length).toBeGreaterThan(text.length);
  expect(ours === theirs).toBe(true);
});

test(
  "a damaged text gives Babel's tree, or is refused as by Babel",
  async () => {
    const outcomes = new Set();
    await checkPrograms(3000, ({ below, pick, times }) => {
      const file = pick(Object.keys(PLUGINS));
      const statements = [
        ...STATEMENTS,
        ...(PLUGINS[file].includes("typescript") ? OF_TYPESCRIPT : []),
        ...(PLUGINS[file].includes("jsx") ? OF_JSX : []),
      ];
      const whole = times(1, 2, (_, index) => pick(statements).replace(/(?<=\w)#/, index));
      const tokens = whole.join("\n").match(/\w+|[^]/g);
      times(0, 2, () => tokens.splice(below(tokens.length), below(2), pick(PIECES)));
      const text = tokens.join("");
      const [ours, theirs] = readings(text, file);
      outcomes.add(theirs === "refused");
      expectSame(ours, theirs, [`// ${file}\n${text}`]);
    });
    expect(outcomes.size).toBe(2);
  },
  HOUR,
);
