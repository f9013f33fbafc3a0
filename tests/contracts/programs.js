// Programs that every host must erase rightly. Each follows a head that imports what it uses.
const closetHead = (entry) =>
  `import { Closet, typed, addNewTypes } from "${entry}"; const c = new Closet();\n`;
const RULES = `c.addRules({ a: { type: "number" } });`;

/** The program, its output where that is worth fixing, and what it logs. */
const CLOSET_ERASED = [
  [`let i = 0; c.execType(log)('number')(i++); log(i);`, `let i = 0; log(i++); log(i);`, [0, 1]],
  [`c.execType(console.log)('number')(7);`, `console.log(7);`, [7]],
  [`typed(['number'])(7)(console.log);`, `console.log(7);`, [7]],
  [`export default c.execType(log)('number');`, `export default log;`, []],
  [`c.execType(log)('number', 'number')(1, 2);`, `log(1, 2);`, [[1, 2]]],
  [`const w = c.execType(log)('number'); w(1);`, `const w = log; w(1);`, [1]],
  [`log(c.execType(String)('number')(1));`, `log(String(1));`, ["1"]],
  [`log(c.execType(x => x)('number')(1));`, `log((x => x)(1));`, [1]],
  [`log(1, c\n.execType(Math.abs)('number')(-1));`, `log(1, ( Math.abs)(-1));`, [[1, 1]]],
  [`c.execType(log)(log('number'))(1);`, undefined, ["number", 1]],
  [
    `const types = ['number']; let i = 0; c.execType(log)(types[i++])(1); log(i);`,
    undefined,
    [1, 1],
  ],
  [`const d = c, e = d; e.execType(log)('number')(1);`, `log(1);`, [1]],
  [`${RULES} c.execType(log)({ a: 1 });`, `log({ a: 1 });`, [{ a: 1 }]],
  [`${RULES} export const r = c.execType(log)({});`, `export const r = log({});`, [{}]],
  [
    `${RULES} const f = () => ({ then: log }); c.execType(f)({}).then(1);`,
    `const f = () => ({ then: log }); f({}).then(1);`,
    [1],
  ],
  [`const rule = { a: { type: "nil" } }; c.addRules(rule); log("rule");`, `log("rule");`, ["rule"]],
  [`const rule = {}; c.addRules(rule); log(rule);`, `const rule = {}; log(rule);`, [{}]],
  [`export const rule = {}; c.addRules(rule);`, `export const rule = {};`, []],
  [`c.addRules(log({})); c.execType(log)([]);`, `log({}); log([]);`, [{}, []]],
  [`const d = new Closet().addRules(log({})); d.execType(log)([]);`, undefined, [{}, []]],
  [`new Closet().addRules({}).addTypes({}).execType(log)([]);`, `log([]);`, [[]]],
  [
    `c.execType(log)('nil')(null); ${RULES} c.execType(log)('nil');`,
    `log(null); log('nil');`,
    [null, "nil"],
  ],
  [
    `${RULES} export function f(v) { c.execType(log)(v) } f([]);`,
    `export function f(v) { log(v) } f([]);`,
    [[]],
  ],
  [`${RULES} [{}].forEach(c.execType(log)); c.execType(log)([], log(1));`, undefined, [{}, 1, []]],
  [
    `${RULES} const w = c.execType((v) => log(v)); [{}].map(w);`,
    `const w = (v) => log(v); [{}].map(w);`,
    [{}],
  ],
  [`let f = log; const w = c.execType(f); f = null; w('number')(1);`, undefined, [1]],
  [`const t = typed(['number']); const u = t(1); u(log);`, undefined, [1]],
  [`typed([])(log(1), ...[log(2)])((log(3), log));`, undefined, [1, 2, 3, [1, 2]]],
  [`let f = String; typed([])((f = log, 1))(f);`, undefined, [1]],
  [`const isOdd = (n) => n % 2; addNewTypes({ isOdd }); typed(['isOdd'])(1)(log);`, `log(1);`, [1]],
  [`c.addTypes({ odd(n) { return n % 2 } }); c.execType(log)('odd')(1);`, `log(1);`, [1]],
  [
    `if (log(1)) c.addTypes({}); else log(2); typed([])()(log);`,
    `if (log(1)) ; else log(2); log();`,
    [1, []],
  ],
  [
    `class A {} c.execType(log)({ oneOf: ['number'] })(1, A.name); new A;`,
    `class A {} log(1, A.name); new A;`,
    [[1, "A"]],
  ],
  [
    `const closet = "Closet"; function f(c) { c.execType(closet) } f({ execType: log });`,
    `const closet = "Closet"; function f(c) { c.execType(closet) } f({ execType: log });`,
    ["Closet"],
  ],
  [
    `const a = log\nc.addTypes({})\nc.execType(x => a(x))('number')(1)\n;[2].map(x => a(x))`,
    undefined,
    [1, 2],
  ],
];

