const { compileText } = require("../support/execute");
const { checkPrograms, expectSame, HOUR } = require("./check");
const { componentOf, componentProgram } = require("./component-programs");
const { render, withoutJsx } = require("./render");
const { reactCompile } = require("./second-compilers");

const [LONG, SHORT] = [[3, 1, 2, 1, 0], [2]].map(Object.freeze);
/** Each prop changes alone, and the list shrinks to nothing. */
const RENDERS = [
  { xs: LONG, n: 2 },
  { xs: LONG, n: 3 },
  { xs: SHORT, n: 3 },
  { xs: [], n: 3 },
  { xs: LONG, n: 1 },
  { xs: LONG, n: 2 },
];

async function expectMemoised(source, mode) {
  const compile = (mode) => compileText(source, { filename: "a.jsx", shiftPipes: true, mode });
  const output = compile(mode);
  const { code, skipped } = reactCompile(output);
  expectSame(skipped, [], [source, output]);

  const { results } = await render(withoutJsx(compile("development")), RENDERS);
  expectSame(await render(code, RENDERS), { results, isMemoised: true }, [source, output, code]);
}

beforeAll(() => {
  console.log = () => {};
});

test(
  "React Compiler memoises a component with any pipeline in it, which renders the same",
  async () => {
    await checkPrograms(20, async (random) => {
      const source = componentProgram(random);
      await expectMemoised(source, random.pick(["production", "production", "development"]));
    });
  },
  HOUR,
);

test.each([
  "props.n |> named |> % + %",
  "pipe(xs, take(2), count)",
  "pipe(xs, map(named), groupBy(named))",
  "pipe(xs, zip(xs), (pairs) => Array.from(pairs, String))",
  "[n, 1, 2] |> chunk(3) |> flatMap((c) => c) |> [...%]",
  "xs.map(flow(named, String))",
  "flowAsync(named, String)(n)",
  "n > 1 && pipe(named(n), when(named, named), until(o.named))",
  "pipe(named(n), () => 2, make(), when(named, named))",
  "n > 1 && chain(named(n)).with(o.named).when((v) => v, (v) => -v).run()",
  "pipe(n, attempt(named, named))",
  "chain(n).pipe(named).finally(named).run()",
])("%s is memoised in both modes", async (expression) => {
  for (const mode of ["development", "production"])
    await expectMemoised(componentOf(`return <p>{${expression}}</p>;`), mode);
});
