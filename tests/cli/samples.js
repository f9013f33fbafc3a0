const PIPED = '"é" |> console.log;\n';
const PLAIN = 'console.log("é");\n';

const impure = "import { a, b } from 'm'; a() |> b();";

/** With `shared` in package.json, `output` is printed only if `flags` are given. */
const OPTION_FLAGS = [
  { flags: ["--style", "hack"], shared: {}, input: "1 |> f;", output: "PW003" },
  { flags: ["--topic-token", "^^"], shared: {}, input: "1 |> String(^^);", output: "String(1)" },
  { flags: ["--shift-pipes"], shared: {}, input: "1 >> f;", output: "f(1)" },
  {
    flags: ["--no-shift-pipes"],
    shared: { shiftPipes: true },
    input: "1 >> String;",
    output: ">>",
  },
  {
    flags: ["--mode", "production"],
    shared: { mode: "development" },
    input: 'import { pipe } from "pipewright/runtime"; pipe(1, String);',
    output: "String(1)",
  },
  {
    flags: ["--libraries", "ramda,effect"],
    shared: { mode: "production" },
    input: 'import { pipe } from "effect"; pipe(1, String);',
    output: "String(1)",
  },
  { flags: ["--assume-pure-stages"], shared: {}, input: impure, output: "b()(a())" },
  {
    flags: ["--no-assume-pure-stages"],
    shared: { assumePureStages: true },
    input: impure,
    output: "= a()",
  },
];

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

/** One program, as different editors save it. */
const SAVED_AS = {
  "UTF-8 with a mark": Buffer.from(`\uFEFF${PIPED}`),
  "UTF-16LE": utf16(PIPED),
  "UTF-16BE": utf16(PIPED).swap16(),
};

module.exports = { OPTION_FLAGS, PIPED, PLAIN, SAVED_AS, utf16 };