/** The program, which must stay as it is, and what it logs. */
const CLOSET_LEFT = [
  [`export { c }; c.execType(log)('number')(1);`, [1]],
  [`export const d = c; c.execType(log)('number')(1);`, [1]],
  [`((d) => d.addRules({}))(c); c.execType(log)([]);`, [[]]],
  [`if (log(1)) c.addRules({}); c.execType(log)([]);`, [1, []]],
  [`for (const n of [1, 2]) { c.execType(log)([]); c.addRules({}); }`, [[]]],
  [`const f = () => c.execType(log)([]); f(); c.addRules({}); f();`, [[]]],
  [`f(); c.addRules({}); f(); function f() { c.execType(log)([]); }`, [[]]],
  [`let d = c; d = new Closet().addRules({}); d.execType(log)([]);`, [[]]],
  [
    `class Mine extends Closet { execType(f) { log(0); return super.execType(f) } } new Mine().execType(log)()(1);`,
    [0, 1],
  ],
  [`addNewTypes({ one: (n) => n === 1 }); [c][0].execType(log)('one')(1);`, [1]],
  [`{ "no pipe"; c.execType(log)('number')(1); }`, [1]],
  [`c.execType(...[log])('number')(1);`, [1]],
  [`eval("c.addRules({})"); c.execType(log)([]);`, [[]]],
];

const CHECKED_HEAD = `import { checked, check, Closet, typed, optional, oneOf, rest } from "pipewright/contracts";
    import { pipe, flow, map, sum, tap, chain } from "pipewright/runtime"; import { z } from "zod";
    import * as v from "valibot";\n`;

