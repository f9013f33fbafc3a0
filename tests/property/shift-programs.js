// Generates modules that mix real shifts with pipes, and beside each the program that was meant.
//
// The generator knows which operands hold functions and the compiler mostly cannot: the meant program
// has a plain shift for each number, and a call for each function.

/** The imports. Numbers in lower case are in arithmetic somewhere, as the rule asks. */
const HEADER = `import { BITS, width, depth, inc, scale, table } from "bits"; import * as ns from "bits";`;

const PRELUDE = `
const log = [width + 1, depth() * 2, ns.width - 1];
let count = 1, changing = 2;
const note = (v) => (log.push(v === Object(v) ? typeof v : v), count++, v);
const box = { valueOf: () => note(count & 3) };
const o = { n: 3, by: 5, add(v) { return note(v + this.by); }, get got() { return note(2); } };
const list = [1, 2, 3].map((v) => v), stages = [inc, inc];
const { n: picked, half } = { n: 4, half: (v) => note(v / 2) };
const adder = (k) => (v) => note(v + k);
function twice(v) { changing++; return note(v * 2); }
function wasFunction() {}
wasFunction = 3;
var twiceDeclared = () => 0;
var twiceDeclared = 2;
`;

const NUMBERS = [
  ...["1", "3", "-2", "0x10", "a", "b", "count", "changing", "picked", "box", "o.n", "o.got"],
  ...["o?.n", "list[count % 3]", "list.length", "a++", "wasFunction", "twiceDeclared", "this.n"],
  ...["BITS", "width", "depth()", "table.size", "table[0]", "ns.BITS", "ns.width", "Math.round(a)"],
  ...["twice.length", "Array.length", "arguments[0]", '"2"', "null", "undefined"],
];

/** Each is the would-be function, and the object that it must be called on. */
const FUNCTIONS = [
  ...["f", "g", "twice", "half", "inc", "ns.inc", "scale(2)", "ns.scale(a)", "adder(b)", "note"],
  ...["Math.abs", "((v) => v + count)", "(count & 1 ? f : twice)", "note(g)"],
]
  .map((text) => [text])
  .concat([
    ["o.add", "o"],
    ["this.add", "this"],
    ["stages[count & 1]", "stages"],
    ["table.inc", "table"],
  ]);

/** What the meant program calls. Arguments keep the operands' order. */
const CALLS = `
const bound = (f, self) => (v) => f.call(self, v);
const forward = (v, f) => f(v);
const backward = (...all) => all.reduceRight((v, f) => f(v));
`;

const same = (text) => ({ source: text, meant: text });

function around(before, { source, meant }, after) {
  return { source: before + source + after, meant: before + meant + after };
}

function joined(parts, separator) {
  const side = (name) => parts.map((part) => part[name]).join(separator);
  return { source: side("source"), meant: side("meant") };
}

class Generator {
  constructor(random) {
    this.random = random;
  }

  /** Something that is not a function, in a form that can be any operand. */
  number(depth) {
    const { pick, oneIn } = this.random;
    if (depth <= 0 || !oneIn(2)) return same(pick(NUMBERS));
    const n = () => this.number(depth - 1);
    const inner = () => this.expression(depth - 1);
    return pick([
      () => around("(", this[pick(["shifts", "forward"])](depth - 1), ")"),
      // Beside a shift, `(f << a)` would compose.
      () => around("+(", inner(), ")"),
      () => around("note(", inner(), ")"),
      () => around(pick(["~(", "(b = ", "(b |= ", "(b <<= ", "(note(0), "]), inner(), ")"),
      () => around("(", joined([n(), n()], pick([" + ", " * ", " || ", " ?? "])), ")"),
      () => around("(count & 1 ? ", joined([n(), n()], " : "), ")"),
    ])();
  }

  /** `(x, y) >> f` would be two inputs. */
  input(depth) {
    const input = this.number(depth);
    return input.source.startsWith("(note(0),") ? around("+", input, "") : input;
  }

  stage() {
    const [source, self] = this.random.pick(FUNCTIONS);
    return { source, meant: self ? `bound(${source}, ${self})` : source };
  }

  /** `x >> f >> 2 >> g` */
  forward(depth) {
    const { times, oneIn, pick } = this.random;
    let { source, meant } = this.input(depth);
    times(1, 3, () => {
      const isPipe = oneIn(2);
      const next = isPipe ? this.stage() : this.number(depth);
      source += `${pick([" ", "\n", " /* comment */ "])}>> ${next.source}`;
      meant = isPipe ? `forward(${meant}, ${next.meant})` : `(${meant} >> ${next.meant})`;
    });
    return { source, meant };
  }

  /** `f << g << x` */
  backward(depth) {
    const operands = [...this.random.times(1, 3, () => this.stage()), this.input(depth)];
    const { meant } = joined(operands, ", ");
    return { source: joined(operands, " << ").source, meant: `backward(${meant})` };
  }

  /** `a << b << c >>> d` */
  shifts(depth) {
    const { times, pick } = this.random;
    const links = times(1, 3, () =>
      around(pick(["<< ", "<< ", ">> ", ">>> "]), this.number(depth), ""),
    );
    return joined([this.number(depth), ...links], " ");
  }

  expression(depth) {
    const { pick } = this.random;
    const run = () => this[pick(["shifts", "forward", "backward"])](depth);
    return pick([
      run,
      run,
      () => joined([run(), run()], pick([" | ", " & ", " ^ "])),
      () => {
        const [input, by] = [run(), pick(["a", "BITS", "o.n", "2"])];
        const meant = `((v) => v >> ${by})(${input.meant})`;
        return { source: `${input.source} |> % >> ${by}`, meant };
      },
    ])();
  }

  statement() {
    const [before, after] = this.random.pick([
      ["note(", ");"],
      ["{ const v = ", "; note(v); }"],
      ["note(((v = ", ") => v)());"],
      ["note((() => ", ")());"],
      ["for (let v = ", ", i = 0; i < 1; i++) note(v);"],
      ["if (", ") note(1);"],
      ["note(await (", "));"],
    ]);
    return around(before, this.expression(2), after);
  }
}

/** `source` is a module. Without its imports it is, like `meant`, a script that defines `main`. */
function shiftProgram(random) {
  const generator = new Generator(random);
  const body = joined(
    random.times(1, 3, () => generator.statement()),
    "\n",
  );
  const { source, meant } = around(
    `${PRELUDE}async function run(a, b, f, g) {\n`,
    body,
    `\nreturn [log, a, +b, changing];\n}
    const main = () => run.call(o, 7, 2, (v) => note(v - 1), (v) => note(-v));`,
  );
  return { source: HEADER + source, meant: CALLS + meant };
}

/** The values of the imports. */
function importedValues() {
  const inc = (v) => v + 1;
  const scale = (k) => (v) => v * k;
  const ns = { BITS: 4, width: 3, depth: () => 2, inc, scale, table: { 0: 1, size: 2, inc } };
  return { ...ns, ns };
}

module.exports = { importedValues, shiftProgram };
