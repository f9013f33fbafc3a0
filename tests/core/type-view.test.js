const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const ts = require("typescript");
const { typeView } = require("pipewright");
const { createProject } = require("../support/project");

const SOURCE = `import { map, sum } from "pipewright/runtime";
const orders = [{ cents: 1 }];
export const total: number = orders |> map((order) => order.cents) |> sum;
export const wrong = total |> %.length;
`;

test("a checker that reads the view infers callbacks, and its errors lead back to the source", () => {
  const view = typeView(SOURCE, { filename: "a.mts" });
  const file = createProject({ "a.mts": view.code }).at("a.mts");
  const options = {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    types: [],
    lib: ["lib.es2022.d.ts"],
  };
  const program = ts.createProgram([file], options);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  const placed = errors.map(({ code, start, length }) => [
    code,
    view.sourceRange({ start, end: start + length }),
  ]);
  const start = SOURCE.indexOf("length");
  expect(placed).toEqual([[2339, { start, end: start + "length".length }]]);
  expect(view.viewOffset(start)).toBe(errors[0].start);
  expect(view.diagnostics).toEqual([]);
});

test("spans cover the view, copied ones hold the user's text, and the map agrees", () => {
  const { code, spans, map, declarationsStart } = typeView(SOURCE, { filename: "a.ts" });
  const slice = (text, { start, end }) => text.slice(start, end);
  expect(spans.map(({ view }) => slice(code, view)).join("")).toBe(code);
  const copied = spans.filter(({ isCopied }) => isCopied);
  expect(copied.map(({ view }) => slice(code, view))).toEqual(
    copied.map(({ source }) => slice(SOURCE, source)),
  );
  expect(copied.at(-1).view.end).toBeLessThanOrEqual(declarationsStart);
  expect(code.slice(declarationsStart)).toContain("declare ");
  const columnIn = (text) => text.split("\n")[3].indexOf("length");
  expect(originalPositionFor(new TraceMap(map), { line: 4, column: columnIn(code) })).toMatchObject(
    { line: 4, column: columnIn(SOURCE) },
  );
});

test("a file with no pipeline is its own view", () => {
  const view = typeView("let a = 1;");
  expect([view.code, view.declarationsStart, view.viewOffset(4)]).toEqual(["let a = 1;", 10, 4]);
  expect(view.sourceRange({ start: 4, end: 5 })).toEqual({ start: 4, end: 5 });
});

test("bad code and bad options come back as diagnostics", () => {
  const codes = (...args) => typeView(...args).diagnostics.map(({ code }) => code);
  expect(codes("1 |> String; %;", { filename: "a.ts" })).toEqual(["PW002"]);
  expect(codes("1 |> String", { style: "elm" })).toEqual(["PW031"]);
  expect(() => typeView(5)).toThrow("typeView takes source text");
});