/** As `CLOSET_ERASED`. */
const CHECKED = [
  [
    `export const add = checked((a, b) => a + b, ["number", "number"], "number");`,
    `export const add = (a, b) => a + b;`,
    [],
  ],
  [`checked(function () { log(1) }, [])();`, `(function () { log(1) })();`, [1]],
  [`checked(log, [optional("number"), rest(oneOf(String, [Date]))])(1);`, `log(1);`, [1]],
  [
    `const o = { m() { log(this === o) } }; checked(o.m, [])(); 1 |> checked(checked(o.m, []), []);`,
    undefined,
    [false, false],
  ],
  [`const o = { m: checked(function () { log(this === o) }, []) }; o.m();`, undefined, [true]],
  [`log(new (checked(class { a = 1 }, []))().a);`, undefined, [1]],
  [
    `checked(log(1) && log, [log("number"), { min: log(0) }], log("number"))(2, 3);`,
    undefined,
    [1, "number", 0, "number", [2, 3]],
  ],
  [`let f = log; checked(f, [(f = null, "number")])(1);`, undefined, [1]],
  [
    `checked(log, [...log(["number"])])(1); checked(log, ...[log([])])(2);`,
    undefined,
    [["number"], 1, [], 2],
  ],
  [`checked(log, [log(0) ? log("nil") : "number"])(1);`, undefined, [0, 1]],
  [
    `const t = { get a() { return log("number") } }; checked(log, [t.a, { ...t }])(1, { a: 1 });`,
    undefined,
    ["number", "number", [1, { a: 1 }]],
  ],
  [
    `function f() { return checked( // why\n(n) => log(n),\n[], // how\n) }\nf()(1)
       export default checked(\nfunction f() {},\n[]\n)\nf()(2)
       const g = checked(\n() => {},\n[]\n)\nlog(3)\nchecked(\nfunction () {},\n[]\n)
       const h = () => checked(\nfunction () { log(4) },\n[]\n), i = h()()`,
    undefined,
    [1, 2, 3, 4],
  ],
  [`typed("number")(7)(console.log);`, `console.log(7);`, [7]],
  [`1 |> check("number") |> log;`, `log(1);`, [1]],
  [`1 >> check("number") >> console.log;`, `console.log(1);`, [1]],
  [`console.log << check("number") << 1;`, `console.log(1);`, [1]],
  [`1 |> check("number") >> log;`, `log(1);`, [1]],
  [`pipe(1, check("number"), log);`, `log(1);`, [1]],
  [`log(check("number")(1));`, `log(1);`, [1]],
  [`log(chain(1).pipe(check("number")).run());`, `log(1);`, [1]],
  [`[1].map(flow(check("number"), log));`, undefined, [1]],
  [`const f = flow(check(log("number")), log); f(1); f(2);`, undefined, ["number", 1, 2]],
  [`log(1) |> check(log("number")) |> log;`, undefined, [1, "number", 1]],
  [`check(log("number"))(log(1));`, undefined, ["number", 1]],
  [
    `[1, 2] |> check(["number"]) |> map(check("number")) |> sum |> tap(check("number")) |> log;`,
    undefined,
    [3],
  ],
  [`const isNumber = check("number"); [1].map(isNumber) |> log;`, undefined, [[1]]],
  [
    `log("number") |> checked(log, [%]) |> %(1); log |> checked(%, []) |> %(2);`,
    undefined,
    ["number", 1, 2],
  ],
  [
    `const o = { m() { log(this === o) } }; (o.m |> check("function"))(); check("function")(o.m)();`,
    undefined,
    [false, false],
  ],
  [`1 |> check({ format: (n) => n |> checked(String, []) }) |> log;`, `log(1);`, [1]],
  [`function f(check) { 1 |> check(2) } f((n) => log);`, undefined, [1]],
  [
    `const DAY = 24 * 60, base = { at: { min: new Date(0), max: 2 ** 53 * DAY } }, keep = 1;
       class Cat {} function isLong(s) { return s.length > 0 && isLong }
       const rules = { user: Object.freeze({ ...base, pet: optional(Cat), name: { format: isLong } }) };
       ({}) |> check(rules.user) |> log(%, keep);`,
    `const keep = 1; log({}, keep);`,
    [[{}, 1]],
  ],
  [
    `const Name = z.string().min(1).refine((s) => s), { object } = z;
       const Tree = object({ name: Name, kids: z.lazy(() => Forest.optional()) }), Forest = z.array(Tree);
       "a" |> check(Tree.extend({ ...Tree.shape }).or(Name)) |> check(v.pipe(v.string(), v.trim())) |> log;`,
    `log("a");`,
    ["a"],
  ],
  [
    `"a" |> check(z.union(z.enum(["a"]).options.map((k) => z.literal(k)))) |> log;`,
    `log("a");`,
    ["a"],
  ],
  [`"a" |> check(z.union(z.enum(["a"]).options.map((k) => z.literal(log(k)))));`, undefined, ["a"]],
  [`1 |> check(z.number().min(log(0))) |> log;`, undefined, [0, 1]],
  [
    `const S = z.number().min(log(0)); 1 |> check(S) |> log;`,
    `const S = (log(0), void 0); log(1);`,
    [0, 1],
  ],
  [
    `const N = z.number(), S = z.object({ a: N.min(log(0)), b: N }), T = S.partial(); ({}) |> check(T) |> log;`,
    `const S = (log(0), void 0); log({});`,
    [0, {}],
  ],
  [
    `const N = z.number(), S = N.min(log(N.parse(0))); 1 |> check(S) |> log;`,
    `const N = z.number(), S = (log(N.parse(0)), void 0); log(1);`,
    [0, 1],
  ],
  [
    `const S = z.number().min(-Infinity).max(Math.pow(2, 8)).lt(Number.MAX_VALUE - 1); 1 |> check(S) |> log;`,
    `log(1);`,
    [1],
  ],
  [
    `const S = z.string() |> z.array |> %.min(1); ["a"] |> check(S) |> log;`,
    `log(["a"]);`,
    [["a"]],
  ],
  [`const S = z.string() |> (s => (log(0), s)); "a" |> check(S) |> log;`, undefined, [0, "a"]],
  [
    `const S = z.string().refine(log) |> %.parse("string"); "a" |> check(S);`,
    undefined,
    ["string"],
  ],
  [`for (let f = checked(k => k in {}, ["string"]); f; f = 0) log(f("a"));`, undefined, [false]],
  [
    `const S = z.number(); log(S.parse(1) |> check(S));`,
    `const S = z.number(); log(S.parse(1));`,
    [1],
  ],
  [
    `export const S = z.number(); 1 |> check(S) |> log;`,
    `export const S = z.number(); log(1);`,
    [1],
  ],
  [
    `const S = z.number(); export { S }; 1 |> check(S) |> log;`,
    `const S = z.number(); export { S }; log(1);`,
    [1],
  ],
  [`1 |> check(z.string().transform((s) => log(s)).parse("number"));`, undefined, ["number"]],
  [
    `const unrelated = z.number(); 1 |> check("number") |> log;`,
    `const unrelated = z.number(); log(1);`,
    [1],
  ],
];

module.exports = { CHECKED, CHECKED_HEAD, CLOSET_ERASED, CLOSET_LEFT, closetHead };
